/*
 * Turns posts into votes for words.
 *
 * A person's vote for a word is the chance that a sample of their words has it.  So it
 * is at most 1 however much they write, and the evidence grows only with the people.
 * One who wrote less than the sample gives all that they wrote.  The vote is divided
 * among the places where they used the word.
 */
#ifndef CROWN_TAGS_POLL_H
#define CROWN_TAGS_POLL_H

#include "tags/evidence.h"
#include "tags/post_walk.h"

typedef struct Poll Poll;

/* It belongs to the current scope, in which it must be used. */
extern Poll *poll_create(const Survey *survey);

extern const Baseline *poll_baseline(const Poll *poll);

/* The shares of all terms add up to 1.  Half is divided evenly, and half by their uses.
 */
extern double poll_share_of_term(const Poll *poll, int32_t term);

/* Fills the pyramid with the posts of the next term, which it returns, or NO_TERM. */
extern int32_t poll_next_term(Poll *poll, Pyramid *users);

#endif
