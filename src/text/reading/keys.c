#include "text/reading/keys.h"

#include "text/languages/inflection.h"
#include "text/languages/negators.h"

#define NO_LANGUAGE (MAX_LANGUAGES - 1)

LanguageLists *
lists_of(Lexicon *lexicon, const Language *language)
{
	LanguageLists **lists =
		&lexicon->lists[language && !lexicon->configuration ? language->number
															: NO_LANGUAGE];

	if (*lists == NULL)
	{
		Scope *caller = host_switch_scope(lexicon->scope);
		LanguageLists *created = NEW(LanguageLists);

		if (lexicon->configuration)
			created->stemmer = lexicon->configuration;
		else if (language && lexicon->options->stemming == STEMMING_STEMS)
			created->stemmer = host_open_stemmer(language->names.items[0]);
		*lists = created;
		host_switch_scope(caller);
	}
	return *lists;
}

bool
find_key(Lexicon *lexicon, Language *language, const char *word, size_t length)
{
	Stemmer *stemmer = lists_of(lexicon, language)->stemmer;
	Bytes *key = &lexicon->key;
	bool is_fixed =
		word[0] == '#' || word[0] == '@' ||
		(lexicon->options->stemming == STEMMING_NONE && !lexicon->configuration);

	if (language && !stemmer && !is_fixed)
	{
		inflection_key(language, word, length, key);
		return true;
	}
	lower_case(key, word, length, language && language->has_dotless_i ? "tr" : "");
	if (is_fixed)
		return true;
	drop_punctuation(key);

	const char *stem = stemmer ? host_stem(stemmer, key->data) : key->data;

	if (stem == NULL || stem[0] == '\0')
		return false;
	if (stem != key->data)
		bytes_assign(key, stem, strlen(stem));
	return true;
}

bool
lexicon_strip(Lexicon *lexicon, Language *language, const char **start,
			  const char **end)
{
	if (language)
		strip_clitics(language, start, end, &lexicon->scratch);
	else if (*end - *start > 2 && starts_with(*end - 2, *end, "'s"))
		*end -= 2;
	while (*start < *end && **start == '_')
		(*start)++;
	while (*start < *end && (*end)[-1] == '_')
		(*end)--;
	return *start < *end;
}

size_t
negator_length(Lexicon *lexicon, Language *language, const char *text, size_t length)
{
	const char *space = lexicon->negates ? memchr(text, ' ', length) : NULL;

	if (space == NULL || space + 1 == text + length)
		return 0;

	/* An undecided row may leave the negator of any language. */
	if (lexicon->finds_language &&
		languages_with_negator(text, (size_t) (space - text)))
		return (size_t) (space + 1 - text);
	return plain_negator_length(negating_language(lexicon, language), text, length,
								&lexicon->scratch);
}

const char *
negate_key(Lexicon *lexicon, const char *key)
{
	bytes_assign(&lexicon->scratch, &(char){NEGATED_MARK}, 1);
	bytes_append_string(&lexicon->scratch, key);
	return bytes_assign(&lexicon->key, lexicon->scratch.data, lexicon->scratch.length);
}

Language *
language_of_spelling(const Lexicon *lexicon, const Spelling *spelling)
{
	Language *language = language_of_tag(spelling->tag);

	return language ? language
					: lexicon->languages
						  .of[script_of_word(spelling->text, spelling->length)];
}

const Bytes *
lexicon_form(Lexicon *lexicon, const Spelling *spelling)
{
	Language *language = language_of_spelling(lexicon, spelling);

	if (lexicon->pieces)
		lower_case(&lexicon->form, spelling->text, spelling->length,
				   lexicon->pieces->locale);
	else if (language && lexicon->options->stemming == STEMMING_INFLECTIONS &&
			 is_listed_acronym(language, spelling->text, spelling->length,
							   &lexicon->scratch))
		bytes_assign(&lexicon->form, spelling->text, spelling->length);
	else
		lower_case(&lexicon->form, spelling->text, spelling->length,
				   language && language->has_dotless_i ? "tr" : "");
	return &lexicon->form;
}

/* The dictionaries may have changed since.  A part of a compound is its own key. */
static const char *
configured_key(Lexicon *lexicon, const Spelling *spelling)
{
	const char *text =
		bytes_assign(&lexicon->scratch, spelling->text, spelling->length);
	LexemeList lexemes = {0};

	if (strcmp(text, spelling->key) != 0)
		host_parse(lexicon->configuration, text, &lexemes);
	if (lexemes.count != 1 || lexemes.items[0].is_part)
		return spelling->key;
	return bytes_assign(&lexicon->key, lexemes.items[0].key,
						strlen(lexemes.items[0].key));
}

static const char *
affirmed_key(Lexicon *lexicon, const Spelling *spelling)
{
	if (spelling->key && lexicon->configuration)
		return configured_key(lexicon, spelling);

	/* A word that was counted stays, even if a dictionary now stops it. */
	find_key(lexicon, language_of_spelling(lexicon, spelling), spelling->text,
			 spelling->length);
	return lexicon->key.data;
}

const char *
lexicon_key(Lexicon *lexicon, const Spelling *spelling)
{
	if (lexicon->pieces)
		return lower_case(&lexicon->key, spelling->text, spelling->length,
						  lexicon->pieces->locale);
	if (spelling->key && (lexicon->options->is_from_version_1 || !lexicon->is_known))
		return spelling->key;
	if (!lexicon->negates)
		return affirmed_key(lexicon, spelling);

	size_t negator = negator_length(lexicon, language_of_spelling(lexicon, spelling),
									spelling->text, spelling->length);
	Spelling word = {spelling->tag, spelling->text + negator,
					 spelling->length - negator, spelling->key};

	if (negator == 0)
		return affirmed_key(lexicon, spelling);
	if (word.key && word.key[0] == NEGATED_MARK)
		word.key++;
	return negate_key(lexicon, affirmed_key(lexicon, &word));
}
