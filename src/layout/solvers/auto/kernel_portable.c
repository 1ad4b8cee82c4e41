#include "layout/solvers/auto/kernel_body.h"

const Kernel portable_kernel = {find_near, try_ring, cost_at};
