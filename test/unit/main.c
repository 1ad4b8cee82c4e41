/*
 * Runs each registered test in a scope of its own.  An argument filters them by name.
 */
#include <stdlib.h>

#include "test.h"

#define MAX_TESTS 256

static struct CMUnitTest tests[MAX_TESTS];
static size_t test_count;

static int
open_scope(void **state)
{
	test_host = (TestHost){0};
	*state = host_open_scope();
	return 0;
}

static int
close_scope(void **state)
{
	host_close_scope(*state);
	return 0;
}

void
register_test(const char *name, CMUnitTestFunction function)
{
	if (test_count == MAX_TESTS)
		abort();
	tests[test_count++] =
		(struct CMUnitTest){name, function, open_scope, close_scope, NULL};
}

int
main(int argc, char **argv)
{
	if (argc > 1)
		cmocka_set_test_filter(argv[1]);
	return _cmocka_run_group_tests("crown", tests, test_count, NULL, NULL) != 0;
}
