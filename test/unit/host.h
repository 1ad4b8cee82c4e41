/*
 * What a test can ask of, and learn from, the host in host.c.
 */
#ifndef CROWN_TEST_HOST_H
#define CROWN_TEST_HOST_H

#include <setjmp.h>
#include <stdint.h>

#include "base/host.h"

typedef struct TestHost
{
	int64_t checks_until_cancel; /* 0 for never */
	size_t work_bytes;           /* 0 for PostgreSQL's default */
	int32_t open_files;
	int32_t warning_count;
	uint32_t notices; /* a bit for each kind */
	ErrorKind error_kind;
	char message[1024]; /* of the last error or warning, with detail and hint */
	jmp_buf *catcher;
} TestHost;

extern TestHost test_host;

/* Runs the action in a scope of its own, and tells whether it ended in an error. */
extern bool fails(void (*action)(void *argument), void *argument);

#endif
