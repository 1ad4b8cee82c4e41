#include "text/summary/tally_fold.h"

#include "base/sort.h"
#include "text/summary/letter_case.h"
#include "text/summary/tally_merge.h"

#define NO_ENTRY (-1)

/* What the walk needs of an entry for each word.  The rest is touched once in a row. */
typedef struct Visit
{
	uint32_t window; /* in which it was last */
	int32_t count;   /* in this row */
	int32_t sentences;
} Visit;

typedef struct Folder
{
	Workspace *workspace;
	const Census *census;
	Tally tally;
	Names names;      /* of the entries */
	int32_t *entries; /* by place in the census */
	Visit *visits;
	Spread *spreads;

	/* By spelling. */
	const int32_t *spelling_entries;
	uint8_t *cases;
	int64_t *inner;
	int64_t *masses; /* NULL without weights */

	uint32_t window;
	IndexList row_entries;
	int64_t row_words;
	int64_t row_mass;
	int32_t row_repeats;
} Folder;

static Spelling
spelling_at(const Folder *folder, int32_t place)
{
	return workspace_spelling(folder->workspace,
							  folder->census->spellings.items[place]);
}

static void
find_entries(Folder *folder, Lexicon *lexicon)
{
	int32_t count = folder->census->spellings.count;
	NameQueue queue = {0};
	Bytes name = {0};

	folder->entries = filled_indexes(count, NO_ENTRY);
	names_reserve(&folder->names, count);
	for (int32_t next = 0; next < count;)
	{
		int32_t places[QUEUED_NAMES];
		int32_t numbers[QUEUED_NAMES];
		int32_t queued = 0;

		for (; next < count && queued < QUEUED_NAMES; next++)
		{
			Spelling spelling = spelling_at(folder, next);

			if (spelling.length == 0)
				continue;
			folder->cases[folder->census->spellings.items[next]] =
				letter_case(&spelling);
			bytes_assign(&name, spelling.tag, TAG_LENGTH);
			bytes_append_string(&name, lexicon_key(lexicon, &spelling));
			names_queue(&queue, name.data, name.length);
			places[queued++] = next;
		}
		names_add_queued(&folder->names, &queue, numbers);
		for (int32_t i = 0; i < queued; i++)
			folder->entries[places[i]] = numbers[i];
		host_check_interrupts();
	}
}

static void
end_row(Folder *folder)
{
	RowSums *sums = &folder->tally.sums;
	int64_t mass = folder->row_mass * folder->row_repeats;
	Wide square = (Wide) mass * folder->row_mass;

	for (int32_t i = 0; i < folder->row_entries.count; i++)
	{
		Visit *visit = &folder->visits[folder->row_entries.items[i]];
		Spread *spread = &folder->spreads[folder->row_entries.items[i]];

		spread->rows += folder->row_repeats;
		spread->sentences += mass * visit->sentences;
		spread->documents += mass;
		spread->squares += square * ((int64_t) visit->count * visit->count);
		spread->products += square * (visit->count * folder->row_words);
		*visit = (Visit){0};
	}
	sums->rows += folder->row_repeats;
	sums->mass += mass;
	sums->draws += square * folder->row_words;
	sums->squares += square * (folder->row_words * folder->row_words);
	folder->row_entries.count = 0;
	folder->row_words = 0;
	folder->window = 0;
}

static void
begin_row(Folder *folder, const Sentence *sentence)
{
	double mass = sentence->weight * (double) tally_mass_scale(&folder->tally) + 0.5;

	if (mass < 1)
		host_fail(ERROR_INVALID_VALUE, "a row weighs too little for a sampled summary",
				  "It keeps weights in millionths.",
				  "Multiply all weights by one number.");
	check_tally_mass((Wide) MIN(mass, 2.0 * MAX_TALLY_MASS));
	folder->row_mass = (int64_t) mass;
	folder->row_repeats = sentence->repeats;
}

static void
add_window(Folder *folder, const Sentence *sentence, int32_t first, int32_t end)
{
	uint32_t window = ++folder->window;

	RESERVE(folder->row_entries, end - first);
	for (int32_t i = first; i < end; i++)
	{
		int32_t spelling = token_spelling(sentence->tokens[i]);
		int32_t entry = folder->spelling_entries[spelling];

		if (entry == NO_ENTRY)
			continue;

		Visit *visit = &folder->visits[entry];

		folder->row_entries.items[folder->row_entries.count] = entry;
		folder->row_entries.count += visit->count++ == 0;
		visit->sentences += visit->window != window;
		visit->window = window;
		if (is_inner_capital(sentence, i, folder->cases))
			folder->inner[spelling] += sentence->repeats;
		if (folder->masses)
			folder->masses[spelling] += folder->row_mass * sentence->repeats;
	}
}

