/*
 * Two watched literals for each clause, and learning at the first unique implication
 * point.
 */
#include "layout/realize/clauses.h"

#define NO_CLAUSE (-1)
#define BUMP_GROWTH 1.08
#define MAX_BUMP 1e100

static Variable *
variable_of(const Clauses *clauses, int32_t literal)
{
	return &clauses->variables.items[literal / 2];
}

static int
value_of(const Clauses *clauses, int32_t literal)
{
	return variable_of(clauses, literal)->value * (literal % 2 ? -1 : 1);
}

static void
assign(Clauses *clauses, int32_t literal, int32_t reason)
{
	Variable *variable = variable_of(clauses, literal);

	variable->value = literal % 2 ? -1 : 1;
	variable->level = clauses->decisions.count;
	variable->reason = reason;
	APPEND(clauses->trail, literal);
}

static void
watch(Clauses *clauses, int32_t literal, int32_t clause)
{
	APPEND(variable_of(clauses, literal)->watches[literal % 2], clause);
}

/* The first two literals are watched. */
static int32_t
store_clause(Clauses *clauses, const IndexList *literals)
{
	int32_t clause = clauses->store.count;

	APPEND(clauses->store, literals->count);
	for (int32_t i = 0; i < literals->count; i++)
		APPEND(clauses->store, literals->items[i]);
	for (int32_t i = 0; i < 2 && literals->count > 1; i++)
		watch(clauses, literals->items[i], clause);
	return clause;
}

static IndexList
literals_of(const Clauses *clauses, int32_t clause)
{
	return (IndexList){&clauses->store.items[clause + 1], clauses->store.items[clause],
					   0};
}

void
clauses_add_choice(Clauses *clauses, int32_t count)
{
	clauses->learned.count = 0;
	for (int32_t i = 0; i < count; i++)
	{
		APPEND(clauses->learned, 2 * clauses->variables.count);
		APPEND(clauses->variables, (Variable){0});
	}
	store_clause(clauses, &clauses->learned);
}

void
clauses_decide(Clauses *clauses, int32_t literal)
{
	APPEND(clauses->decisions, clauses->trail.count);
	assign(clauses, literal, NO_CLAUSE);
}

/* Returns whether another literal is watched instead of the failed one. */
static bool
move_watch(Clauses *clauses, int32_t clause, int32_t failed)
{
	IndexList literals = literals_of(clauses, clause);

	clauses->steps++;
	if (literals.items[0] == failed)
		SWAP(int32_t, literals.items[0], literals.items[1]);
	if (value_of(clauses, literals.items[0]) > 0)
		return false;
	for (int32_t i = 2; i < literals.count; i++)
	{
		if (value_of(clauses, literals.items[i]) < 0)
			continue;
		SWAP(int32_t, literals.items[1], literals.items[i]);
		watch(clauses, literals.items[1], clause);
		return true;
	}
	return false;
}

static bool
visit_watches(Clauses *clauses, int32_t failed)
{
	IndexList *watches = &variable_of(clauses, failed)->watches[failed % 2];

	for (int32_t i = watches->count - 1; i >= 0; i--)
	{
		int32_t clause = watches->items[i];
		IndexList literals = literals_of(clauses, clause);

		if (move_watch(clauses, clause, failed))
			watches->items[i] = watches->items[--watches->count];
		else if (value_of(clauses, literals.items[0]) == 0)
			assign(clauses, literals.items[0], clause);
		else if (value_of(clauses, literals.items[0]) < 0)
		{
			clauses->conflict.count = 0;
			for (int32_t j = 0; j < literals.count; j++)
				APPEND(clauses->conflict, literals.items[j]);
			return false;
		}
	}
	return true;
}

bool
clauses_propagate(Clauses *clauses)
{
	while (clauses->propagated < clauses->trail.count)
		if (!visit_watches(clauses, clauses->trail.items[clauses->propagated++] ^ 1))
			return false;
	return true;
}

