/*
 * Stems and stop words from the dictionaries of a text search configuration.
 */
#include "postgres.h"

#include "catalog/namespace.h"
#include "common/string.h"
#include "nodes/value.h"
#include "tsearch/ts_cache.h"
#include "tsearch/ts_public.h"
#include "utils/memutils.h"
#include "utils/varlena.h"

#include "base/memory.h"
#include "pg/strings.h"

/* The token types "asciiword" and "word" of PostgreSQL's parser. */
#define ASCII_WORD 1
#define OTHER_WORD 2

struct Stemmer
{
	List *ascii_dictionaries;
	List *other_dictionaries;
	MemoryContext scratch;
};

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

static List *
dictionaries_for(Oid configuration, int token_type)
{
	const TSConfigCacheEntry *entry = lookup_ts_config_cache(configuration);
	List *dictionaries = NIL;

	for (int i = 0; token_type < entry->lenmap && i < entry->map[token_type].len; i++)
		dictionaries = lappend_oid(dictionaries, entry->map[token_type].dictIds[i]);
	return dictionaries;
}

Stemmer *
host_open_stemmer(const char *language)
{
	Oid configuration = find_configuration(language);

	if (!OidIsValid(configuration))
		return NULL;

	Stemmer *stemmer = NEW(Stemmer);

	stemmer->ascii_dictionaries = dictionaries_for(configuration, ASCII_WORD);
	stemmer->other_dictionaries = dictionaries_for(configuration, OTHER_WORD);
	stemmer->scratch = AllocSetContextCreate(CurrentMemoryContext, "crown stemmer",
											 ALLOCSET_SMALL_SIZES);
	return stemmer;
}

/* As in to_tsvector(), the first dictionary that knows the word decides. */
static const char *
lexize(const List *dictionaries, const char *word)
{
	ListCell *cell;

	foreach (cell, dictionaries)
	{
		TSDictionaryCacheEntry *dictionary =
			lookup_ts_dictionary_cache(lfirst_oid(cell));
		DictSubState state = {.isend = false};
		const TSLexeme *lexemes = (TSLexeme *) DatumGetPointer(
			FunctionCall4(&dictionary->lexize, PointerGetDatum(dictionary->dictData),
						  PointerGetDatum(word), Int32GetDatum((int32) strlen(word)),
						  PointerGetDatum(&state)));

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
		const char *stem = lexize(pg_is_ascii(word) ? stemmer->ascii_dictionaries
													: stemmer->other_dictionaries,
								  encoded);

		word = stem ? to_utf8(stem) : NULL;
	}
	MemoryContextSwitchTo(caller);
	return word;
}
