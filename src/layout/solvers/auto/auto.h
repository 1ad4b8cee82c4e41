/*
 * The solver "auto": simulated annealing over exact contacts.
 */
#ifndef CROWN_AUTO_AUTO_H
#define CROWN_AUTO_AUTO_H

#include "layout/solvers/auto/kernel.h"

extern const Kernel *fastest_kernel(void);

/* The search by itself, with a given kernel. */
extern void anneal(const Problem *problem, const Kernel *kernel, Box *boxes);

/* Whether the frame has room for all boxes if they start near their anchors. */
extern bool auto_fits_frame_in_place(const Problem *problem);

#endif
