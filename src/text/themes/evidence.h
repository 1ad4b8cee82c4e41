/*
 * Tells themes from what clustering finds in any noise.
 *
 * Rows were grouped for having like words, so that they have them proves nothing.  But
 * if a group is a theme, its words keep together in other rows too, which had no part
 * in making it.  Then fewer of those rows have any of them than chance would have it.
 */
#ifndef CROWN_THEMES_EVIDENCE_H
#define CROWN_THEMES_EVIDENCE_H

#include "text/themes/vectors.h"

typedef struct Testimony
{
	double shortfall; /* of the rows with any of the words */
	double variance;  /* of that by chance, at most */
} Testimony;

/* For each group, from rows that are in none. */
extern Testimony *gather_evidence(const Vectors *vectors, const IndexList *groups,
								  int32_t count, const IndexList *other_rows);

/* Whether there are at least two themes among the groups. */
extern bool shows_themes(const Testimony *evidence, int32_t count);

/* Whether the rows were enough to show a theme, and did not. */
extern bool shows_noise(Testimony evidence);

/* How well a word marks some of all rows, by how many of each have it.  0 if it does
 * not. */
extern double strength_of_mark(int32_t own_with, int32_t own, int32_t all_with,
							   int32_t all);

#endif
