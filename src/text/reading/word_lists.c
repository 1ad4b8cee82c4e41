#include "text/reading/word_lists.h"

#include "text/markup/scanner.h"
#include "text/reading/keys.h"
#include "text/reading/segmenter.h"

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

const LanguageLists *
ready_lists(Lexicon *lexicon, Language *language)
{
	LanguageLists *lists = lists_of(lexicon, language);

	if (!lists->is_ready)
		prepare_lists(lexicon, language, lists);
	return lists;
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
