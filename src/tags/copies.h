/*
 * The option deduplicate for posts.  Unlike the rows of a summary, equal posts differ
 * in their places, so it matters which of them keeps a sentence.
 */
#ifndef CROWN_TAGS_COPIES_H
#define CROWN_TAGS_COPIES_H

#include "tags/posts.h"

/*
 * The same posts, only to be read, with each long sentence once.  It stays in the
 * heaviest post that has it, or else in the shortest, or else in one drawn by lot.
 */
extern Posts *without_copies(const Posts *posts);

#endif
