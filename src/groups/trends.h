/*
 * How the use of words rises and falls from one group of texts to the next.
 */
#ifndef CROWN_GROUPS_TRENDS_H
#define CROWN_GROUPS_TRENDS_H

#include "graph/word_graph.h"
#include "groups/groups.h"

#define MAX_TREND_POINTS 10000000

typedef struct TrendPoint
{
	int32_t frame;
	const char *word;
	double count;
	double share;         /* of the frame's words */
	OptionalNumber score; /* in standard deviations; none with no words to compare */
} TrendPoint;

typedef void TrendVisitor(void *context, const TrendPoint *point);

/*
 * Visits each word in each frame.  The words are those of the frames' clouds, and those
 * that burst or change most.
 */
extern void visit_trends(TextGroups *groups, const Options *options,
						 TrendVisitor *visit, void *context);

#endif
