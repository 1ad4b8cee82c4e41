/*
 * One pass over the sentences of a summary, as terms, with its phrases joined.
 */
#ifndef CROWN_TEXT_TERM_WALK_H
#define CROWN_TEXT_TERM_WALK_H

#include <math.h>

#include "text/analysis/terms.h"

/* Only one walk of a workspace can be under way. */
typedef struct TermWalk
{
	const Terms *source;
	const int32_t *spelling_terms;
	LogCursor cursor;
	Sentence sentence;
	int64_t mass; /* of its row, with all repeats */
	int32_t length;
	int32_t terms[MAX_SENTENCE_TOKENS];  /* NO_TERM for a word outside the vocabulary */
	int16_t starts[MAX_SENTENCE_TOKENS]; /* first tokens, if bonds could apply */
	int32_t walked;                      /* by windows */
	int64_t documents;                   /* entries, however many repeats each has */
} TermWalk;

typedef struct Window
{
	const int32_t *terms;
	int32_t length;
	int32_t repeats;
	int64_t mass;
} Window;

/* Of one copy of a sentence's row. */
static inline int64_t
mass_of_row(const Terms *terms, const Sentence *sentence)
{
	return terms->masses ? (int64_t) MAX(sentence->weight * terms->mass_scale + 0.5, 1)
						 : 1;
}

/* Of a count of the sums, whose rows weigh 1. */
static inline int64_t
mass_of_plain(const Terms *terms, double count)
{
	return llround(count * terms->mass_scale);
}

extern TermWalk *walk_terms(const Terms *terms);
extern bool next_sentence(TermWalk *walk);

/* Skips the sentences that can hold no phrase, and does not count documents. */
extern bool next_joinable_sentence(TermWalk *walk);

/* Where a term of the sentence starts among its tokens, or where the last one ends. */
static inline int32_t
first_token_of(const TermWalk *walk, int32_t place)
{
	if (place == walk->length)
		return walk->sentence.length;
	return walk->length == walk->sentence.length ? place : walk->starts[place];
}

static inline Token
token_at(const TermWalk *walk, int32_t place)
{
	return walk->sentence.tokens[first_token_of(walk, place)];
}

/* Whether a phrase may join a term of a joinable sentence to the one before. */
static inline bool
is_joinable(const TermWalk *walk, int32_t place)
{
	int32_t start = walk->source->round_count > 0 ? walk->starts[place] : place;

	return token_is_joined(walk->sentence.tokens[start]) &&
		   walk->terms[place - 1] != NO_TERM && walk->terms[place] != NO_TERM;
}

/* A bond holds its phrase, and above that how often its two terms are neighbours. */
static inline int64_t
make_bond(int32_t phrase, int64_t count)
{
	return MIN(count, INT32_MAX) << 32 | phrase;
}

static inline int32_t
bond_phrase(int64_t bond)
{
	return (int32_t) (bond & INT32_MAX);
}

static inline int64_t
bond_strength(int64_t bond)
{
	return bond >> 32;
}

static inline bool
next_window(TermWalk *walk, Window *window)
{
	if (walk->walked == walk->length && !next_sentence(walk))
		return false;
	*window =
		(Window){walk->terms + walk->walked, window_length(walk->length - walk->walked),
				 walk->sentence.repeats, walk->mass};
	walk->walked += window->length;
	return true;
}

#endif
