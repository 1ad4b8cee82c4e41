#include "text/analysis/compounds.h"

#include "text/languages/inflection.h"

/* That of an entry of the census, if it is written in syllables; else NULL. */
static Language *
syllabic_language(const Terms *terms, int32_t entry)
{
	/* The tag starts the name. */
	Language *language = language_of_tag(names_get(
		&terms->summary->workspace->spellings, terms->census.spellings.items[entry]));

	host_check_interrupts_at((size_t) entry);
	return language && language->is_written_in_syllables ? language : NULL;
}

bool
has_syllabic_language(const Terms *terms)
{
	for (int32_t i = 0; i < terms->census.spellings.count; i++)
		if (syllabic_language(terms, i))
			return true;
	return false;
}

bool
is_bound_spelling(const Terms *terms, const Spelling *spelling)
{
	Language *language = language_of_tag(spelling->tag);

	return language && (flags_of_word(language, spelling->text, spelling->length,
									  &terms->lexicon->scratch) &
						WORD_BOUND);
}

static Spelling
listed_spelling(Language *language, int32_t word)
{
	const Names *names = &language_grammar(language)->names;

	return (Spelling){language->code, names_get(names, word), names_length(names, word),
					  NULL};
}

static int32_t
term_of_listed(const Terms *terms, Language *language, int32_t word)
{
	Spelling spelling = listed_spelling(language, word);
	const char *key = lexicon_key(terms->lexicon, &spelling);
	int32_t term = names_find(&terms->keys, key, strlen(key));

	return term == NO_NAME ? NO_TERM : term;
}

static void
add_pairs(Compounds *compounds, const Terms *terms, Language *language)
{
	const Grammar *grammar = language_grammar(language);

	for (int32_t i = 0; i < grammar->compounds.count; i++)
	{
		Compound pair = grammar->compounds.items[i];

		pair.first = term_of_listed(terms, language, pair.first);
		if (pair.first == NO_TERM)
			continue;
		pair.second = term_of_listed(terms, language, pair.second);
		if (pair.second != NO_TERM)
			APPEND(compounds->pairs, pair);
	}
}

static void
free_kept_words(Compounds *compounds, const Terms *terms)
{
	const StringList *kept = &terms->summary->options->keep_words;

	for (int32_t i = 0; i < kept->count; i++)
	{
		int32_t term = find_term(terms, &(Spelling){TAG_OF_OPTIONS, kept->items[i],
													strlen(kept->items[i]), NULL});

		if (term != NO_TERM)
			compounds->is_bound[term] = false;
		host_check_interrupts_at((size_t) i);
	}
}

Compounds
find_compounds(const Terms *terms)
{
	Compounds compounds = {.is_bound = NEW_ARRAY(bool, terms->terms.count),
						   .is_syllable = NEW_ARRAY(bool, terms->terms.count)};
	LanguageSet seen = 0;

	for (int32_t i = 0; i < terms->census.spellings.count; i++)
	{
		Language *language = syllabic_language(terms, i);

		if (language == NULL || terms->entry_terms[i] == NO_TERM)
			continue;

		Spelling spelling = workspace_spelling(terms->summary->workspace,
											   terms->census.spellings.items[i]);

		compounds.is_syllable[terms->entry_terms[i]] = true;
		compounds.syllable_count += terms->census.counts[i];
		compounds.is_bound[terms->entry_terms[i]] |=
			is_bound_spelling(terms, &spelling);
		if ((seen >> language->number & 1) == 0)
			add_pairs(&compounds, terms, language);
		seen |= (LanguageSet) 1 << language->number;
	}
	free_kept_words(&compounds, terms);
	return compounds;
}

static int64_t
count_of_listed(const Terms *terms, Language *language, int32_t word)
{
	Spelling spelling = listed_spelling(language, word);
	const Bytes *text = lexicon_form(terms->lexicon, &spelling);
	int32_t form = names_find(&terms->form_texts, text->data, text->length);

	return form == NO_NAME ? 0 : terms->forms.items[form].count;
}

/* A label should be found in the text: the word if it is, or else its commonest form.
 */
static int32_t
fuller_form(const Terms *terms, Language *language, int32_t stem)
{
	const Grammar *grammar = language->grammar;
	int32_t word = grammar->words.items[stem].base;
	int32_t best = word;
	int64_t most = 0;

	if (count_of_listed(terms, language, word) > 0)
		return word;
	for (int32_t i = 0; i < grammar->words.count; i++)
	{
		int64_t count = i != stem && grammar->words.items[i].base == word
							? count_of_listed(terms, language, i)
							: 0;

		if (count > most)
		{
			best = i;
			most = count;
		}
	}
	return best;
}

static void
complete_stem(Terms *terms, Language *language, int32_t stem)
{
	int32_t word = language->grammar->words.items[stem].base;
	int32_t term = term_of_listed(terms, language, stem);

	/* Some ways of stemming keep the two apart. */
	if (term == NO_TERM || term != term_of_listed(terms, language, word) ||
		terms->terms.items[term].form < 0)
		return;

	Form form = terms->forms.items[terms->terms.items[term].form];
	Spelling label = entry_spelling(terms, form.entry);
	Spelling bare = listed_spelling(language, stem);

	if (language_of_tag(label.tag) != language || label.length != bare.length ||
		memcmp(label.text, bare.text, bare.length) != 0)
		return;

	Spelling fuller = listed_spelling(language, fuller_form(terms, language, stem));

	label_phrase(terms, term, &fuller, form.count + 1);
}

void
complete_stems(Terms *terms)
{
	const Languages *all = all_languages();

	/* A language whose grammar was never read has given no key. */
	for (int32_t i = 0; i < all->count; i++)
	{
		const Grammar *grammar = all->items[i].grammar;

		for (int32_t j = 0; grammar && j < grammar->stems.count; j++)
			complete_stem(terms, language_of_tag(all->items[i].code),
						  grammar->stems.items[j]);
	}
}
