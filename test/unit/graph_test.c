#include "graph/communities.h"
#include "instances.h"
#include "test.h"

TEST(parallel_edges_keep_their_largest_profit)
{
	EdgeList edges = {0};

	APPEND(edges, (Edge){2, 0, 1});
	APPEND(edges, (Edge){0, 2, 3});
	APPEND(edges, (Edge){2, 0, 2});

	const Graph *graph = graph_create(3, edges);

	assert_int_equal(graph->edge_count, 1);
	assert_true(graph_profit(graph, 2, 0) == 3 && graph_profit(graph, 0, 1) == 0);
}

TEST(loosely_joined_cliques_are_communities)
{
	EdgeList edges = {0};

	for (int32_t u = 0; u < 20; u++)
		for (int32_t v = u + 1; v < 20; v++)
			if (u % 4 == v % 4 || v == u + 1)
				APPEND(edges, (Edge){u, v, u % 4 == v % 4 ? 1 : 0.1});

	int32_t *communities = find_communities(graph_create(20, edges));

	for (int32_t v = 0; v < 20; v++)
		assert_int_equal(communities[v], v % 4);
}
