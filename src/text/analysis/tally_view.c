#include "text/analysis/tally_view.h"

#include "base/sort.h"
#include "base/unicode.h"

/*
 * A term has the entries of its key in all languages, and those that share a form with
 * one of them.  So keys and forms are weighed in buckets, by their hashes.  The entries
 * of heavy buckets are needed, and then all that share a bucket with those.
 */
#define BUCKET_COUNT (1 << 18)

/* So many more keys are kept than are wanted, since a term may have several. */
#define SPARE_FACTOR 10
#define SPARE_KEYS 1000

/* A smaller tally is soon read whole. */
#define MIN_PRUNED_BYTES 200000

#define RECENT_BUCKETS 8

typedef struct Sieve
{
	Lexicon *lexicon;
	const Following *following;
	IndexList buckets; /* for each entry: that of its key, and those of its forms */
	IndexList ends;    /* of each entry's */
	float *weights;    /* by bucket */
	bool *is_needed;   /* likewise */
} Sieve;

static int32_t
bucket_of_form(Lexicon *lexicon, const Spelling *spelling)
{
	char small[64];

	if (spelling->length > sizeof(small) || !is_ascii(spelling->text, spelling->length))
	{
		const Bytes *form = lexicon_form(lexicon, spelling);

		return (int32_t) (hash_name(form->data, form->length) % BUCKET_COUNT);
	}
	for (size_t i = 0; i < spelling->length; i++)
		small[i] = ascii_lower(spelling->text[i]);
	return (int32_t) (hash_name(small, spelling->length) % BUCKET_COUNT);
}

/* Once for each entry, whose buckets start at the given place. */
static void
add_bucket(Sieve *sieve, int32_t first, int32_t bucket)
{
	/* One that is missed only makes the entry seem heavier. */
	for (int32_t i = MAX(first, sieve->buckets.count - RECENT_BUCKETS);
		 i < sieve->buckets.count; i++)
		if (sieve->buckets.items[i] == bucket)
			return;
	APPEND(sieve->buckets, bucket);
}

/* The form and the key that a spelling has in the language of its corpus. */
static void
add_followed_buckets(Sieve *sieve, int32_t first, Spelling spelling)
{
	spelling = follow_corpus(sieve->following, sieve->lexicon, spelling);
	if (spelling.length == 0)
		return;
	add_bucket(sieve, first, bucket_of_form(sieve->lexicon, &spelling));

	const char *key = lexicon_key(sieve->lexicon, &spelling);

	add_bucket(sieve, first, (int32_t) (hash_name(key, strlen(key)) % BUCKET_COUNT));
}

static void
weigh_entry(Sieve *sieve, const TallyEntry *entry, Ranking ranking)
{
	int32_t first = sieve->buckets.count;
	int64_t mass = 0;
	const char *tag = entry->name.data;
	bool follows =
		is_undecided(tag) &&
		(sieve->lexicon->negates ||
		 language_of_tag(followed_tag(sieve->following, tag)) != language_of_tag(tag));

	APPEND(sieve->buckets, (int32_t) (hash_name(entry->name.data + TAG_LENGTH,
												entry->name.length - TAG_LENGTH) %
									  BUCKET_COUNT));
	for (int32_t i = 0; i < entry->spellings.count; i++)
	{
		Spelling spelling = tallied_spelling(entry, i);
		int32_t bucket = bucket_of_form(sieve->lexicon, &spelling);

		if (bucket != sieve->buckets.items[first])
			APPEND(sieve->buckets, bucket);
		if (follows)
			add_followed_buckets(sieve, first, spelling);
		mass += entry->spellings.items[i].mass;
	}

	/* Syllables are judged by all their neighbours. */
	const Language *language = language_of_tag(tag);

	for (int32_t i = first;
		 language && language->is_written_in_syllables && i < sieve->buckets.count; i++)
		sieve->is_needed[sieve->buckets.items[i]] = true;
	for (int32_t i = first; i < sieve->buckets.count; i++)
		sieve->weights[sieve->buckets.items[i]] +=
			(float) (ranking == RANKING_ROWS ? entry->spread.documents : mass);
	APPEND(sieve->ends, sieve->buckets.count);
}

/* A key may have many entries, and those many forms, so only keys are ranked. */
static double
weight_of_nth_key(const Sieve *sieve, int32_t nth)
{
	double *weights = NEW_ARRAY(double, BUCKET_COUNT);

	for (int32_t entry = 0; entry < sieve->ends.count; entry++)
	{
		int32_t key =
			sieve->buckets.items[entry > 0 ? sieve->ends.items[entry - 1] : 0];

		weights[key] = sieve->weights[key];
	}
	return find_nth_largest(weights, BUCKET_COUNT, nth);
}

/* Marks all buckets of each entry that has one of at least this weight. */
static void
mark_heavy_entries(Sieve *sieve, double least)
{
	const int32_t *buckets = sieve->buckets.items;

	for (int32_t entry = 0, first = 0; entry < sieve->ends.count;
		 first = sieve->ends.items[entry++])
	{
		bool is_heavy = false;

		for (int32_t i = first; i < sieve->ends.items[entry]; i++)
			is_heavy |= sieve->weights[buckets[i]] >= least;
		for (int32_t i = first; is_heavy && i < sieve->ends.items[entry]; i++)
			sieve->is_needed[buckets[i]] = true;
		host_check_interrupts_at((size_t) entry);
	}
}

