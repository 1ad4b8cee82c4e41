/*
 * Let A have a sentence's unit vector in each row.  The matrix of cosines is A A', and
 * so a step of the power method goes from the sentences to the terms and back.  Only a
 * few numbers for each term are kept, and each step is one pass over the log.
 *
 * Sums are made in fixed point, since the order of the sentences must not matter.
 */
#include "text/analysis/lexrank.h"

#include <math.h>

#include "base/elementary.h"
#include "text/analysis/dispersion.h"
#include "text/analysis/row_weights.h"
#include "text/analysis/term_walk.h"

/* The chance of a jump to any sentence. */
#define DAMPING 0.15

#define MAX_STEPS 60
#define TOLERANCE 1e-4

typedef __int128 Fixed;

#define FIXED_UNIT 0x1p40

/* All that a pass needs of a term is in one line of the processor's cache. */
typedef struct TermState
{
	double idf;
	double column; /* the sum of its column of A */
	double flow;   /* its entry of A' (centrality / degree) */
	Fixed next;
	Fixed weight;
} TermState;

typedef struct Row
{
	int32_t count;
	TermState *terms[MAX_WINDOW_WORDS];
	double occurrences[MAX_WINDOW_WORDS];
	double values[MAX_WINDOW_WORDS];
} Row;

static inline Fixed
to_fixed(double value, int64_t mass)
{
	return (value < 0x1p22 ? (Fixed) (int64_t) (value * FIXED_UNIT)
						   : (Fixed) (value * FIXED_UNIT)) *
		   mass;
}

static void
read_row(TermState *states, const Window *window, Row *row)
{
	double square = 0;

	row->count = 0;
	for (int32_t i = 0; i < window->length; i++)
	{
		int32_t place = 0;

		if (window->terms[i] == NO_TERM)
			continue;

		TermState *state = &states[window->terms[i]];

		row->terms[row->count] = state;
		row->occurrences[row->count] = 0;
		while (place < row->count && row->terms[place] != state)
			place++;
		row->occurrences[place]++;
		row->count += place == row->count;
	}
	for (int32_t i = 0; i < row->count; i++)
	{
		row->values[i] = row->occurrences[i] * row->terms[i]->idf;
		square += row->values[i] * row->values[i];
	}

	double scale = 1 / sqrt(MAX(square, 1e-300));

	for (int32_t i = 0; i < row->count; i++)
		row->values[i] *= scale;
}

/* Step 0 sums the columns, and step 1 starts from equal centralities. */
static void
take_step(const Terms *terms, TermState *states, int32_t step, double unit)
{
	TermWalk *walk = walk_terms(terms);
	Window window;
	Row row;

	while (next_window(walk, &window))
	{
		double degree = 0;
		double inflow = 0;

		read_row(states, &window, &row);
		for (int32_t i = 0; i < row.count; i++)
		{
			degree += row.values[i] * row.terms[i]->column;
			inflow += row.values[i] * row.terms[i]->flow;
		}

		double least_degree = (double) mass_of_row(terms, &walk->sentence) / unit;
		double centrality = step < 2 ? 1 : DAMPING + (1 - DAMPING) * inflow;
		double outflow = step == 0 ? 1 : centrality / MAX(degree, least_degree);

		for (int32_t i = 0; i < row.count; i++)
		{
			row.terms[i]->next += to_fixed(row.values[i] * outflow, window.mass);
			row.terms[i]->weight +=
				to_fixed(row.occurrences[i] * centrality, window.mass);
		}
	}
	host_free(walk);
}

/*
 * A sentence is LexRank's document.  One more keeps a word of every sentence in the
 * graph. Returns the mean mass of one, which is the unit of all sums.
 */
static double
set_idf(const Terms *terms, TermState *states)
{
	const Dispersion *dispersion = count_dispersion(terms);
	TermWalk *walk = walk_terms(terms);
	int64_t count = terms->summary->sums.sentences;
	int64_t mass = mass_of_plain(terms, (double) count);
	Window window;

	while (next_window(walk, &window))
	{
		count += window.repeats;
		mass += window.mass;
	}

	double unit = count > 0 ? (double) mass / (double) count : 1;

	for (int32_t term = 0; term < terms->terms.count; term++)
		states[term].idf = portable_log(
			((double) mass + unit) /
			CLAMP((double) dispersion[term].sentences / terms->sample_factor, 1,
				  (double) MAX(mass, 1)));
	return unit;
}

/* Moves a step's sums to their places, and returns whether the weights have settled. */
static bool
end_step(TermState *states, int32_t count, int32_t step, double unit, double *weights)
{
	Fixed change = 0;
	Fixed total = 0;

	for (int32_t term = 0; term < count; term++)
	{
		TermState *state = &states[term];
		double weight = (double) state->weight / FIXED_UNIT;

		*(step == 0 ? &state->column : &state->flow) =
			(double) state->next / FIXED_UNIT / unit;
		change += to_fixed(fabs(weight - weights[term]), 1);
		total += state->weight;
		weights[term] = weight;
		state->next = state->weight = 0;
		host_check_interrupts_at((size_t) term);
	}
	return step > 1 && (double) change <= TOLERANCE * (double) total;
}

double *
weigh_by_lexrank(const Terms *terms)
{
	int32_t count = terms->terms.count;
	char *memory = NEW_ARRAY(char, ((size_t) count + 1) * sizeof(TermState));
	TermState *states =
		(TermState *) (memory + -(uintptr_t) memory % sizeof(TermState));
	double *weights = NEW_ARRAY(double, count);
	double *in_log = NEW_ARRAY(double, count);
	bool has_settled = false;

	if (terms->summary->sums.sentences > 0)
		host_warn(
			"ranking \"lexrank\" counts some words plainly, as their sentences are "
			"gone",
			"Summaries of crown 1.0.0, and those made with a small \"vocabulary\" or "
			"without \"pairs\", hold no sentences.");

	double unit = set_idf(terms, states);

	for (int32_t step = 0; step < MAX_STEPS && !has_settled; step++)
	{
		take_step(terms, states, step, unit);
		has_settled = end_step(states, count, step, unit, weights);
		if (step == 0)
			copy_bytes(in_log, weights, (size_t) count * sizeof(double));
	}
	for (int32_t term = 0; term < count; term++)
	{
		double unlogged = term_weight(terms, term) - in_log[term] / terms->mass_scale;

		/* Outside a sample, a word's sentences are taken to be as central as in it. */
		if (is_sampled(terms->summary) && in_log[term] > 0)
			unlogged *= weights[term] / in_log[term];
		weights[term] = weights[term] / terms->mass_scale + unlogged;
	}
	host_free(memory);
	return weights;
}
