/*
 * The options under which a summary was made.  Only summaries that agree in them merge.
 */
#ifndef CROWN_TEXT_COUNTING_OPTIONS_H
#define CROWN_TEXT_COUNTING_OPTIONS_H

#include "base/options.h"
#include "text/wire.h"

/* Lists are sorted and the language is spelled in one way, so equal options are equal
 * bytes. */
extern void write_counting_options(Bytes *bytes, const CountingOptions *options);
extern CountingOptions read_counting_options(WireReader *reader);

/*
 * The name of an option in which two sets that were read differ, or NULL.  If "given"
 * is not NULL, only the options that were set in it are compared.
 */
extern const char *find_differing_option(const CountingOptions *a,
										 const CountingOptions *b,
										 const Options *given);

/* As it would be after being written and read. */
extern CountingOptions normal_counting_options(const CountingOptions *options);

#endif
