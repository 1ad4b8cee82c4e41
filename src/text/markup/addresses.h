/*
 * URLs and e-mail addresses, which are no words.
 */
#ifndef CROWN_TEXT_ADDRESSES_H
#define CROWN_TEXT_ADDRESSES_H

#include <stddef.h>

/* Overwrites them with spaces.  The text is one chunk, and a NUL follows it. */
extern void blank_addresses(char *text, size_t length);

#endif
