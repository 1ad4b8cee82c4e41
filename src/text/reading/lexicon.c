#include "text/reading/lexicon.h"

#include "base/limits.h"
#include "text/languages/inflection.h"
#include "text/languages/negators.h"
#include "text/markup/scanner.h"
#include "text/reading/segmenter.h"

#define NO_LANGUAGE (MAX_LANGUAGES - 1)

static LanguageLists *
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

/* Writes to lexicon->key.  Returns false if a dictionary of PostgreSQL stops the word.
 */
static bool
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

/* Of the negator and its space, if the text is that of a negated word; else 0. */
static size_t
negator_length(Lexicon *lexicon, Language *language, const char *text, size_t length)
{
	return lexicon->negates ? plain_negator_length(negating_language(lexicon, language),
												   text, length, &lexicon->scratch)
							: 0;
}

/* Writes to lexicon->key, which the key may be. */
static const char *
negate_key(Lexicon *lexicon, const char *key)
{
	bytes_assign(&lexicon->scratch, &(char){NEGATED_MARK}, 1);
	bytes_append_string(&lexicon->scratch, key);
	return bytes_assign(&lexicon->key, lexicon->scratch.data, lexicon->scratch.length);
}

/* The keys of the words in an entry of a list, with PHRASE_JOINT between them. */
static const char *
keys_of_entry(Lexicon *lexicon, Language *language, Segments *segments,
			  const char *entry, Bytes *keys)
{
	size_t negator = negator_length(lexicon, language, entry, strlen(entry));
	Scanner scanner = {.next = entry + negator, entry + strlen(entry)};
	Chunk chunk;

	bytes_assign(keys, "", 0);
	while (scan_chunk(&scanner, &chunk))
	{
		segment_chunk(segments, chunk.bytes, chunk.length);
		for (int32_t i = 0; i < segments->words.count; i++)
		{
			const char *word =
				segments->clean.text.data + segments->words.items[i].start;
			const char *end = segments->clean.text.data + segments->words.items[i].end;

			if (!lexicon_strip(lexicon, language, &word, &end))
				continue;
			find_key(lexicon, language, word, (size_t) (end - word));
			if (negator > 0 && keys->length == 0)
				negate_key(lexicon, lexicon->key.data);
			bytes_append(keys, &(char){PHRASE_JOINT}, keys->length > 0);
			bytes_append(keys, lexicon->key.data, lexicon->key.length);
		}
		host_check_interrupts();
	}
	return keys->data;
}

static void
add_each_key(Names *names, const char *keys)
{
	for (size_t length; *keys != '\0'; keys += length + (keys[length] != '\0'))
	{
		length = strcspn(keys, (char[]){PHRASE_JOINT, '\0'});
		names_add(names, keys, length);
	}
}

static void
prepare_lists(Lexicon *lexicon, Language *language, LanguageLists *lists)
{
	const CountingOptions *options = lexicon->options;
	Scope *caller = host_switch_scope(lexicon->scope);
	Segments segments = {0};
	Bytes keys = {0};

	for (int32_t i = 0; i < options->stop_words.count; i++)
		add_each_key(&lists->stopped,
					 keys_of_entry(lexicon, language, &segments,
								   options->stop_words.items[i], &keys));
	for (int32_t i = 0; i < options->vocabulary.count; i++)
	{
		keys_of_entry(lexicon, language, &segments, options->vocabulary.items[i],
					  &keys);
		names_add(&lists->vocabulary, keys.data, keys.length);
		if (!options->phrases)
			add_each_key(&lists->vocabulary, keys.data);
	}
	for (int32_t i = 0; lexicon->named && i < lexicon->named->words.count; i++)
	{
		const NamedWord *word = &lexicon->named->words.items[i];

		if (word->label == NULL || strcmp(word->label, word->text) == 0)
			continue;
		keys_of_entry(lexicon, language, &segments, word->text, &keys);

		/* "C#" must not stand for "C". */
		if (segments.words.count == 1 && segments.gap_after == GAP_SPACE &&
			segments.words.items[0].start == 0 &&
			names_add(&lists->synonyms, keys.data, keys.length) ==
				lists->synonym_places.count)
			APPEND(lists->synonym_places, i);
	}
	lists->is_ready = true;
	host_switch_scope(caller);
}

