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

uint64_t *
hash_spellings(const Workspace *workspace, const Census *census)
{
	const Names *names = &workspace->spellings;
	uint64_t *hashes = NEW_ARRAY(uint64_t, names_count(names));

	for (int32_t i = 0; i < census->spellings.count; i++)
	{
		int32_t spelling = census->spellings.items[i];

		hashes[spelling] = hash_bytes_portably(names_get(names, spelling),
											   names_length(names, spelling));
		host_check_interrupts_at((size_t) i);
	}
	return hashes;
}
