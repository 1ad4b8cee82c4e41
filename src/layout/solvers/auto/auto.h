/*
 * The solver "auto": simulated annealing over exact contacts.
 */
#ifndef CROWN_AUTO_AUTO_H
#define CROWN_AUTO_AUTO_H

#include "layout/solvers/auto/kernel.h"

/* The search with a given kernel.  solve_auto() picks the fastest. */
extern void anneal(const Problem *problem, const Kernel *kernel, Box *boxes);

#endif
