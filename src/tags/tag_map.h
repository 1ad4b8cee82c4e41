/*
 * Turns posts into words that are anchored at the places that they are typical of.
 */
#ifndef CROWN_TAGS_TAG_MAP_H
#define CROWN_TAGS_TAG_MAP_H

#include "graph/word_graph.h"
#include "tags/posts.h"

/*
 * A word comes once for each of its places, and is pinned there.  Each place is a
 * topic. There may be more than max_words, as the layout will have no room for some.
 */
extern WordGraph analyze_posts(const Posts *posts, const Options *options);

#endif