/* It may overwrite lexicon->key. */
static const LanguageLists *
ready_lists(Lexicon *lexicon, Language *language)
{
	LanguageLists *lists = lists_of(lexicon, language);

	if (!lists->is_ready)
		prepare_lists(lexicon, language, lists);
	return lists;
}

static Language *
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

static bool
has_name(const Names *names, const char *name)
{
	return names_count(names) > 0 && names_find(names, name, strlen(name)) != NO_NAME;
}

bool
lexicon_admits(Lexicon *lexicon, const char *key, const Spelling *spelling)
{
	if (lexicon->options->vocabulary.items == NULL)
		return true;
	if (lexicon->pieces)
		return admits_piece(lexicon->pieces, spelling->text, spelling->length);

	const Names *keys =
		&ready_lists(lexicon, language_of_spelling(lexicon, spelling))->vocabulary;

	/* ICU may cut an entry otherwise than it did in its sentence, so forms count too.
	 */
	return has_name(keys, key) || (key[0] == NEGATED_MARK && has_name(keys, key + 1)) ||
		   has_name(&lexicon->vocabulary_forms,
					lower_case(&lexicon->form, spelling->text, spelling->length, ""));
}

/* Writes the key of a spelling that was just read to lexicon->key. */
static bool
find_own_key(Lexicon *lexicon, Language *language, const Spelling *spelling)
{
	if (spelling->key == NULL)
		return find_key(lexicon, language, spelling->text, spelling->length);
	bytes_assign(&lexicon->key, spelling->key, strlen(spelling->key));
	return true;
}

/* A word of keep_words, or what a synonym counts as. */
static Ruling
read_named(Lexicon *lexicon, Language *language, const char *word, bool is_kept,
		   Spelling *spelling)
{
	const LanguageLists *lists = ready_lists(lexicon, language);

	*spelling = (Spelling){language ? language->code : TAG_OF_OPTIONS, word,
						   strlen(word), NULL};
	lexicon_key(lexicon, spelling);
	return is_kept || !has_name(&lists->stopped, lexicon->key.data) ? RULING_YES
																	: RULING_NO;
}

/* Follows the user's stop words and synonyms, by lexicon->key. */
static Ruling
apply_lists(Lexicon *lexicon, Language *language, Ruling ruling, Spelling *spelling)
{
	const LanguageLists *lists = lists_of(lexicon, language);

	if (has_name(&lists->stopped, lexicon->key.data))
		return RULING_NO;

	int32_t synonym =
		names_find(&lists->synonyms, lexicon->key.data, lexicon->key.length);

	if (synonym == NO_NAME || ruling != RULING_YES)
		return ruling;

	const NamedWord *named =
		&lexicon->named->words.items[lists->synonym_places.items[synonym]];

	return read_named(lexicon, language, named->label, named->is_kept, spelling);
}

