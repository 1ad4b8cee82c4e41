/*
 * The options under which a summary was made.  Only summaries that agree in them merge.
 */
#ifndef CROWN_TEXT_COUNTING_OPTIONS_H
#define CROWN_TEXT_COUNTING_OPTIONS_H

#include "base/options.h"
#include "text/summary/wire.h"

/* The oldest format that is still written and can hold them. */
extern int32_t least_version_for(const CountingOptions *options);

/* Lists are sorted and the language is spelled in one way, so equal options are equal
 * bytes. */
extern void write_counting_options(Bytes *bytes, const CountingOptions *options,
								   int32_t version);
extern CountingOptions read_counting_options(WireReader *reader, int32_t version);

/* Fails if an option that was given is not that of a summary. */
extern void check_options_of_summary(const CountingOptions *stored,
									 const Options *given);

/* All but the sample, which changes how no word is read. */
extern bool are_same_options(const CountingOptions *a, const CountingOptions *b);

/* The verb is what cannot be done if they do not agree. */
extern void check_agreeing_options(const CountingOptions *a, const CountingOptions *b,
								   const char *verb);

/* Those of two summaries that are merged, with the smaller sample.  Fails if they do
 * not agree. */
extern CountingOptions merge_counting_options(const CountingOptions *a,
											  const CountingOptions *b);

/* As they would be after being written and read. */
extern const CountingOptions *copy_counting_options(const CountingOptions *options);

#endif
