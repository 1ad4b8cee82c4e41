#include "fuzz.h"
#include "host.h"

typedef struct Input
{
	const char *bytes;
	size_t length;
} Input;

extern int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static void
run(void *input)
{
	fuzz(((Input *) input)->bytes, ((Input *) input)->length);
}

int
LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
	if (fails(run, &(Input){(const char *) bytes, length}) &&
		test_host.error_kind == ERROR_INTERNAL)
		__builtin_trap();
	return 0;
}
