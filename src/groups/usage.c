/*
 * The difference of two rates on the arcsine scale (Cohen's h), where its variance does
 * not depend on the rates.  So more rows on either side only narrow it.
 */
#include "groups/usage.h"

#include <math.h>

#include "base/elementary.h"
#include "text/analysis/term_walk.h"

typedef struct Row
{
	int32_t *counts; /* by term */
	IndexList terms;
	int64_t words;
	int32_t repeats;
} Row;

/* One term in one set of rows. */
typedef struct Side
{
	TermUsage term;
	RowLengths rows;
} Side;

static void
end_row(Usage *usage, Row *row)
{
	double words = (double) row->words;

	for (int32_t i = 0; i < row->terms.count; i++)
	{
		TermUsage *sums = &usage->terms[row->terms.items[i]];
		double count = row->counts[row->terms.items[i]];

		sums->count += row->repeats * count;
		sums->squares += row->repeats * count * count;
		sums->products += row->repeats * count * words;
		row->counts[row->terms.items[i]] = 0;
	}
	usage->rows.words += row->repeats * words;
	usage->rows.squares += row->repeats * words * words;
	row->terms.count = 0;
	row->words = 0;
}

/* Returns how many rows there were. */
static int64_t
add_sentences(Usage *usage, const Terms *terms)
{
	Row row = {.counts = NEW_ARRAY(int32_t, terms->terms.count)};
	int64_t rows = 0;

	for (TermWalk *walk = walk_terms(terms); next_sentence(walk);)
	{
		if (walk->sentence.starts_document)
		{
			end_row(usage, &row);
			row.repeats = walk->sentence.repeats;
			rows += row.repeats;
		}
		row.words += walk->length;
		for (int32_t i = 0; i < walk->length; i++)
			if (walk->terms[i] != NO_TERM && row.counts[walk->terms[i]]++ == 0)
				APPEND(row.terms, walk->terms[i]);
	}
	end_row(usage, &row);
	host_free(row.counts);
	return rows;
}

/*
 * Sums only tell how many rows have a term.  They are taken as rows of one length, and
 * the term's counts in those that have it as geometric (Katz, 1996).
 */
static void
add_sums(Usage *usage, const Terms *terms, double rows)
{
	double *having = NEW_ARRAY(double, terms->terms.count);
	double words = MAX(usage->rows.total - usage->rows.words, 0);

	for (const Share *share = terms->shares.items;
		 share < terms->shares.items + terms->shares.count; share++)
		having[share->term] +=
			round(MAX(share->part, 0) *
				  (double) terms->summary->sums.groups.items[share->group].documents);
	for (int32_t term = 0; term < terms->terms.count; term++)
	{
		TermUsage *sums = &usage->terms[term];
		double count = MAX((double) terms->terms.items[term].count - sums->count, 0);
		double mean = MAX(count / MAX(having[term], 1), 1);

		sums->squares += round(count * (2 * mean - 1));
		sums->products += round(count * words / rows);
		host_check_interrupts_at((size_t) term);
	}
	usage->rows.words += words;
	usage->rows.squares += round(words * words / rows);
	host_free(having);
}

Usage
measure_usage(const Terms *terms)
{
	Usage usage = {NEW_ARRAY(TermUsage, terms->terms.count),
				   {.total = (double) total_words(terms)}};
	int64_t summed_rows = terms->summary->documents - add_sentences(&usage, terms);

	if (terms->summary->sums.members.count > 0)
		add_sums(&usage, terms, (double) MAX(summed_rows, 1));
	for (int32_t term = 0; term < terms->terms.count; term++)
		usage.terms[term].count = (double) terms->terms.items[term].count;
	return usage;
}

static Side
without(Side whole, Side part)
{
	return (Side){{MAX(whole.term.count - part.term.count, 0),
				   whole.term.squares - part.term.squares,
				   whole.term.products - part.term.products},
				  {whole.rows.total - part.rows.total,
				   whole.rows.words - part.rows.words,
				   whole.rows.squares - part.rows.squares}};
}

/* The number of rows of one length that would tell as much. */
static double
effective_rows(const RowLengths *rows)
{
	return rows->squares > 0 ? MAX(squared(rows->words) / rows->squares, 1) : 1;
}

/* The variance of the term's count among the rows, over that of words drawn singly. */
static double
clumping(const Side *side)
{
	double rate = side->term.count / side->rows.words;
	double by_chance =
		side->term.count * (1 - rate) * (1 - 1 / effective_rows(&side->rows));
	double found = side->term.squares - 2 * rate * side->term.products +
				   rate * rate * side->rows.squares;

	return by_chance > 0 ? MAX(found / by_chance, 1) : 1;
}

/* The arcsine steadies the variance only for many clumps, so a few get up to twice it.
 */
static double
variance(const Side *side, double clump)
{
	return clump * (1 + clump / (clump + side->term.count)) / side->rows.total;
}

static double
angle(const Side *side)
{
	double rest = side->rows.total - side->term.count;

	return rest > 0 ? 2 * portable_atan(sqrt(side->term.count / rest)) : M_PI;
}

double
usage_difference(const Usage *own, const Usage *others, bool is_included, int32_t term)
{
	Side a = {own->terms[term], own->rows};
	Side b = {others->terms[term], others->rows};

	if (is_included)
		b = without(b, a);
	if (a.rows.total <= 0 || b.rows.total <= 0 ||
		a.term.count * b.rows.total == b.term.count * a.rows.total)
		return 0;

	bool is_higher = a.term.count * b.rows.total > b.term.count * a.rows.total;
	const Side *more = is_higher ? &a : &b;
	const Side *less = is_higher ? &b : &a;
	double of_more = clumping(more);

	/* A side may lack a term just because it clumps, and a few rows cannot show that.
	 */
	double of_less = MAX(clumping(less), of_more);

	of_more += (of_less - of_more) / effective_rows(&more->rows);
	return (angle(&a) - angle(&b)) /
		   sqrt(variance(more, of_more) + variance(less, of_less));
}
