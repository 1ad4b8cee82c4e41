/*
 * Tells the user whose words have their weight under another name, as in (word, count).
 */
#ifndef CROWN_PG_WEIGHT_NOTICE_H
#define CROWN_PG_WEIGHT_NOTICE_H

#include "pg/rows/rows.h"

extern ColumnsFunction notice_missing_weight;

#endif
