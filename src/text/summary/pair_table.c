#include "text/summary/pair_table.h"

void
pair_table_reserve(PairTable *table, size_t more)
{
	PairTable larger = {.slot_count = MAX(table->slot_count, 16)};

	while (4 * (table->count + more) > 3 * larger.slot_count)
		larger.slot_count *= 2;
	if (larger.slot_count == table->slot_count)
		return;
	larger.slots = NEW_ARRAY(PairSlot, larger.slot_count);
	for (size_t i = 0; i < table->slot_count; i++)
	{
		if (table->slots[i].key != 0)
			*pair_count(&larger, table->slots[i].key) = table->slots[i].count;
		host_check_interrupts_at(i);
	}
	free_early(table->slots);
	*table = larger;
}
