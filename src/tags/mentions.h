/*
 * Sorts the uses of words by word and author: an external merge sort, whose runs are
 * sorted by radix.
 */
#ifndef CROWN_TAGS_MENTIONS_H
#define CROWN_TAGS_MENTIONS_H

#include "tags/post_grid.h"
#include "tags/post_weights.h"

#define MAX_POST_LENGTH UINT16_MAX

/* A post has a term. */
typedef struct Mention
{
	int32_t term; /* not negative */
	uint32_t author;
	uint32_t column : GRID_BITS;
	uint32_t row : GRID_BITS;
	uint32_t weight : WEIGHT_BITS; /* trimmed */
	uint16_t length;               /* of the post, in words */
	uint16_t uses;                 /* of the term among those */
} Mention;

static inline Cell
cell_of_mention(const Mention *mention)
{
	return (Cell){(int16_t) mention->column, (int16_t) mention->row};
}

typedef struct Mentions Mentions;

/* They and their file belong to the current scope, in which they must be used. */
extern Mentions *mentions_create(void);
extern void mentions_add(Mentions *mentions, Mention mention);

/* Comes between the last that is added and the first that is taken. */
extern void mentions_sort(Mentions *mentions);

/* Returns false at the end. */
extern bool mentions_take(Mentions *mentions, Mention *mention);

#endif
