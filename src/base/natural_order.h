/*
 * The order in which people put texts with numbers: "week 9" before "week 10".
 */
#ifndef CROWN_BASE_NATURAL_ORDER_H
#define CROWN_BASE_NATURAL_ORDER_H

#include <stdint.h>

/*
 * Sorts the indexes of some texts.  If all are numbers, they go by value, and if none
 * has a digit, they stay as they are.
 */
extern void sort_naturally(int32_t *indexes, int32_t count, const char *const *texts);

#endif
