#include "text/analysis/entries.h"

#include "text/analysis/tally_view.h"

int32_t
first_phrase_entry(const Terms *terms)
{
	return terms->census.spellings.count + terms->summary->sums.members.count;
}

static inline __attribute__((always_inline)) Spelling
stored_spelling(const Terms *terms, int32_t entry)
{
	int32_t phrase = entry - first_phrase_entry(terms);

	if (entry < terms->census.spellings.count)
		return workspace_spelling(terms->summary->workspace,
								  terms->census.spellings.items[entry]);
	if (phrase < 0)
		return sums_spelling(&terms->summary->sums,
							 entry - terms->census.spellings.count);
	return spelling_of_name(names_get(&terms->phrase_spellings, phrase),
							names_length(&terms->phrase_spellings, phrase));
}

/* Of an entry that is no phrase. */
static inline int64_t
stored_count(const Terms *terms, int32_t entry)
{
	int32_t member = entry - terms->census.spellings.count;

	if (member >= 0)
		return terms->summary->sums.members.items[member].count;
	return terms->summary->tally_view ? 0 : terms->census.counts[entry];
}

int64_t
entry_count(const Terms *terms, int32_t entry)
{
	int32_t phrase = entry - first_phrase_entry(terms);

	if (phrase >= 0)
		return terms->phrase_counts.items[phrase];
	return terms->pooled ? terms->pooled[entry] : stored_count(terms, entry);
}

Spelling
entry_spelling(const Terms *terms, int32_t entry)
{
	if (entry >= terms->readings.count || terms->readings.items[entry] == 0)
		return stored_spelling(terms, entry);

	int32_t reading = terms->readings.items[entry] - 1;

	return spelling_of_name(names_get(&terms->followed, reading),
							names_length(&terms->followed, reading));
}

static int32_t
add_name_of(Names *names, Lexicon *lexicon, Spelling spelling)
{
	name_spelling(&lexicon->name, &spelling);
	return names_add(names, lexicon->name.data, lexicon->name.length);
}

/* Lists the undecided entries too.  Most have the tag of the one before. */
static void
count_languages(Terms *terms, LanguageCounts *counts)
{
	const Names *logged = &terms->summary->workspace->spellings;
	const Census *census = &terms->census;
	const char *last = TAG_OF_OPTIONS;
	int64_t run = 0;

	for (int32_t entry = 0, count = first_phrase_entry(terms); entry < count; entry++)
	{
		const char *tag = entry < census->spellings.count
							  ? names_get(logged, census->spellings.items[entry])
							  : stored_spelling(terms, entry).tag;

		if (memcmp(tag, last, TAG_LENGTH) != 0)
		{
			count_language(counts, last, run);
			last = tag;
			run = 0;
		}
		run += stored_count(terms, entry);
		if (is_undecided(tag))
			APPEND(terms->undecided, entry);
		host_check_interrupts_at((size_t) entry);
	}
	count_language(counts, last, run);
}

void
read_undecided_entries(Terms *terms)
{
	int32_t count = first_phrase_entry(terms);
	const TallyView *view = terms->summary->tally_view;
	LanguageCounts counts = {0};

	count_languages(terms, &counts);
	terms->following =
		view && view->following ? view->following : find_following(&counts);
	if (terms->undecided.count == 0)
		return;
	terms->readings = (IndexList){NEW_ARRAY(int32_t, count), count, count};
	for (int32_t i = 0; i < terms->undecided.count; i++)
	{
		int32_t entry = terms->undecided.items[i];

		terms->readings.items[entry] =
			1 + add_name_of(&terms->followed, terms->lexicon,
							follow_corpus(terms->following, terms->lexicon,
										  stored_spelling(terms, entry)));
		host_check_interrupts();
	}
}

void
forget_entries(Terms *terms)
{
	terms->undecided = (IndexList){0};
	terms->followed = (Names){0};
	terms->readings = (IndexList){0};
	terms->pooled = NULL;
}

IndexList
pool_equal_entries(Terms *terms, const int32_t *entry_forms)
{
	IndexList affected = {0};

	if (terms->undecided.count == 0)
		return affected;

	int32_t count = first_phrase_entry(terms);
	bool *is_affected = NEW_ARRAY(bool, terms->forms.count);
	int64_t *pooled = NEW_ARRAY(int64_t, count);
	Names names = {0};
	IndexList firsts = {0}; /* the entry that holds the count of each name */

	for (int32_t i = 0; i < terms->undecided.count; i++)
		if (entry_forms[terms->undecided.items[i]] >= 0)
			is_affected[entry_forms[terms->undecided.items[i]]] = true;
	for (int32_t entry = 0; entry < count; entry++)
	{
		int32_t holder = entry;

		/* The counts of the log and of the sums are evidence of different things. */
		if (entry == terms->census.spellings.count)
		{
			names = (Names){0};
			firsts.count = 0;
		}
		if (entry_forms[entry] >= 0 && is_affected[entry_forms[entry]])
		{
			Spelling written = entry_spelling(terms, entry);

			written.key = NULL;

			int32_t name = add_name_of(&names, terms->lexicon, written);

			if (name == firsts.count)
				APPEND(firsts, entry);
			holder = firsts.items[name];
			APPEND(affected, entry);
		}
		pooled[holder] += stored_count(terms, entry);
		host_check_interrupts_at((size_t) entry);
	}
	terms->pooled = pooled;
	free_early(is_affected);
	return affected;
}
