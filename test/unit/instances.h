/*
 * Seeded random instances, and checks that share no code with the solvers.
 */
#ifndef CROWN_TEST_UNIT_INSTANCES_H
#define CROWN_TEST_UNIT_INSTANCES_H

#include "base/random.h"
#include "layout/realize/realization.h"
#include "layout/solvers/solvers.h"

/* Equal, similar, tiny with many ties, or wildly different: the seed decides. */
extern BoxSize *random_sizes(Random *random, int32_t count);

/* Each pair is an edge with the given probability. */
extern const Graph *random_graph(Random *random, int32_t count, double density);

extern Options *new_options(void);
extern const Graph *random_tree(Random *random, int32_t count);

/* A triangulation with a random share of its edges left out. */
extern const Graph *random_planar_graph(Random *random, int32_t count,
										double kept_share);

extern Problem random_problem(int32_t seed, int32_t max_count, Options *options);

/* The length of the contact of two boxes: -1 if they are apart, -2 if they overlap. */
extern Coordinate contact_length(Box a, Box b);

/* Fails the test if boxes overlap or have lost their sizes; returns the realized
 * profit. */
extern double checked_profit(const Problem *problem, const Box *boxes);

extern double profit_by(const char *solver, const Problem *problem);

/* Scales the sizes to the fine lattice, and names the boxes w0, w1, ... */
extern Task fine_task(const BoxSize *sizes, const Graph *graph, const Options *options);

#endif
