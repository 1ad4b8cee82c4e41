/*
 * Words and profits, from relations and as a crown_graph.
 */
#ifndef CROWN_PG_GRAPH_IO_H
#define CROWN_PG_GRAPH_IO_H

#include "pg/rows/rows.h"

/* Into an empty builder.  Numbers the topics in the order of column "cluster". */
extern void read_argument_words(const Call *call, int argument,
								WordGraphBuilder *builder);

extern RowReader profit_reader(WordGraphBuilder *builder);

extern WordGraph graph_from_datum(const Call *call, Datum graph);

/* Keeps the words' text and weight, as a text gives nothing else. */
extern Datum graph_to_datum(const Call *call, const WordGraph *graph);

extern NullableDatum number_field(OptionalNumber number);
extern NullableDatum text_field(const char *utf8);

/* An array of composites. */
extern Datum form_array(Oid element_type, Datum *records, int32_t count);

#endif
