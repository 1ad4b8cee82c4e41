/*
 * Reads the argument "options".
 */
#ifndef CROWN_PG_JSONB_OPTIONS_H
#define CROWN_PG_JSONB_OPTIONS_H

#include "base/options.h"

/* NULL gives the defaults. */
extern Options options_from_jsonb(NullableDatum jsonb);

#endif
