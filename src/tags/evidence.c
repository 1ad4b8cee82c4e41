#include "tags/evidence.h"

#include <math.h>

#include "base/elementary.h"

/* One side of a patch's border, in people of equal weight. */
typedef struct Turnout
{
	double votes;
	double most_votes;
	double due; /* in proportion to the other side's */
} Turnout;

static double
surprise(double seen, double expected)
{
	return seen > 0 && expected > 0 ? seen * portable_log(seen / expected) : 0;
}

static double
log_likelihood_ratio(Turnout side, double expected)
{
	return surprise(side.votes, expected) +
		   surprise(side.most_votes - side.votes, side.most_votes - expected);
}

/*
 * Chance brings a patch so many votes or more with a probability of exp(-ratio) times
 * this, by the saddlepoint approximation.  It is the one for a continuous sum.  Whole
 * votes overshoot a threshold, and so pass it as rarely, on average over the patches.
 */
static double
tail_factor(Turnout in, Turnout out)
{
	double others = MAX(out.votes, 0.5);
	double variance =
		in.votes * others / (in.votes + others) * MAX(1 - in.votes / in.most_votes, 0);
	double tilt = portable_log(in.votes * out.due / (others * in.due));

	return 1 / MAX(sqrt(2 * M_PI * variance) * tilt, 1);
}

/* Kish's effective size: unequal weights tell as much as fewer equal ones. */
static Turnout
find_turnout(double votes, double due, Side side, double voters_weight)
{
	double weight = MAX(side.weight, voters_weight);

	return (Turnout){votes / weight, side.most_votes / weight, due / weight};
}

Verdict
weigh_votes(const CellCounts *patch, const CellCounts *total, const Due *due,
			int sample)
{
	double votes = (double) patch->votes[sample] / ONE_PERSON;
	double all_votes = (double) total->votes[sample] / ONE_PERSON;
	double share = due->votes[sample];

	if (votes <= (MIN_PEOPLE - 1) * due->inside.weight ||
		votes < MIN_LIFT * share * all_votes)
		return (Verdict){.chance = 1};

	/* A few heavy voters are no more than a few. */
	Turnout in =
		find_turnout(votes, share, due->inside,
					 (double) patch->squares[sample] / (double) patch->votes[sample]);
	Turnout out = find_turnout(all_votes - votes, 1 - share, due->outside, 0);

	if (in.votes <= MIN_PEOPLE - 1)
		return (Verdict){.chance = 1};

	double rate = (in.votes + out.votes) / (in.due + out.due);
	double ratio = log_likelihood_ratio(in, rate * in.due) +
				   log_likelihood_ratio(out, rate * out.due);

	return (Verdict){ratio, portable_exp(-ratio) * tail_factor(in, out)};
}
