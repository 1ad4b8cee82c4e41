#include "layout/topics.h"

#include <math.h>

#include "base/names.h"
#include "base/sort.h"
#include "geometry/territories.h"

#define LABEL_WORDS 3

static int64_t
topic_rank(const PlacedWord *word)
{
	return word->lacks_cluster ? INT64_MAX : word->cluster;
}

static double
weight_rank(const PlacedWord *word)
{
	return word->weight.is_given && !isnan(word->weight.value) ? word->weight.value
															   : -INFINITY;
}

/* Only equal words in equal boxes tie, so the order of the rows cannot matter. */
static bool
word_precedes(int32_t first, int32_t second, const void *words)
{
	const PlacedWord *a = (const PlacedWord *) words + first;
	const PlacedWord *b = (const PlacedWord *) words + second;

	if (topic_rank(a) != topic_rank(b))
		return topic_rank(a) < topic_rank(b);
	if (weight_rank(a) != weight_rank(b))
		return weight_rank(a) > weight_rank(b);
	if (a->font_size.value != b->font_size.value)
		return a->font_size.value > b->font_size.value;

	int order = strcmp(a->text, b->text);

	if (order != 0)
		return order < 0;
	if (a->rect.left != b->rect.left)
		return a->rect.left < b->rect.left;
	if (a->rect.bottom != b->rect.bottom)
		return a->rect.bottom < b->rect.bottom;
	return a->rect.right != b->rect.right ? a->rect.right < b->rect.right
										  : a->rect.top < b->rect.top;
}

Topics
topics_of_cloud(const Cloud *cloud)
{
	Topics topics = {0, NEW_ARRAY(IndexList, cloud->count),
					 NEW_ARRAY(int32_t, cloud->count)};
	int32_t *order = ascending_indexes(cloud->count);

	sort_indexes(order, cloud->count, word_precedes, cloud->words);
	for (int32_t i = 0; i < cloud->count; i++)
	{
		if (i == 0 || topic_rank(&cloud->words[order[i]]) !=
						  topic_rank(&cloud->words[order[i - 1]]))
			topics.count++;
		topics.of_word[order[i]] = topics.count - 1;
		APPEND(topics.members[topics.count - 1], order[i]);
	}
	return topics;
}

TopicLabel
label_topic(const Cloud *cloud, const IndexList *members)
{
	Names words = {0};
	Bytes label = {0};

	for (int32_t i = 0; i < members->count; i++)
	{
		const char *text = cloud->words[members->items[i]].text;

		names_add(&words, text, strlen(text));
		host_check_interrupts();
	}
	for (int32_t i = 0; i < MIN(names_count(&words), LABEL_WORDS); i++)
	{
		bytes_append_string(&label, i > 0 ? ", " : "");
		bytes_append_string(&label, names_get(&words, i));
	}
	return (TopicLabel){label.data, names_count(&words)};
}

/* The mean shorter side of the boxes, as a length along each of the cloud's axes. */
static Position
topic_unit(const Cloud *cloud, const Cloud *projected, const IndexList *members)
{
	Position unit = {0, 0};

	for (int32_t i = 0; i < members->count; i++)
	{
		Rect given = cloud->words[members->items[i]].rect;
		Rect seen = projected->words[members->items[i]].rect;
		double share = rect_shorter_side(seen) / members->count;

		unit.x += share;
		unit.y += share * (rect_height(given) / rect_height(seen));
	}
	return unit;
}

/* A zone is made in the boxes' own coordinates, so that it covers them exactly. */
Geometry *
outline_topics(const Cloud *cloud, const Topics *topics)
{
	Cloud projected = cloud_in_plane(cloud);
	Position *units = NEW_ARRAY(Position, topics->count);
	Plots plots = {0};

	for (int32_t topic = 0; topic < topics->count; topic++)
	{
		const IndexList *members = &topics->members[topic];

		units[topic] = topic_unit(cloud, &projected, members);
		for (int32_t i = 0; i < members->count; i++)
			APPEND(plots, (Plot){cloud->words[members->items[i]].rect, topic});
	}

	Geometry *zones = outline_territories(&plots, units, topics->count);

	for (int32_t topic = 0; topic < topics->count; topic++)
		zones[topic].srid = cloud->srid;
	return zones;
}
