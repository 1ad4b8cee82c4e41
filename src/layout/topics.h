/*
 * The topics of a finished cloud: their words, labels and zones.
 */
#ifndef CROWN_LAYOUT_TOPICS_H
#define CROWN_LAYOUT_TOPICS_H

#include "layout/cloud.h"

/* In the order of their clusters.  The words that lack one are the last topic. */
typedef struct Topics
{
	int32_t count;
	IndexList *members; /* the heaviest first */
	int32_t *of_word;
} Topics;

typedef struct TopicLabel
{
	const char *text;
	int32_t distinct_words; /* in the whole topic */
} TopicLabel;

extern Topics topics_of_cloud(const Cloud *cloud);
extern TopicLabel label_topic(const Cloud *cloud, const IndexList *members);

/* A valid polygon or multipolygon for each topic, which covers its boxes. */
extern Geometry *outline_topics(const Cloud *cloud, const Topics *topics);

#endif
