/*
 * Finds the name that a user probably meant.
 */
#ifndef CROWN_BASE_SUGGEST_H
#define CROWN_BASE_SUGGEST_H

#include <stdint.h>

/* Set mistaken, leave the rest zero, and offer every valid name. */
typedef struct Suggestion
{
	const char *mistaken;
	const char *nearest;
	int32_t distance;
} Suggestion;

extern void suggestion_offer(Suggestion *suggestion, const char *name);

#endif