static void
add_rows(Folder *folder, const SentenceLog *log)
{
	LogCursor cursor = {.log = log};
	RowSums *sums = &folder->tally.sums;
	Sentence sentence;

	while (log_read(&cursor, &sentence))
	{
		if (sentence.starts_document)
		{
			end_row(folder);
			begin_row(folder, &sentence);
		}

		Wide words =
			sums->words + (Wide) folder->row_mass * sentence.repeats * sentence.length;

		check_tally_mass(words);
		sums->words = (int64_t) words;
		folder->row_words += sentence.length;
		for (int32_t done = 0, length; done < sentence.length; done += length)
		{
			length = window_length(sentence.length - done);
			add_window(folder, &sentence, done, done + length);
		}
	}
	end_row(folder);
}

static bool
spelling_precedes(int32_t first, int32_t second, const void *folder)
{
	Spelling a = spelling_at(folder, first);
	Spelling b = spelling_at(folder, second);

	return compare_bytes(a.text, a.length, b.text, b.length) < 0;
}

/* A configuration may have given one text two lexemes, which now have one key. */
static void
add_spellings(const Folder *folder, int32_t *places, int32_t count, TallyEntry *entry)
{
	TalliedSpelling *tallied = NULL;

	if (count > 1)
		sort_indexes(places, count, spelling_precedes, folder);
	for (int32_t i = 0; i < count; i++)
	{
		int32_t number = folder->census->spellings.items[places[i]];
		Spelling spelling = spelling_at(folder, places[i]);

		if (i == 0 || spelling_precedes(places[i - 1], places[i], folder))
			tallied = tally_entry_add(entry, spelling.text, spelling.length);
		tallied->count += folder->census->counts[places[i]];
		tallied->mass +=
			folder->masses ? folder->masses[number] : folder->census->counts[places[i]];
		tallied->inner += folder->inner[number];
	}
}

static void
write_entries(Folder *folder)
{
	int32_t count = names_count(&folder->names);
	const int32_t *order = names_order(&folder->names);
	IndexList places = {0};
	TallyWriter writer = {.tally = &folder->tally};
	TallyEntry entry = {0};

	for (int32_t i = 0; i < folder->census->spellings.count; i++)
		if (folder->entries[i] != NO_ENTRY)
			APPEND(places, i);

	const int32_t *ends =
		sort_into_buckets(places.items, places.count, folder->entries, count);

	for (const int32_t *number = order; number < order + count; number++)
	{
		int32_t first = *number > 0 ? ends[*number - 1] : 0;

		tally_entry_clear(&entry);
		bytes_assign(&entry.name, names_get(&folder->names, *number),
					 names_length(&folder->names, *number));
		entry.spread = folder->spreads[*number];
		add_spellings(folder, places.items + first, ends[*number] - first, &entry);
		tally_append(&writer, &entry);
		host_check_interrupts();
	}
}

Tally
tally_log(Workspace *workspace, const CountingOptions *options, const SentenceLog *log,
		  const Census *census, Scope *scope)
{
	int32_t spelling_count = names_count(&workspace->spellings);
	Folder folder = {.workspace = workspace,
					 census,
					 {.is_weighted = log->has_weights},
					 .cases = NEW_ARRAY(uint8_t, spelling_count),
					 NEW_ARRAY(int64_t, spelling_count),
					 log->has_weights ? NEW_ARRAY(int64_t, spelling_count) : NULL};
	Scope *caller = host_switch_scope(scope);

	bytes_reserve(&folder.tally.entries, 0);
	host_switch_scope(caller);
	find_entries(&folder, workspace_lexicon(workspace, options));
	folder.visits = NEW_ARRAY(Visit, names_count(&folder.names));
	folder.spreads = NEW_ARRAY(Spread, names_count(&folder.names));
	folder.spelling_entries = spread_values(workspace, census, folder.entries);
	add_rows(&folder, log);
	write_entries(&folder);
	return folder.tally;
}
