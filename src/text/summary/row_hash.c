#include "text/summary/row_hash.h"

#include "base/random.h"

uint64_t
hash_bytes_portably(const char *bytes, size_t length)
{
	Random random = {length};

	for (size_t i = 0; i < length; i++)
		random.state = (random.state ^ (uint8_t) bytes[i]) * UINT64_C(0x100000001B3);
	return random_bits(&random);
}

const uint64_t *
hash_spellings(Workspace *workspace)
{
	const Names *names = &workspace->spellings;
	Scope *caller = host_switch_scope(workspace->scope);

	for (int32_t i = workspace->hashes.count; i < names_count(names); i++)
	{
		APPEND(workspace->hashes,
			   hash_bytes_portably(names_get(names, i), names_length(names, i)));
		host_check_interrupts_at((size_t) i);
	}
	host_switch_scope(caller);
	return workspace->hashes.items;
}
