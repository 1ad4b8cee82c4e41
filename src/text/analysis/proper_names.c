#include "text/analysis/proper_names.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/unicode.h"

/* What a spelling is to the walk, besides a form that may be a name. */
#define CAPITAL_WORD (-1)
#define SMALL_WORD (-2)
#define ANY_WORD (-3)

bool
tells_names_apart(const Lexicon *lexicon)
{
	return lexicon->options->stemming == STEMMING_INFLECTIONS &&
		   !lexicon->configuration && !lexicon->options->vocabulary.items;
}

LetterCase
letter_case(const Spelling *spelling)
{
	if (spelling->length == 0 || spelling->key)
		return CASE_SILENT;

	UChar32 first = first_character(spelling->text);

	if (is_ascii_lower(first) || u_islower(first))
		return CASE_SMALL;
	if (!u_isupper(first) || spelling->length == (size_t) U8_LENGTH(first) ||
		!u_islower(first_character(spelling->text + U8_LENGTH(first))))
		return CASE_SILENT;

	const Language *language = language_of_tag(spelling->tag);

	return language && !language->has_capital_nouns ? CASE_CAPITAL : CASE_SILENT;
}

void
count_case(CaseCounts *counts, LetterCase written, size_t length, int64_t count)
{
	if (written == CASE_CAPITAL)
		counts->capital += count;
	if (written != CASE_SMALL)
		return;
	counts->small += count;
	counts->shortest = counts->shortest ? MIN(counts->shortest, length) : length;
}

/* It has an ending and mostly a capital, and the other forms mostly have none. */
static bool
may_be_name(const CaseCounts *form, size_t length, const CaseCounts *term)
{
	return form->capital >= MIN_NAME_COUNT && form->capital > 2 * form->small &&
		   term->shortest > 0 && term->shortest < length &&
		   term->small - form->small >= term->capital - form->capital;
}

static bool
is_proper_name(const CaseCounts *form, size_t length, const CaseCounts *term)
{
	return may_be_name(form, length, term) && 3 * form->inner >= form->capital &&
		   form->inner > form->small;
}

bool
is_name(const Terms *terms, const Spelling *spelling)
{
	return letter_case(spelling) == CASE_CAPITAL &&
		   names_find(&terms->form_texts, spelling->text, spelling->length) != NO_NAME;
}

/*
 * The log has no function words.  So a capital after another is in a title, or in a
 * longer name such as "United States", whose words keep their meanings.
 */
static void
count_inner_capitals(const Terms *terms, const int32_t *entry_roles, CaseCounts *forms)
{
	const int32_t *roles =
		spread_values(terms->summary->workspace, &terms->census, entry_roles);
	LogCursor cursor = {.log = terms->summary->log};
	Sentence sentence;

	while (log_read(&cursor, &sentence))
	{
		const Token *tokens = sentence.tokens;

		for (int32_t i = 1; i < sentence.length; i++)
		{
			int32_t form = roles[token_spelling(tokens[i])];

			if (form >= 0 && roles[token_spelling(tokens[i - 1])] == SMALL_WORD &&
				(i + 1 == sentence.length ||
				 roles[token_spelling(tokens[i + 1])] <= SMALL_WORD))
				forms[form].inner += sentence.repeats;
		}
	}
	free_early(cursor.block.items);
}

/* Only the census is evidence, since the sums do not say where a word stood. */
IndexList
find_proper_names(const Terms *terms, const int32_t *entry_forms)
{
	int32_t count = first_phrase_entry(terms);
	CaseCounts *by_form = NEW_ARRAY(CaseCounts, terms->forms.count);
	CaseCounts *by_term = NEW_ARRAY(CaseCounts, terms->terms.count);
	int32_t *roles = filled_indexes(count, ANY_WORD);
	IndexList capitals = {0};
	IndexList names = {0};
	bool has_candidate = false;

	for (int32_t entry = 0; entry < count; entry++)
	{
		int32_t form = entry_forms[entry];
		Spelling spelling = entry_spelling(terms, entry);
		LetterCase written = form < 0 ? CASE_SILENT : letter_case(&spelling);

		host_check_interrupts_at((size_t) entry);
		if (written == CASE_CAPITAL)
			APPEND(capitals, entry);
		if (written == CASE_SILENT || entry >= terms->census.spellings.count)
			continue;
		roles[entry] = written == CASE_SMALL ? SMALL_WORD : CAPITAL_WORD;
		count_case(&by_form[form], written, spelling.length,
				   terms->census.counts[entry]);
		count_case(&by_term[terms->forms.items[form].term], written, spelling.length,
				   terms->census.counts[entry]);
	}
	for (int32_t i = 0; i < capitals.count; i++)
	{
		int32_t form = entry_forms[capitals.items[i]];

		if (!may_be_name(&by_form[form], names_length(&terms->form_texts, form),
						 &by_term[terms->forms.items[form].term]))
			continue;
		roles[capitals.items[i]] = form;
		has_candidate = true;
	}
	if (has_candidate)
		count_inner_capitals(terms, roles, by_form);
	for (int32_t i = 0; has_candidate && i < capitals.count; i++)
	{
		int32_t form = roles[capitals.items[i]];

		if (form >= 0 &&
			is_proper_name(&by_form[form], names_length(&terms->form_texts, form),
						   &by_term[terms->forms.items[form].term]))
			APPEND(names, capitals.items[i]);
	}
	free_early(by_form);
	free_early(by_term);
	free_early(roles);
	free_early(capitals.items);
	return names;
}
