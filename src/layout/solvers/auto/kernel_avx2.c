/*
 * On x86-64, the Makefile compiles this one file with -mavx2.
 */
#include "layout/solvers/auto/kernel.h"

#ifdef __AVX2__

#include "layout/solvers/auto/kernel_body.h"

uint64_t lanes_of_mask[1 << LANES];

static const Kernel avx2_kernel = {find_near, try_ring, cost_at};

/* This runs on any processor, so the compiler must not use AVX for it. */
__attribute__((target("no-avx"))) const Kernel *
find_avx2_kernel(void)
{
	if (!__builtin_cpu_supports("avx2"))
		return NULL;
	if (lanes_of_mask[(1 << LANES) - 1] == 0)
		for (uint32_t mask = 1; mask < 1 << LANES; mask++)
			lanes_of_mask[mask] =
				lanes_of_mask[mask & (mask - 1)] << 8 | (uint64_t) __builtin_ctz(mask);
	return &avx2_kernel;
}

#else

const Kernel *
find_avx2_kernel(void)
{
	return NULL;
}

#endif
