#include "tags/posts.h"

#include "base/random.h"

Posts *
posts_create(const CountingOptions *options)
{
	Workspace *workspace = workspace_create();
	Posts *posts = NEW(Posts);

	posts->reader = reader_create(workspace, options);
	posts->summary = reader_start_summary(posts->reader);
	posts->summary->keeps_sentences = true;
	posts->log = log_create(workspace->spill);
	return posts;
}

/* Nothing resolves a collision here, and hash_name() has many among short numbers. */
static uint32_t
hash_author(const char *name)
{
	uint64_t hash = 0;

	for (; *name; name++)
		hash = random_bits(&(Random){hash ^ (uint8_t) *name});
	return (uint32_t) (hash % UINT32_MAX) + 1;
}

uint64_t
lot_of(Position point)
{
	uint64_t bits[2];

	memcpy(bits, &point, sizeof(bits));
	return random_bits(&(Random){random_bits(&(Random){bits[0]}) ^ bits[1]});
}

void
log_post(SentenceLog *log, const Post *post)
{
	Token record[sizeof(Post) / sizeof(Token)];

	memcpy(record, post, sizeof(Post));
	log_append(log, &(Sentence){record, LENGTH_OF(record), 1, true, 0, 1});
}

Post
make_post(Position point, const char *author, double weight)
{
	return (Post){point, weight, author ? hash_author(author) : NO_AUTHOR, false};
}

void
posts_add(Posts *posts, const Post *post)
{
	Rect spot = {post->point.x, post->point.y, post->point.x, post->point.y};

	log_post(posts->log, post);
	posts->has_weights |= post->weight != 1;
	posts->bounds = posts->count++ == 0 ? spot : rect_around(posts->bounds, spot);
}
