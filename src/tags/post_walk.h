/*
 * One pass over the posts and their sentences.
 */
#ifndef CROWN_TAGS_POST_WALK_H
#define CROWN_TAGS_POST_WALK_H

#include "tags/post_grid.h"
#include "tags/post_weights.h"
#include "text/analysis/term_walk.h"

/* The posts, with all that is known of them before their words are placed. */
typedef struct Survey
{
	const Posts *posts;
	const Terms *terms;
	PostGrid grid;
	double weight_limit;
} Survey;

typedef struct PostWalk
{
	const Survey *survey;
	LogCursor cursor;
	TermWalk *terms;
	int64_t number; /* of the post, from 1 */
	uint32_t author;
	int32_t weight; /* trimmed */
	Position spot;  /* on the grid */
} PostWalk;

static inline PostWalk
walk_posts(const Survey *survey)
{
	return (PostWalk){.survey = survey,
					  .cursor = {.log = survey->posts->log},
					  .terms = walk_terms(survey->terms)};
}

/* As next_window().  The walk then describes the window's post. */
static inline bool
next_post_window(PostWalk *walk, Window *window)
{
	Post post;

	if (!next_window(walk->terms, window))
		return false;
	while (walk->number < walk->terms->documents && next_post(&walk->cursor, &post))
	{
		walk->number += post.has_words;
		walk->author = post.author;
		walk->weight = trim_weight(post.weight, walk->survey->weight_limit);
		walk->spot = point_on_grid(&walk->survey->grid, post.point);
	}
	return true;
}

#endif
