/*
 * What every unit test includes.  TEST(name) { ... } defines a test and registers it.
 */
#ifndef CROWN_TEST_UNIT_TEST_H
#define CROWN_TEST_UNIT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "base/memory.h"
#include "host.h"

extern void register_test(const char *name, CMUnitTestFunction function);

#define TEST(name)                                                                     \
	static void name(void **state);                                                    \
	__attribute__((constructor)) static void register_##name(void)                     \
	{                                                                                  \
		register_test(#name, name);                                                    \
	}                                                                                  \
	static void name(void **state)

/* Says which of a property test's instances failed. */
#define assert_for_seed(condition, seed)                                               \
	do                                                                                 \
	{                                                                                  \
		if (!(condition))                                                              \
			fail_msg("seed %d: %s", (int) (seed), #condition);                         \
	} while (0)

#define assert_message_has(part)                                                       \
	do                                                                                 \
	{                                                                                  \
		if (!strstr(test_host.message, part))                                          \
			fail_msg("\"%s\" lacks \"%s\"", test_host.message, part);                  \
	} while (0)

#endif
