/*
 * From words and required edges to an answer and a cloud.
 */
#ifndef CROWN_LAYOUT_REALIZE_REQUIRED_H
#define CROWN_LAYOUT_REALIZE_REQUIRED_H

#include "layout/cloud.h"
#include "layout/hierarchy/family.h"

/*
 * All words must have a size.  The hierarchy may be NULL; its links' pairs are the
 * graph's edges.  The cloud is written if the answer is yes.
 */
extern Answer lay_out_required(const WordGraph *graph, const Hierarchy *hierarchy,
							   const Options *options, Cloud *cloud);

#endif
