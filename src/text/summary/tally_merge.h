/*
 * Adds tallies up.
 */
#ifndef CROWN_TEXT_TALLY_MERGE_H
#define CROWN_TEXT_TALLY_MERGE_H

#include "text/summary/tally.h"

/* Each entry is compared with that of every other tally, so they should be few. */
#define MAX_MERGED_TALLIES 16

/* The result belongs to the current scope. */
extern Tally merge_tallies(const Tally *tallies, int32_t count);

/* Fails if a tally cannot have so great a mass of words. */
extern void check_tally_mass(Wide mass);

#endif
