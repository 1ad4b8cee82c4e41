/*
 * Texts with a point and perhaps an author.  Their words go into a summary, and the
 * rest into a second log in the same order, so both share one budget of memory.
 */
#ifndef CROWN_TAGS_POSTS_H
#define CROWN_TAGS_POSTS_H

#include "geometry/box.h"
#include "text/reading/reader.h"

/* Each post with no author counts as a person of its own. */
#define NO_AUTHOR 0

typedef struct Post
{
	Position point;
	double weight;
	uint32_t author;    /* a hash of the name */
	uint32_t has_words; /* then the summary's log has a document for it */
} Post;

typedef struct Posts
{
	Reader *reader;
	Summary *summary;
	SentenceLog *log;
	int64_t count;
	Rect bounds;
	bool has_weights; /* other than 1 */
	int32_t srid;
	bool is_geographic;
} Posts;

/* They belong to the current scope.  The options must last as long. */
extern Posts *posts_create(const CountingOptions *options);

/* The author may be NULL.  The weight is positive. */
extern Post make_post(Position point, const char *author, double weight);

/* Its text must be the last that went into the summary. */
extern void posts_add(Posts *posts, const Post *post);

extern void log_post(SentenceLog *log, const Post *post);

/* The point with the lowest is a random one, whatever the order of the posts. */
extern uint64_t lot_of(Position point);

/* The cursor is one over the log of some Posts. */
static inline bool
next_post(LogCursor *cursor, Post *post)
{
	Sentence record;

	if (!log_read(cursor, &record))
		return false;
	memcpy(post, record.tokens, sizeof(Post));
	return true;
}

#endif
