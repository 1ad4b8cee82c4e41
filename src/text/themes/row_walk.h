/*
 * One pass over the rows of a summary, which it can cut into passages.
 */
#ifndef CROWN_THEMES_ROW_WALK_H
#define CROWN_THEMES_ROW_WALK_H

#include "text/analysis/term_walk.h"

/* Set the first two, and leave the rest zero. */
typedef struct RowWalk
{
	TermWalk *terms;
	int32_t passage_words; /* 0 for whole rows */
	int64_t row_words;     /* so far */
} RowWalk;

/* A window of a row, both as its words and with its phrases joined. */
typedef struct Stretch
{
	const Token *tokens;
	int32_t token_count;
	Window window;
	bool starts_row;
} Stretch;

static inline bool
next_stretch(RowWalk *walk, Stretch *stretch)
{
	TermWalk *terms = walk->terms;

	if (!next_window(terms, &stretch->window))
		return false;

	int32_t first = first_token_of(terms, terms->walked - stretch->window.length);

	stretch->tokens = terms->sentence.tokens + first;
	stretch->token_count = first_token_of(terms, terms->walked) - first;
	stretch->starts_row =
		(first == 0 && terms->sentence.starts_document) ||
		(walk->passage_words > 0 && walk->row_words >= walk->passage_words);
	walk->row_words =
		(stretch->starts_row ? 0 : walk->row_words) + stretch->token_count;
	return true;
}

#endif
