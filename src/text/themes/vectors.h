/*
 * The rows of a sample as sparse vectors.  Their dimensions, the features, are its
 * common words.  Features and rows have an order that follows from the texts alone.
 */
#ifndef CROWN_THEMES_VECTORS_H
#define CROWN_THEMES_VECTORS_H

#include "text/themes/sample.h"

#define NO_FEATURE (-1)

typedef struct Component
{
	int32_t feature;
	float frequency; /* 1 + ln of how often the row has it */
	float value;     /* that times the feature's weight, in a vector of length 1 */
} Component;

typedef struct Vector
{
	const SampledRow *source;
	Component *components;
	int32_t count; /* at least 1 */
} Vector;

typedef struct Feature
{
	int32_t term;
	int32_t rows;
	double idf;
	double weight;
} Feature;

typedef struct Vectors
{
	LIST_OF(Vector) rows;
	LIST_OF(Feature) features; /* the commonest first */
	int32_t *term_features;
} Vectors;

/* NOLINTBEGIN(bugprone-macro-parentheses): "component" is being declared. */
#define FOR_EACH_COMPONENT(component, vector)                                          \
	for (Component *component = (vector)->components;                                  \
		 (component) < (vector)->components + (vector)->count; (component)++)

/* NOLINTEND(bugprone-macro-parentheses) */

/*
 * Leaves out rows with no feature, and those that repeat another but for rare words.
 * The weights start as the idf.  The wanted terms are features, however rare they are.
 */
extern Vectors make_vectors(const Sample *sample, int32_t min_rows,
							const IndexList *wanted);

/* Brings the values up to date with the weights. */
extern void apply_weights(Vectors *vectors);

#endif