/* A negator bears on no function word but one that then has a meaning: "not like". */
static Ruling
read_word(Lexicon *lexicon, Language *language, const char *word, size_t length,
		  bool is_negated, Spelling *spelling)
{
	if (word[0] == KEPT_MARK || word[0] == SYNONYM_MARK)
		return read_named(lexicon, language, word + 1, word[0] == KEPT_MARK, spelling);

	const CountingOptions *options = lexicon->options;
	const LanguageLists *lists = ready_lists(lexicon, language);
	const char *mark = lexicon->configuration ? memchr(word, KEY_MARK, length) : NULL;
	const char *end = mark ? mark : word + length;
	const char *key = mark && mark[1] != '\0' ? mark + 1 : NULL;

	if (mark ? !key && !is_negated : !lexicon_strip(lexicon, language, &word, &end))
		return RULING_NO;
	*spelling = (Spelling){language ? language->code : TAG_OF_OPTIONS, word,
						   (size_t) (end - word), key};

	Ruling ruling = judge_word(options, is_negated ? NULL : language, word,
							   spelling->length, &lexicon->scratch);

	/* Without these, the key can wait for the analysis. */
	if (ruling == RULING_NO ||
		(!lists->stemmer && options->stop_words.count == 0 &&
		 options->synonyms.count == 0 && !options->vocabulary.items))
		return ruling;
	if (!find_own_key(lexicon, language, spelling) && ruling == RULING_YES &&
		!is_negated)
		return RULING_NO;
	return apply_lists(lexicon, language, ruling, spelling);
}

/* The text is a plain negator, a space and a word.  What stops that word stops both. */
static Ruling
read_negated(Lexicon *lexicon, Language *language, const char *text, size_t length,
			 Spelling *spelling)
{
	size_t negator = strcspn(text, " ") + 1;
	Bytes *name = &lexicon->negated;

	if (length == 0 ||
		read_word(lexicon, language, text + negator, length - negator, true,
				  spelling) == RULING_NO ||
		negator + spelling->length > MAX_WORD_CHARACTERS)
		return RULING_NO;
	bytes_assign(name, text, negator);
	bytes_append(name, spelling->text, spelling->length);
	spelling->length = name->length;
	if (spelling->key)
	{
		bytes_append(name, (char[]){'\0', NEGATED_MARK}, 2);
		bytes_append_string(name, spelling->key);
		spelling->key = name->data + spelling->length + 1;
	}
	spelling->text = name->data;
	if (spelling->key)
		find_own_key(lexicon, language, spelling);
	else
		lexicon_key(lexicon, spelling);
	return apply_lists(lexicon, language, RULING_YES, spelling);
}

static Ruling
read_piece(Lexicon *lexicon, const char *piece, size_t length, Spelling *spelling)
{
	*spelling = (Spelling){TAG_OF_OPTIONS, piece, length, NULL};
	return judge_piece(lexicon->pieces, &spelling->text, &spelling->length) ? RULING_YES
																			: RULING_NO;
}

Ruling
lexicon_read(Lexicon *lexicon, Language *language, const char *word, size_t length,
			 Spelling *spelling)
{
	Ruling ruling =
		lexicon->pieces ? read_piece(lexicon, word, length, spelling)
		: word[0] == NEGATED_MARK
			? read_negated(lexicon, language, word + 1, length - 1, spelling)
			: read_word(lexicon, language, word, length, false, spelling);

	/* Phrases are judged by the counts of their words, so with them all are kept. */
	if (ruling != RULING_NO && !lexicon->options->phrases &&
		!lexicon_admits(lexicon, lexicon->key.data, spelling))
		spelling->length = 0;
	return ruling;
}

static bool
is_named(Lexicon *lexicon, const Spelling *spelling)
{
	return lexicon->named &&
		   has_name(&lexicon->named->names,
					lower_case(&lexicon->form, spelling->text, spelling->length, ""));
}

/* Its neighbours are gone, so a function word cannot stand out as a name. */
void
lexicon_reread(Lexicon *lexicon, Language *language, Spelling *spelling)
{
	Spelling anew;

	/* A negated word has a space, and the negator of the language that it was read in.
	 */
	if (spelling->length == 0 || memchr(spelling->text, ' ', spelling->length) ||
		!(language->scripts >> script_of_word(spelling->text, spelling->length) & 1))
		return;
	spelling->tag = language->code;

	/* Only a damaged summary has a text that starts with one of the marks. */
	if ((uint8_t) spelling->text[0] < ' ' || is_named(lexicon, spelling))
		return;
	if (lexicon_read(lexicon, language,
					 bytes_assign(&lexicon->reread, spelling->text, spelling->length),
					 spelling->length, &anew) != RULING_YES)
		anew = (Spelling){.text = ""};
	spelling->text = anew.text;
	spelling->length = anew.length;
}

