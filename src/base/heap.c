#include "base/heap.h"

void
heap_push(Heap *heap, double key, int32_t item)
{
	int32_t place = heap->count;

	APPEND(*heap, (HeapEntry){key, item});
	for (; place > 0 && heap->items[(place - 1) / 2].key > key; place = (place - 1) / 2)
		SWAP(HeapEntry, heap->items[place], heap->items[(place - 1) / 2]);
}

HeapEntry
heap_pop(Heap *heap)
{
	HeapEntry *items = heap->items;
	HeapEntry first = items[0];

	items[0] = items[--heap->count];
	for (int32_t place = 0, child = 1; child < heap->count;
		 place = child, child = 2 * child + 1)
	{
		child += child + 1 < heap->count && items[child + 1].key < items[child].key;
		if (items[place].key <= items[child].key)
			break;
		SWAP(HeapEntry, items[place], items[child]);
	}
	return first;
}
