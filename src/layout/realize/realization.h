/*
 * The problems in which every edge must be a contact, and their answers.
 */
#ifndef CROWN_LAYOUT_REALIZE_REALIZATION_H
#define CROWN_LAYOUT_REALIZE_REALIZATION_H

#include "graph/word_graph.h"
#include "layout/constructions/exhaustive.h"

/*
 * These problems use a lattice this many times as fine as the solvers', because here a
 * rounding error could turn a yes into a no.
 */
#define FINE_SCALE 10000
#define MAX_FINE_SIDE ((Coordinate) MAX_SIDE * FINE_SCALE)

/* Coordinates that should be equal may differ by this, as thirds do that are added up.
 */
#define ROUNDING_SLACK 2000

/* A problem with the words that a reason can name. */
typedef struct Task
{
	Problem problem;
	const Word *words;
} Task;

/* Yes comes with a layout, and no with a proof. */
typedef struct Answer
{
	Verdict verdict;
	const char *method;
	const char *reason; /* a sentence; NULL for yes */
} Answer;

/* For a method that does not apply, or that cannot tell. */
#define NO_ANSWER ((Answer){VERDICT_UNKNOWN, NULL, NULL})

/* The task of some of the boxes, with the edges among them.  Box i is members[i]. */
extern Task part_of_task(const Task *task, const IndexList *members, int32_t *scratch);

/* Returns the first edge that is not realized, or NO_EDGE. */
extern int32_t find_unrealized(const Problem *problem, const Box *boxes);

/* ROUNDING_SLACK, or less if a box is so small that it would matter. */
extern Coordinate rounding_slack(const Problem *problem);

/* The problem with contacts that may be short by a rounding error. */
extern Problem lenient_problem(const Problem *problem);

/* Such as: "a", "b" and 12 more */
extern const char *list_words(const Word *words, const int32_t *numbers, int32_t count);

/* The proof that a box cannot touch all its neighbours. */
extern Answer answer_no_room(const Task *task, int32_t centre, const char *method);

#endif
