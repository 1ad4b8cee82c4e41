/*
 * Where words lie and sentences end, by Unicode's rules (UAX #29) as ICU applies them.
 *
 * ICU takes some hundred nanoseconds to start on a text, and most chunks are a few
 * ASCII characters.  So these have twins for ASCII, which a property test holds equal.
 */
#ifndef CROWN_BASE_BREAKS_H
#define CROWN_BASE_BREAKS_H

#include "base/memory.h"

/* In bytes. */
typedef struct Span
{
	int32_t start;
	int32_t end;
} Span;

typedef LIST_OF(Span) SpanList;

/* All of these replace what the list held.  Numbers are words too. */
extern void find_words(const char *text, int32_t length, SpanList *words);
extern void find_ascii_words(const char *text, int32_t length, SpanList *words);

/* Where each sentence but the first starts.  The text has no line break. */
extern void find_sentences(const char *text, int32_t length, IndexList *starts);
extern void find_ascii_sentences(const char *text, int32_t length, IndexList *starts);

#endif