static bool
is_entry_needed(const Sieve *sieve, int32_t entry)
{
	for (int32_t i = entry > 0 ? sieve->ends.items[entry - 1] : 0;
		 i < sieve->ends.items[entry]; i++)
		if (sieve->is_needed[sieve->buckets.items[i]])
			return true;
	return false;
}

static void
add_entry(Summary *view, const TallyEntry *entry)
{
	Sums *sums = &view->sums;
	TallyView *tally = view->tally_view;
	int32_t group = sums->groups.count;

	APPEND(sums->groups, (Group){0});
	APPEND(tally->spreads, entry->spread);
	for (int32_t i = 0; i < entry->spellings.count; i++)
	{
		Spelling spelling = tallied_spelling(entry, i);

		name_spelling(&sums->scratch, &spelling);
		names_add(&sums->spellings, sums->scratch.data, sums->scratch.length);
		add_count(&sums->words, entry->spellings.items[i].count);
		APPEND(sums->members, (Member){group, entry->spellings.items[i].count});
		APPEND(tally->spellings, entry->spellings.items[i]);
	}
}

/* With no sieve, it has all entries. */
static Summary *
make_view(const Summary *summary, const Sieve *sieve)
{
	const Tally *tally = &summary->tallies.items[0];
	Summary *view = COPY_ARRAY(Summary, summary, 1);
	TallyCursor cursor = tally_open(tally);

	view->scope = host_current_scope();
	view->tally_view = NEW(TallyView);
	view->tally_view->sums = tally->sums;
	view->tally_view->mass_scale = tally_mass_scale(tally);
	for (int32_t entry = 0; tally_read(&cursor); entry++)
	{
		if (sieve && !is_entry_needed(sieve, entry))
			continue;
		check_tally_entry(&cursor);
		add_entry(view, &cursor.entry);
	}
	return view;
}

Summary *
analyzable_view(Summary *summary)
{
	summary_settle(summary);
	return is_sampled(summary) && summary->tally_view == NULL ? make_view(summary, NULL)
															  : summary;
}

/* In the copy, the other words only take their places. */
static SentenceLog *
sieve_sample(const Sieve *sieve, const Summary *summary)
{
	Workspace *workspace = summary->workspace;
	SentenceLog *copy = log_create(workspace->spill);
	Census census = take_census(workspace, summary->log);
	int32_t *kept = COPY_ARRAY(int32_t, census.spellings.items, census.spellings.count);

	for (int32_t i = 0; i < census.spellings.count; i++)
	{
		Spelling spelling = workspace_spelling(workspace, kept[i]);

		if (!sieve->is_needed[bucket_of_form(sieve->lexicon, &spelling)])
			kept[i] = OTHER_WORD;
		host_check_interrupts_at((size_t) i);
	}

	const int32_t *spellings = spread_values(workspace, &census, kept);
	LogCursor cursor = {.log = summary->log};
	Token tokens[MAX_SENTENCE_TOKENS];
	Sentence sentence;

	while (log_read(&cursor, &sentence))
	{
		for (int32_t i = 0; i < sentence.length; i++)
			tokens[i] = make_token(spellings[token_spelling(sentence.tokens[i])],
								   token_is_joined(sentence.tokens[i]));
		sentence.tokens = tokens;
		log_append(copy, &sentence);
	}
	return copy;
}

static const Following *
following_of(const Tally *tally)
{
	LanguageCounts counts = {0};

	for (TallyCursor cursor = tally_open(tally); tally_read(&cursor);)
		for (int32_t i = 0; i < cursor.entry.spellings.count; i++)
			count_language(&counts, cursor.entry.name.data,
						   cursor.entry.spellings.items[i].count);
	return find_following(&counts);
}

Summary *
view_of_heaviest(Summary *summary, int32_t words, Ranking ranking)
{
	summary_settle(summary);

	/* Phrases are judged by all their words, and can leave a common one light. */
	if (!is_sampled(summary) || summary->options->phrases ||
		summary->tallies.items[0].entries.length < MIN_PRUNED_BYTES)
		return analyzable_view(summary);

	Sieve sieve = {.lexicon = workspace_lexicon(summary->workspace, summary->options),
				   following_of(&summary->tallies.items[0]),
				   .weights = NEW_ARRAY(float, BUCKET_COUNT),
				   NEW_ARRAY(bool, BUCKET_COUNT)};

	for (TallyCursor cursor = tally_open(&summary->tallies.items[0]);
		 tally_read(&cursor);)
		weigh_entry(&sieve, &cursor.entry, ranking);
	mark_heavy_entries(&sieve,
					   weight_of_nth_key(&sieve, SPARE_FACTOR * words + SPARE_KEYS));

	Summary *view = make_view(summary, &sieve);

	view->tally_view->following = sieve.following;
	view->log = sieve_sample(&sieve, summary);
	return view;
}
