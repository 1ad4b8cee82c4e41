/*
 * What a hyphen at the end of a line means.
 */
#ifndef CROWN_TEXT_HYPHENS_H
#define CROWN_TEXT_HYPHENS_H

#include "text/markup/scan_state.h"

typedef enum Hyphen
{
	HYPHEN_APART,  /* a dash, or as in "pre- and post-war" */
	HYPHEN_KEPT,   /* as in "well-known" */
	HYPHEN_DROPPED /* as in "exam-ple" */
} Hyphen;

/* The chunk is what precedes the hyphen, and the rest is the next line's text. */
extern Hyphen judge_hyphen(Scanner *scanner, const char *chunk, size_t length,
						   const char *rest);

#endif
