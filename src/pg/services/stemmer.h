/*
 * A text search configuration, as stemmer.c and text_search.c share it.
 */
#ifndef CROWN_PG_STEMMER_H
#define CROWN_PG_STEMMER_H

#include "nodes/pg_list.h"
#include "tsearch/ts_public.h"

#include "base/host.h"

struct Stemmer
{
	Oid parser;
	int type_count;
	List **dictionaries; /* by token type */
	MemoryContext scratch;
};

extern List *dictionaries_for(const Stemmer *stemmer, int token_type);

/* The word is in the database's encoding.  NULL if the dictionary does not know it. */
extern TSLexeme *ask_dictionary(Oid dictionary, const char *word, DictSubState *state);

#endif
