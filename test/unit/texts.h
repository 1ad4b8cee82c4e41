/*
 * From text to summaries and graphs, for tests and fuzzers.
 */
#ifndef CROWN_TEST_TEXTS_H
#define CROWN_TEST_TEXTS_H

#include "text/analysis/analysis.h"
#include "text/reading/reader.h"
#include "text/summary/format.h"

extern Summary *summarize_text(const char *text, size_t length, const Options *options);
extern WordGraph analyze_text(const char *text, size_t length, const Options *options);

extern Bytes stored_form(Summary *summary);
extern Summary *open_stored(const Bytes *stored);

/* A copy with the checksum after it. */
extern Bytes with_checksum(const char *bytes, size_t length);

extern bool are_same_bytes(const Bytes *a, const Bytes *b);

#endif
