/*
 * The share of a word's votes that chance gives each patch, at most.
 *
 * Whatever people's habits, the chance that n of their words have a given one is
 * concave in n.  So it is a mixture of the curves min(n, limit), and a patch's share of
 * the votes is at most its greatest share of the words when each person's are cut off
 * at some limit. The limits that are tried double from one word to the sample's length.
 */
#ifndef CROWN_TAGS_BASELINE_H
#define CROWN_TAGS_BASELINE_H

#include "tags/mentions.h"
#include "tags/pyramid.h"

typedef struct Baseline Baseline;

/* The lengths of the samples rise, and differ by powers of two. */
extern Baseline *baseline_create(const double *sample_words);

/* The posts of an author must come together. */
extern void baseline_add(Baseline *baseline, const Mention *post, double person_words);

/* Comes between adding and asking. */
extern void baseline_finish(Baseline *baseline);

/* The people in a patch, or outside it. */
typedef struct Side
{
	double most_votes; /* that they can cast there: their visits, weighted */
	double weight;     /* of one who is drawn by weight, with 1 for a full weight */
} Side;

/* What a patch is due. */
typedef struct Due
{
	double people;         /* its share of them */
	double votes[SAMPLES]; /* its greatest share of those */
	Side inside;
	Side outside;
} Due;

/* The tile must have a post. */
extern const Due *due_of_patch(const Baseline *baseline, int32_t level, int32_t tile);

/* Those of a level that can be tested for some word. */
extern int32_t count_patches(const Baseline *baseline, int32_t level);

#endif
