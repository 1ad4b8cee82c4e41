/*
 * Stems and stop words from the dictionaries of a text search configuration.
 */
#include "postgres.h"

#include "catalog/namespace.h"
#include "common/string.h"
#include "nodes/value.h"
#include "tsearch/ts_cache.h"
#include "utils/memutils.h"
#include "utils/varlena.h"

#include "base/memory.h"
#include "pg/services/stemmer.h"
#include "pg/values/strings.h"

/* The token types "asciiword" and "word" of PostgreSQL's parser. */
#define ASCII_WORD 1
#define OTHER_WORD 2

/* search_path must not matter, or the result could not be immutable. */
static Oid
find_configuration(const char *language)
{
	const char *name = from_utf8(language);
	List *parts;
	Oid configuration = InvalidOid;

	if (SplitIdentifierString(pstrdup(name), '.', &parts) && parts != NIL &&
		list_length(parts) <= 2)
	{
		char *schema = list_length(parts) == 2 ? linitial(parts) : "pg_catalog";

		configuration = get_ts_config_oid(
			list_make2(makeString(schema), makeString(llast(parts))), true);
	}
	return configuration;
}

List *
dictionaries_for(const Stemmer *stemmer, int token_type)
{
	return token_type < stemmer->type_count ? stemmer->dictionaries[token_type] : NIL;
}

Stemmer *
host_open_stemmer(const char *language)
{
	Oid configuration = find_configuration(language);

	if (!OidIsValid(configuration))
		return NULL;

	const TSConfigCacheEntry *entry = lookup_ts_config_cache(configuration);
	Stemmer *stemmer = NEW(Stemmer);

	stemmer->parser = entry->prsId;
	stemmer->type_count = entry->lenmap;
	stemmer->dictionaries = NEW_ARRAY(List *, entry->lenmap);
	for (int type = 0; type < entry->lenmap; type++)
		for (int i = 0; i < entry->map[type].len; i++)
			stemmer->dictionaries[type] =
				lappend_oid(stemmer->dictionaries[type], entry->map[type].dictIds[i]);
	stemmer->scratch = AllocSetContextCreate(CurrentMemoryContext, "crown stemmer",
											 ALLOCSET_SMALL_SIZES);
	return stemmer;
}

TSLexeme *
ask_dictionary(Oid dictionary, const char *word, DictSubState *state)
{
	TSDictionaryCacheEntry *entry = lookup_ts_dictionary_cache(dictionary);

	return (TSLexeme *) DatumGetPointer(FunctionCall4(
		&entry->lexize, PointerGetDatum(entry->dictData), PointerGetDatum(word),
		Int32GetDatum((int32) strlen(word)), PointerGetDatum(state)));
}

/* As in to_tsvector(), the first dictionary that knows the word decides. */
static const char *
lexize(const List *dictionaries, const char *word)
{
	ListCell *cell;

	foreach (cell, dictionaries)
	{
		const TSLexeme *lexemes =
			ask_dictionary(lfirst_oid(cell), word, &(DictSubState){.isend = false});

		if (lexemes == NULL)
			continue;
		if (lexemes->lexeme == NULL || (lexemes->flags & TSL_FILTER) == 0)
			return lexemes->lexeme;
		word = lexemes->lexeme;
	}
	return word;
}

const char *
host_stem(Stemmer *stemmer, const char *word)
{
	MemoryContextReset(stemmer->scratch);

	MemoryContext caller = MemoryContextSwitchTo(stemmer->scratch);
	const char *encoded = try_from_utf8(word);

	if (encoded)
	{
		const char *stem = lexize(
			dictionaries_for(stemmer, pg_is_ascii(word) ? ASCII_WORD : OTHER_WORD),
			encoded);

		word = stem ? to_utf8(stem) : NULL;
	}
	MemoryContextSwitchTo(caller);
	return word;
}
