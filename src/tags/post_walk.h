/*
 * One pass over the posts and their sentences.
 */
#ifndef CROWN_TAGS_POST_WALK_H
#define CROWN_TAGS_POST_WALK_H

#include "tags/post_grid.h"
#include "text/analysis/term_walk.h"

/* The posts, with all that is known of them before their words are placed. */
typedef struct Survey
{
	const Posts *posts;
	const Terms *terms;
	PostGrid grid;
} Survey;

typedef struct PostWalk
{
	const PostGrid *grid;
	LogCursor cursor;
	TermWalk *terms;
	int64_t number; /* of the post, from 1 */
	uint32_t author;
	Position spot; /* on the grid */
} PostWalk;

static inline PostWalk
walk_posts(const Survey *survey)
{
	return (PostWalk){.grid = &survey->grid,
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
		walk->spot = point_on_grid(walk->grid, post.point);
	}
	return true;
}

#endif