void
clauses_go_back(Clauses *clauses, int32_t level)
{
	if (level >= clauses->decisions.count)
		return;
	while (clauses->trail.count > clauses->decisions.items[level])
		variable_of(clauses, clauses->trail.items[--clauses->trail.count])->value = 0;
	clauses->decisions.count = level;
	clauses->propagated = clauses->trail.count;
}

/* Literals of earlier levels join the learned clause.  Returns how many others are new.
 */
static int32_t
mark_causes(Clauses *clauses, IndexList literals, int32_t first)
{
	int32_t count = 0;

	for (int32_t i = first; i < literals.count; i++)
	{
		Variable *variable = variable_of(clauses, literals.items[i]);

		if (variable->is_marked || variable->level == 0)
			continue;
		variable->is_marked = true;
		variable->activity += clauses->bump;
		if (variable->level == clauses->decisions.count)
			count++;
		else
			APPEND(clauses->learned, literals.items[i]);
	}
	clauses->steps += literals.count;
	return count;
}

/* Resolves the conflict until one literal of this level is left, which comes first. */
static void
resolve_conflict(Clauses *clauses)
{
	clauses->learned.count = 0;
	APPEND(clauses->learned, 0);

	int32_t open = mark_causes(clauses, clauses->conflict, 0);

	for (int32_t i = clauses->trail.count - 1; open > 0; i--)
	{
		Variable *variable = variable_of(clauses, clauses->trail.items[i]);

		if (!variable->is_marked)
			continue;
		variable->is_marked = false;
		clauses->learned.items[0] = clauses->trail.items[i] ^ 1;
		if (--open > 0)
			open += mark_causes(clauses, literals_of(clauses, variable->reason), 1);
	}
}

static bool
follows_from_marked(const Clauses *clauses, int32_t literal)
{
	if (variable_of(clauses, literal)->reason == NO_CLAUSE)
		return false;

	IndexList causes = literals_of(clauses, variable_of(clauses, literal)->reason);

	for (int32_t i = 1; i < causes.count; i++)
	{
		const Variable *cause = variable_of(clauses, causes.items[i]);

		if (!cause->is_marked && cause->level > 0)
			return false;
	}
	return true;
}

/* Drops the literals that the others imply, and clears the marks. */
static void
shorten_learned(Clauses *clauses)
{
	IndexList *learned = &clauses->learned;
	int32_t kept = 1;

	for (int32_t i = 1; i < learned->count; i++)
	{
		if (follows_from_marked(clauses, learned->items[i]))
			continue;
		SWAP(int32_t, learned->items[i], learned->items[kept]);
		kept++;
	}
	for (int32_t i = 1; i < learned->count; i++)
		variable_of(clauses, learned->items[i])->is_marked = false;
	learned->count = kept;
}

/* Brings the literal of the highest level from a place on to that place, and returns
 * the level. */
static int32_t
bring_latest_to(const Clauses *clauses, IndexList *literals, int32_t place)
{
	for (int32_t i = place + 1; i < literals->count; i++)
		if (variable_of(clauses, literals->items[i])->level >
			variable_of(clauses, literals->items[place])->level)
			SWAP(int32_t, literals->items[i], literals->items[place]);
	return place < literals->count ? variable_of(clauses, literals->items[place])->level
								   : 0;
}

static void
age_activities(Clauses *clauses)
{
	clauses->bump *= BUMP_GROWTH;
	if (clauses->bump < MAX_BUMP)
		return;
	for (int32_t i = 0; i < clauses->variables.count; i++)
		clauses->variables.items[i].activity /= MAX_BUMP;
	clauses->bump /= MAX_BUMP;
}

bool
clauses_learn(Clauses *clauses)
{
	clauses_go_back(clauses, bring_latest_to(clauses, &clauses->conflict, 0));
	if (clauses->decisions.count == 0)
		return false;
	resolve_conflict(clauses);
	shorten_learned(clauses);
	clauses_go_back(clauses, bring_latest_to(clauses, &clauses->learned, 1));
	assign(clauses, clauses->learned.items[0],
		   store_clause(clauses, &clauses->learned));
	age_activities(clauses);
	return true;
}
