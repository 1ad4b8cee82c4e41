/*
 * Runs a text through a configuration's parser and dictionaries.  to_tsvector() does
 * the same, but forgets which words of the text a lexeme came from, and a cloud shows
 * those.
 */
#include "postgres.h"

#include "tsearch/ts_cache.h"
#include "utils/fmgroids.h"
#include "utils/memutils.h"

#include "base/unicode.h"
#include "pg/services/stemmer.h"
#include "pg/values/strings.h"

typedef struct ParsedToken
{
	int type;
	const char *word; /* in lower case, and in the database's encoding */
	size_t start;     /* in the UTF-8 */
	size_t end;
} ParsedToken;

typedef LIST_OF(ParsedToken) TokenList;

bool
host_has_default_parser(Stemmer *stemmer)
{
	return lookup_ts_parser_cache(stemmer->parser)->startOid == F_PRSD_START;
}

/* Where a token lies in the UTF-8.  A parser need not give a pointer into its text. */
static const char *
locate_token(const char *text, const TokenList *earlier, const char *word,
			 bool is_inside)
{
	const ParsedToken *last =
		earlier->count > 0 ? &earlier->items[earlier->count - 1] : NULL;
	const char *found = last && !is_inside ? strstr(text + last->end, word) : NULL;

	return found ? found : strstr(text + (last ? last->start : 0), word);
}

static TokenList
parse_tokens(const Stemmer *stemmer, const char *text)
{
	TSParserCacheEntry *parser = lookup_ts_parser_cache(stemmer->parser);
	char *encoded = from_utf8_with_gaps(text);
	Datum state = FunctionCall2(&parser->prsstart, PointerGetDatum(encoded),
								Int32GetDatum((int32) strlen(encoded)));
	TokenList tokens = {0};
	Bytes lower = {0};
	char *last_start = NULL;
	char *start;
	int length;

	for (int type; (type = DatumGetInt32(FunctionCall3(&parser->prstoken, state,
													   PointerGetDatum(&start),
													   PointerGetDatum(&length)))) > 0;
		 last_start = start)
	{
		const char *word = to_utf8(pnstrdup(start, (size_t) length));
		const char *found = locate_token(text, &tokens, word, start == last_start);

		host_check_interrupts();
		if (found == NULL || length == 0)
			continue;

		const char *lowered = try_from_utf8(lower_case(&lower, word, strlen(word), ""));

		APPEND(tokens, (ParsedToken){type, pstrdup(lowered ? lowered : from_utf8(word)),
									 (size_t) (found - text),
									 (size_t) (found - text) + strlen(word)});
	}
	FunctionCall1(&parser->prsend, state);
	return tokens;
}

/*
 * A thesaurus asks for more tokens, and may answer after any of them.  Returns its last
 * answer, and moves the place to the token that ended it.
 */
static TSLexeme *
continue_phrase(const Stemmer *stemmer, Oid dictionary, DictSubState *state,
				const TokenList *tokens, int32_t *place)
{
	TSLexeme *answer = NULL;

	for (int32_t next = *place + 1; next < tokens->count && state->getnext; next++)
	{
		List *dictionaries = dictionaries_for(stemmer, tokens->items[next].type);

		if (dictionaries == NIL)
			continue;
		if (!list_member_oid(dictionaries, dictionary))
			break;
		state->getnext = false;

		TSLexeme *lexemes = ask_dictionary(dictionary, tokens->items[next].word, state);

		if (lexemes)
		{
			answer = lexemes;
			*place = next;
		}
	}
	return answer;
}

/* The first dictionary that knows the token, or a phrase that it starts, decides. */
static TSLexeme *
lexize(const Stemmer *stemmer, const TokenList *tokens, int32_t *place)
{
	const char *word = tokens->items[*place].word;
	ListCell *cell;

	foreach (cell, dictionaries_for(stemmer, tokens->items[*place].type))
	{
		DictSubState state = {.isend = false};
		TSLexeme *lexemes = ask_dictionary(lfirst_oid(cell), word, &state);
		TSLexeme *phrase =
			continue_phrase(stemmer, lfirst_oid(cell), &state, tokens, place);

		if (phrase)
			return phrase;
		if (lexemes && (lexemes->lexeme == NULL || (lexemes->flags & TSL_FILTER) == 0))
			return lexemes;
		if (lexemes)
			word = lexemes->lexeme;
	}
	return NULL;
}

/* The parts of a compound have one variant.  A thesaurus puts each word in a new place.
 */
static bool
is_compound(const TSLexeme *lexemes)
{
	for (const TSLexeme *next = lexemes + 1; next->lexeme; next++)
		if (next->nvariant == next[-1].nvariant && (next->flags & TSL_ADDPOS) == 0)
			return true;
	return false;
}

static void
add_lexemes(LexemeList *list, const TSLexeme *lexemes, Lexeme entry)
{
	entry.key = to_utf8(lexemes->lexeme);
	if (!is_compound(lexemes))
	{
		for (lexemes++; lexemes->lexeme && (lexemes->flags & TSL_ADDPOS); lexemes++)
			entry.key = psprintf("%s %s", entry.key, to_utf8(lexemes->lexeme));
		APPEND(*list, entry);
		return;
	}
	for (const TSLexeme *part = lexemes; part->lexeme; part++)
	{
		const TSLexeme *first = lexemes;

		while (strcmp(first->lexeme, part->lexeme) != 0)
			first++;
		entry.key = to_utf8(part->lexeme);
		entry.is_part = true;
		if (first == part)
			APPEND(*list, entry);
	}
}

void
host_parse(Stemmer *stemmer, const char *text, LexemeList *lexemes)
{
	MemoryContextReset(stemmer->scratch);

	MemoryContext caller = MemoryContextSwitchTo(stemmer->scratch);
	TokenList tokens = parse_tokens(stemmer, text);
	size_t done = 0;

	*lexemes = (LexemeList){0};
	for (int32_t place = 0; place < tokens.count; place++)
	{
		size_t start = tokens.items[place].start;

		/* The parts of a hyphenated word or a URL count only if the whole did not. */
		const TSLexeme *found = start >= done ? lexize(stemmer, &tokens, &place) : NULL;

		if (found)
			done = tokens.items[place].end;
		if (found && found->lexeme)
			add_lexemes(lexemes, found, (Lexeme){start, done, NULL, false});
		host_check_interrupts();
	}
	MemoryContextSwitchTo(caller);
}
