/*
 * Reads the spellings of an undecided row again, in the language of its corpus.
 */
#include "text/reading/lexicon.h"

#include "text/languages/inflection.h"
#include "text/languages/negators.h"
#include "text/reading/keys.h"
#include "text/reading/word_lists.h"

static bool
is_named(Lexicon *lexicon, const Spelling *spelling)
{
	return lexicon->named &&
		   has_name(&lexicon->named->names,
					lower_case(&lexicon->form, spelling->text, spelling->length, ""));
}

static bool
is_in_script_of(const Language *language, const Spelling *spelling)
{
	return language->scripts >> script_of_word(spelling->text, spelling->length) & 1;
}

/* The spelling becomes the word that lexicon->reread names, or loses its length. */
static void
read_anew(Lexicon *lexicon, Language *language, Spelling *spelling)
{
	Spelling anew;

	if (lexicon_read(lexicon, language, lexicon->reread.data, lexicon->reread.length,
					 &anew) != RULING_YES)
		anew = (Spelling){.text = ""};
	*spelling = (Spelling){language->code, anew.text, anew.length, spelling->key};
}

/* Its neighbours are gone, so a function word cannot stand out as a name. */
void
lexicon_reread(Lexicon *lexicon, Language *language, Spelling *spelling)
{
	if (spelling->length == 0 || memchr(spelling->text, ' ', spelling->length) ||
		!is_in_script_of(language, spelling))
		return;
	spelling->tag = language->code;

	/* Only a damaged summary has a text that starts with one of the marks. */
	if ((uint8_t) spelling->text[0] < ' ' || is_named(lexicon, spelling))
		return;
	bytes_assign(&lexicon->reread, spelling->text, spelling->length);
	read_anew(lexicon, language, spelling);
}

static uint16_t
roles_in(Lexicon *lexicon, Language *language, const char *word, size_t length)
{
	const Negators *negators = language_negators(language);
	uint16_t roles =
		flags_of_word(language, word, length, &lexicon->scratch) & WORD_FUNCTION
			? ROLE_FUNCTION
			: 0;

	return negators ? roles | roles_of_entry(negators,
											 find_role_entry(negators, word, length,
															 &lexicon->scratch))
					: roles;
}

/* Names the word with the plain form of the language's negator that the text starts
 * with. */
static void
name_negated(Lexicon *lexicon, Language *language, const char *text, size_t negator,
			 const Spelling *word)
{
	const Negators *negators = language_negators(language);
	int32_t entry = find_role_entry(negators, text, negator - 1, &lexicon->scratch);
	Bytes *name = &lexicon->reread;

	bytes_assign(name, &(char){NEGATED_MARK}, 1);
	bytes_append_string(
		name, names_get(&negators->names, negators->entries.items[entry].plain));
	bytes_append(name, " ", 1);
	if (is_named(lexicon, word))
		bytes_append(name, &(char){KEPT_MARK}, 1);
	bytes_append(name, word->text, word->length);
}

bool
lexicon_reread_negated(Lexicon *lexicon, Language *language, Spelling *spelling)
{
	const char *text = spelling->text;
	size_t negator =
		negator_length(lexicon, language_of_tag(spelling->tag), text, spelling->length);

	if (negator == 0 || (uint8_t) text[negator] < ' ' || is_named(lexicon, spelling))
		return false;

	Spelling word = {spelling->tag, text + negator, spelling->length - negator, NULL};
	uint16_t roles = roles_in(lexicon, language, text, negator - 1);

	/* A negator that the corpus does not know stays with the row's own language. */
	if (!(roles & (ROLE_NEGATOR | ROLE_FUNCTION)) || !is_in_script_of(language, &word))
	{
		language = language_of_spelling(lexicon, spelling);
		roles = roles_in(lexicon, language, text, negator - 1);
		if (!(roles & ROLE_NEGATOR))
			return true;
	}

	bool is_function_word = (roles_in(lexicon, language, word.text, word.length) &
							 (ROLE_FUNCTION | ROLE_NEGATABLE)) == ROLE_FUNCTION;

	if (!(roles & ROLE_NEGATOR) || is_function_word)
	{
		*spelling = word;
		lexicon_reread(lexicon, language, spelling);
		return true;
	}
	name_negated(lexicon, language, text, negator, &word);
	read_anew(lexicon, language, spelling);
	return true;
}
