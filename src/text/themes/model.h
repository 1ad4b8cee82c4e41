/*
 * A corpus's themes as a value that users store: what is needed to sort any row, and no
 * text.  All in it is an integer, so a row's score does not depend on the order of
 * sums.
 */
#ifndef CROWN_THEMES_MODEL_H
#define CROWN_THEMES_MODEL_H

#include "base/limits.h"
#include "base/names.h"
#include "base/options.h"
#include "text/summary/wire.h"

#define NO_THEME (-1)

/* What stands for 1. */
#define FULL_WEIGHT 1023
#define FULL_AFFINITY 4095
#define FULL_SCORE 65535

#define MAX_MODEL_FEATURES 100000

typedef struct Theme
{
	const char *label;
	double documents;    /* with their weights; it is stored as a whole number */
	int32_t least_score; /* of a row that fits */
	StringList words;    /* that mark it, the best first */
} Theme;

/* Feature i has key i, and also the forms that it had in the corpus. */
typedef struct Model
{
	const CountingOptions *options;
	LIST_OF(Theme) themes;
	int32_t unknown_weight; /* of a word that is no feature */
	Names keys;
	Names forms;
	IndexList form_features;
	int32_t *weights;
	uint16_t *affinities; /* at feature * themes.count + theme */
} Model;

extern const StoredType model_type;

/* Appends the stored form, which doc/architecture.md describes. */
extern void encode_model(Bytes *bytes, const Model *model);

/* Both check all of it. */
extern Model *decode_model(const char *bytes, size_t length);
extern void check_model(const char *bytes, size_t length);

#endif
