/*
 * The solvers of Max-CROWN.  A new one is a file here and a row in solvers.c.
 */
#ifndef CROWN_LAYOUT_SOLVERS_H
#define CROWN_LAYOUT_SOLVERS_H

#include "layout/problem.h"

/* Writes one box for each of the problem's.  A box may be turned only under "rotate".
 */
typedef void SolveFunction(const Problem *problem, Box *boxes);

typedef struct Solver
{
	const char *name;
	SolveFunction *solve;
	int32_t max_words;
	const char *guarantee;
	const char *graphs; /* on which the guarantee holds */
	const char *help;
} Solver;

extern const Solver solvers[];
extern const int32_t solver_count;

/* Fails on an unknown name. */
extern const Solver *find_solver(const char *name);

/* Runs the solver and checks its result. */
extern Box *run_solver(const Solver *solver, const Problem *problem);

extern SolveFunction solve_auto;

#endif
