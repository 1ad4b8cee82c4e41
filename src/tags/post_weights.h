/*
 * The weights of posts, as whole parts of the greatest that counts.  So neither their
 * unit nor their order can matter.
 */
#ifndef CROWN_TAGS_POST_WEIGHTS_H
#define CROWN_TAGS_POST_WEIGHTS_H

#include "tags/posts.h"

#define WEIGHT_BITS 13
#define FULL_WEIGHT (1 << (WEIGHT_BITS - 1))

/*
 * Greater weights count as this one.  Else a few people would be most of the map, and
 * nothing could be told from chance.  There must be a post.
 */
extern double find_weight_limit(const Posts *posts);

/* From 1 to FULL_WEIGHT. */
static inline int32_t
trim_weight(double weight, double limit)
{
	return weight < limit ? (int32_t) MAX(FULL_WEIGHT * weight / limit + 0.5, 1)
						  : FULL_WEIGHT;
}

#endif
