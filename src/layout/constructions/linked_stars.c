/*
 * Local ratio (Cohen, Katzir and Raz, 2006): each centre in turn bids for its
 * neighbours with what they would gain by moving to it.
 */
#include "layout/constructions/linked_stars.h"

#include "layout/constructions/star.h"

/* earnings[v] is the profit of v with its present centre. */
static void
win_leaves(const Problem *problem, int32_t centre, double max_work, LinkedStars *stars,
		   double *earnings)
{
	Scope *scope = host_open_scope();
	IndexList leaves = {0};

	FOR_EACH_ARC (arc, problem->graph, centre)
		if (arc_profit(problem->graph, arc) > earnings[arc->to])
			APPEND(leaves, arc->to);

	Assignment star = star_assignment(problem, centre, &leaves);
	Assignment gains = star;
	Item *items = COPY_ARRAY(Item, star.items, star.count);

	for (int32_t i = 0; i < leaves.count; i++)
		items[i].profit -= earnings[leaves.items[i]];
	gains.items = items;

	const int32_t *places = assign_items(&gains, max_work, ANY_EPSILON);

	for (int32_t i = 0; i < leaves.count; i++)
	{
		if (places[i] == LEFT_OUT)
			continue;
		stars->centres[leaves.items[i]] = centre;
		stars->places[leaves.items[i]] = places[i];
		earnings[leaves.items[i]] = star.items[i].profit;
	}
	host_close_scope(scope);
}

LinkedStars
link_stars(const Problem *problem, double max_work)
{
	LinkedStars stars = {filled_indexes(problem->count, NO_VERTEX),
						 filled_indexes(problem->count, LEFT_OUT)};
	double *earnings = NEW_ARRAY(double, problem->count);

	for (int32_t centre = 0; centre < problem->count; centre++)
	{
		win_leaves(problem, centre, max_work, &stars, earnings);
		host_check_interrupts();
	}
	return stars;
}
