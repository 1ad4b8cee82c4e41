/*
 * The themes that a user has named by a few words.
 */
#ifndef CROWN_THEMES_SEEDS_H
#define CROWN_THEMES_SEEDS_H

#include "text/themes/vectors.h"

/* A word or a phrase.  A row has it if it has all its terms. */
typedef struct Seed
{
	int32_t theme;
	IndexList terms;
} Seed;

/* Only those that the corpus has. */
typedef struct Seeds
{
	StringList names; /* of the themes */
	LIST_OF(Seed) seeds;
	IndexList terms; /* of all */
} Seeds;

/* Reads the words as the corpus was read. */
extern Seeds read_seeds(const Terms *terms, const ThemeRequest *request);

/* By row: the theme whose seeds it has most of, or NO_THEME. */
extern int32_t *pin_rows(const Seeds *seeds, const Vectors *vectors);

#endif