/* crown's function words are added where a configuration stops the same kind of words.
 */
static Language *
language_like(Stemmer *configuration)
{
	if (!host_stem(configuration, "the") && !host_stem(configuration, "with"))
		return find_language("en");
	if (!host_stem(configuration, "nous") && !host_stem(configuration, "avec"))
		return find_language("fr");
	return NULL;
}

/* Words in a script that the given language does not use take that script's own. */
static void
choose_languages(Lexicon *lexicon)
{
	const Languages *all = all_languages();
	const char *name = lexicon->options->language;
	Language *given = find_language(name);

	lexicon->finds_language = strcmp(name, AUTO_LANGUAGE) == 0;

	bool is_crowns = given || lexicon->finds_language;

	if (!is_crowns && strcmp(name, "simple") != 0)
		lexicon->configuration = host_open_stemmer(name);
	if (lexicon->configuration)
		given = language_like(lexicon->configuration);
	lexicon->is_known =
		is_crowns || lexicon->configuration || strcmp(name, "simple") == 0;
	for (int32_t i = 1; i < all->script_count; i++)
	{
		UScriptCode code = all->scripts[i].code;

		if (given && (given->scripts >> i & 1))
			lexicon->languages.of[i] = given;
		else if (is_crowns || code == USCRIPT_HAN || code == USCRIPT_THAI)
			lexicon->languages.of[i] = all->scripts[i].fallback;
	}
}

/* All that is left of the language is its letter case. */
static void
prepare_for_pieces(Lexicon *lexicon)
{
	const Language *given = find_language(lexicon->options->language);

	lexicon->pieces =
		piece_rules_create(lexicon->options, given && given->has_dotless_i ? "tr" : "");
	lexicon->languages = (RowLanguages){0};
	lexicon->finds_language = false;
	lexicon->configuration = NULL;
	lexicon->named = NULL;
}

Lexicon *
lexicon_create(const CountingOptions *options)
{
	Lexicon *lexicon = NEW(Lexicon);

	lexicon->scope = host_current_scope();
	lexicon->options = options;
	lexicon->named = named_words_create(options);
	choose_languages(lexicon);
	lexicon->negates = options->negation && !options->separator;
	if (lexicon->negates && lexicon->configuration)
		lexicon->configured_negation = negating_language_like(lexicon->configuration);
	if (options->separator)
		prepare_for_pieces(lexicon);

	/* Callers have scopes of their own, in which these must not start. */
	bytes_reserve(&lexicon->form, 0);
	bytes_reserve(&lexicon->key, 0);
	bytes_reserve(&lexicon->scratch, 0);
	bytes_reserve(&lexicon->name, 0);
	bytes_reserve(&lexicon->negated, 0);
	bytes_reserve(&lexicon->reread, 0);
	for (int32_t i = 0; i < options->vocabulary.count; i++)
	{
		const char *entry = options->vocabulary.items[i];

		lower_case(&lexicon->form, entry, strlen(entry), "");
		names_add(&lexicon->vocabulary_forms, lexicon->form.data, lexicon->form.length);
		host_check_interrupts_at((size_t) i);
	}
	return lexicon;
}

void
lexicon_check_language(const Lexicon *lexicon)
{
	if (!lexicon->is_known)
		host_fail(ERROR_UNKNOWN_OBJECT,
				  format_string("unknown language \"%s\"", lexicon->options->language),
				  NULL,
				  "Give \"auto\", the English name or ISO 639-1 code of one that crown "
				  "knows, "
				  "or a text search configuration with its schema. \"simple\" fits any "
				  "language.");
}
