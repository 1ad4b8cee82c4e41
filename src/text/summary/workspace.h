/*
 * What all summaries of one statement share, so that each of many groups stays small,
 * and lists of words are prepared once.
 */
#ifndef CROWN_TEXT_WORKSPACE_H
#define CROWN_TEXT_WORKSPACE_H

#include "base/names.h"
#include "text/reading/lexicon.h"
#include "text/summary/sentence_log.h"
#include "text/summary/spelling.h"

typedef struct Workspace
{
	Scope *scope;
	Names spellings; /* the tokens of all logs number these; the first is OTHER_WORD */
	Spill *spill;

	Scope *lexicon_scope;
	Lexicon *lexicon; /* the last that was asked for */

	/* For each spelling.  A pass over a small log must not pay for all of them. */
	LIST_OF(int64_t) counts;
	bool has_counts; /* else they are all 0 */
	IndexList values;
	LIST_OF(uint64_t) hashes; /* as far as they were asked for */
} Workspace;

/* The spellings of one log, in no order, and how often each occurs. */
typedef struct Census
{
	IndexList spellings;
	int64_t *counts;
	double max_weight; /* of a row */
	bool has_joints;   /* whether any token is joined */
} Census;

/* It belongs to the current scope. */
extern Workspace *workspace_create(void);

/* As names_add() and names_add_queued(). */
extern int32_t workspace_add_spelling(Workspace *workspace, const char *name,
									  size_t length);
extern void workspace_add_spellings(Workspace *workspace, NameQueue *queue,
									int32_t *numbers);

/* Valid until one is asked for under other options. */
extern Lexicon *workspace_lexicon(Workspace *workspace, const CountingOptions *options);

extern Census take_census(Workspace *workspace, const SentenceLog *log);

/*
 * Turns a value for each entry of a census into an array by spelling.  That is valid
 * until the next call.
 */
extern const int32_t *spread_values(Workspace *workspace, const Census *census,
									const int32_t *values);

static inline Spelling
workspace_spelling(const Workspace *workspace, int32_t number)
{
	return spelling_of_name(names_get(&workspace->spellings, number),
							names_length(&workspace->spellings, number));
}

#endif
