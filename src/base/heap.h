/*
 * A priority queue of numbers, the one with the smallest key first.
 */
#ifndef CROWN_BASE_HEAP_H
#define CROWN_BASE_HEAP_H

#include "base/memory.h"

typedef struct HeapEntry
{
	double key;
	int32_t item;
} HeapEntry;

/* All zeroes is an empty heap.  items[0] is the first, and none comes before its
 * parent. */
typedef LIST_OF(HeapEntry) Heap;

extern void heap_push(Heap *heap, double key, int32_t item);
extern HeapEntry heap_pop(Heap *heap);

#endif
