/*
 * Clauses over Boolean variables, with unit propagation and learning from conflicts.
 *
 * The caller makes the decisions, and may add variables and report conflicts of its own
 * while the search runs.
 */
#ifndef CROWN_LAYOUT_REALIZE_CLAUSES_H
#define CROWN_LAYOUT_REALIZE_CLAUSES_H

#include "base/memory.h"

typedef struct Variable
{
	int32_t level;  /* the number of decisions when it got its value */
	int32_t reason; /* the clause that forced it */
	int8_t value;   /* 1 for true, -1 for false, 0 for none */
	bool is_marked;
	double activity;      /* high if it took part in recent conflicts */
	IndexList watches[2]; /* the clauses to visit when each literal turns false */
} Variable;

/* Literal 2v says that variable v is true, and 2v + 1 that it is false. */
typedef struct Clauses
{
	LIST_OF(Variable) variables;
	IndexList store;     /* each clause as its length and its literals */
	IndexList trail;     /* the true literals, the oldest first */
	IndexList decisions; /* their places in the trail */
	int32_t propagated;  /* so many of the trail */
	IndexList conflict;  /* a clause whose literals are all false */
	IndexList learned;
	double bump; /* what a conflict adds to activities; to be set to 1 */
	double steps;
} Clauses;

/* Adds two or more variables, of which at least one must be true. */
extern void clauses_add_choice(Clauses *clauses, int32_t count);

extern void clauses_decide(Clauses *clauses, int32_t literal);

/* Returns false, and writes the conflict, if a clause fails. */
extern bool clauses_propagate(Clauses *clauses);

/*
 * Learns from the conflict, and goes back to where the new clause forces a literal.
 * Returns false if the conflict rests on no decision, so that there is no solution.
 */
extern bool clauses_learn(Clauses *clauses);

/* Undoes all but the first decisions. */
extern void clauses_go_back(Clauses *clauses, int32_t level);

#endif
