#include "text/analysis/proper_names.h"

#include "text/analysis/tally_view.h"

bool
tells_names_apart(const Lexicon *lexicon)
{
	return lexicon->options->stemming == STEMMING_INFLECTIONS &&
		   !lexicon->configuration && !lexicon->options->vocabulary.items;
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

static void
count_inner_capitals(const Terms *terms, const uint8_t *cases,
					 const int32_t *entry_forms, CaseCounts *forms)
{
	const int32_t *spelling_forms =
		spread_values(terms->summary->workspace, &terms->census, entry_forms);
	LogCursor cursor = {.log = terms->summary->log};
	Sentence sentence;

	while (log_read(&cursor, &sentence))
		for (int32_t i = 1; i < sentence.length; i++)
			if (is_inner_capital(&sentence, i, cases))
				forms[spelling_forms[token_spelling(sentence.tokens[i])]].inner +=
					sentence.repeats;
}

/* Sums are no evidence unless they are a tally's, since they do not say where a word
 * stood. */
IndexList
find_proper_names(const Terms *terms, const int32_t *entry_forms)
{
	const TallyView *tally = terms->summary->tally_view;
	int32_t logged = terms->census.spellings.count;
	int32_t count = first_phrase_entry(terms);
	CaseCounts *by_form = NEW_ARRAY(CaseCounts, terms->forms.count);
	CaseCounts *by_term = NEW_ARRAY(CaseCounts, terms->terms.count);
	uint8_t *cases =
		NEW_ARRAY(uint8_t, names_count(&terms->summary->workspace->spellings));
	IndexList capitals = {0};
	IndexList names = {0};

	for (int32_t entry = 0; entry < count; entry++)
	{
		int32_t form = entry_forms[entry];
		Spelling spelling = entry_spelling(terms, entry);

		/* Those of a tally have their keys, but not from a configuration. */
		spelling.key = tally ? NULL : spelling.key;

		LetterCase written = form < 0 ? CASE_SILENT : letter_case(&spelling);

		host_check_interrupts_at((size_t) entry);
		if (written == CASE_CAPITAL)
			APPEND(capitals, entry);
		if (written == CASE_SILENT || (entry < logged) == (tally != NULL))
			continue;
		if (tally)
			by_form[form].inner += tally->spellings.items[entry - logged].inner;
		else
			cases[terms->census.spellings.items[entry]] = written;
		count_case(&by_form[form], written, spelling.length, entry_count(terms, entry));
		count_case(&by_term[terms->forms.items[form].term], written, spelling.length,
				   entry_count(terms, entry));
	}
	for (int32_t i = 0; i < capitals.count; i++)
	{
		int32_t form = entry_forms[capitals.items[i]];

		if (may_be_name(&by_form[form], names_length(&terms->form_texts, form),
						&by_term[terms->forms.items[form].term]))
			APPEND(names, capitals.items[i]);
	}
	if (names.count > 0 && tally == NULL)
		count_inner_capitals(terms, cases, entry_forms, by_form);

	int32_t candidates = names.count;

	names.count = 0;
	for (int32_t i = 0; i < candidates; i++)
	{
		int32_t form = entry_forms[names.items[i]];

		if (is_proper_name(&by_form[form], names_length(&terms->form_texts, form),
						   &by_term[terms->forms.items[form].term]))
			names.items[names.count++] = names.items[i];
	}
	free_early(by_form);
	free_early(by_term);
	free_early(cases);
	free_early(capitals.items);
	return names;
}
