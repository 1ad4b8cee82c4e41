/*
 * Reading rewrites a text in several steps.  The origins of a step's result are, for
 * each of its bytes, the bytes that it was made of.
 */
#ifndef CROWN_TEXT_ORIGINS_H
#define CROWN_TEXT_ORIGINS_H

#include "base/breaks.h"

/* Of a part that is not empty. */
static inline Span
origin_of(const Span *origins, Span part)
{
	return (Span){origins[part.start].start, origins[part.end - 1].end};
}

/* For bytes that stand for themselves. */
static inline void
set_plain_origins(Span *origins, size_t count, int32_t start)
{
	for (int32_t i = 0; i < (int32_t) count; i++)
		origins[i] = (Span){start + i, start + i + 1};
}

/* For bytes that stand together for one thing, such as an entity. */
static inline void
extend_origins(SpanList *origins, size_t count, Span origin)
{
	while ((size_t) origins->count < count)
		APPEND(*origins, origin);
}

#endif
