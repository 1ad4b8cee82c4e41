/*
 * How many times a row of text counts.
 */
#ifndef CROWN_PG_ROW_WEIGHT_H
#define CROWN_PG_ROW_WEIGHT_H

#include "pg/rows/rows.h"

#define ROW_WEIGHT_COLUMN                                                              \
	{                                                                                  \
		"row_weight", COLUMN_NUMBER, false                                             \
	}

/* Fails unless a row can weigh so much.  One of 0 is to be left out. */
extern double checked_row_weight(double weight);

/* The same for a field of that column: 1 if there is none, and 0 for NULL. */
extern double row_weight_of(const Field *field);

#endif
