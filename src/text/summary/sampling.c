#include "text/summary/sampling.h"

#include "text/summary/passage_sample.h"
#include "text/summary/row_hash.h"
#include "text/summary/tally_fold.h"
#include "text/summary/tally_merge.h"

/* Samples may pile up in the log to so many times the size of one, and a little more.
 */
#define MAX_PILED_SAMPLES 10
#define SPARE_TOKENS (1 << 16)

void
begin_sampling(Summary *summary)
{
	SWAP(SentenceLog *, summary->log, summary->unfolded);
}

static void
thin_log(Summary *summary)
{
	Scope *scope = host_open_scope();

	sample_passages(summary->log, hash_spellings(summary->workspace),
					summary->options->sample, summary->spare);
	host_close_scope(scope);
	log_clear(summary->log);
	SWAP(SentenceLog *, summary->log, summary->spare);
	summary->piled_samples = 1;
}

static void
join_tallies(Summary *summary)
{
	Scope *caller = host_switch_scope(summary->scope);
	Tally merged = merge_tallies(summary->tallies.items, summary->tallies.count);

	while (summary->tallies.count > 0)
		host_free(summary->tallies.items[--summary->tallies.count].entries.data);
	APPEND(summary->tallies, merged);
	host_switch_scope(caller);
}

/* Its bytes are in the summary's scope. */
static void
keep_tally(Summary *summary, Tally tally)
{
	Scope *caller = host_switch_scope(summary->scope);

	APPEND(summary->tallies, tally);
	if (summary->spare == NULL)
		summary->spare = log_create(summary->workspace->spill);
	host_switch_scope(caller);
	summary->piled_samples++;
	if (summary->tallies.count == MAX_MERGED_TALLIES)
		join_tallies(summary);
	if (summary->piled_samples > 1 &&
		summary->log->length >
			MAX_PILED_SAMPLES * (int64_t) summary->options->sample + SPARE_TOKENS)
		thin_log(summary);
}

void
take_tally(Summary *summary, const Tally *tally)
{
	Scope *caller = host_switch_scope(summary->scope);
	Tally copy = {tally->is_weighted, tally->sums, {0}};

	bytes_assign(&copy.entries, tally->entries.data, tally->entries.length);
	host_switch_scope(caller);
	keep_tally(summary, copy);
}

void
tally_new_rows(Summary *summary)
{
	Scope *scope = host_open_scope();
	Census census = take_census(summary->workspace, summary->unfolded);
	Tally tally = tally_log(summary->workspace, summary->options, summary->unfolded,
							&census, summary->scope);

	sample_passages(summary->unfolded, hash_spellings(summary->workspace),
					summary->options->sample, summary->log);
	host_close_scope(scope);
	log_clear(summary->unfolded);
	keep_tally(summary, tally);
}

void
settle_sample(Summary *summary)
{
	if (summary->unfolded->length > 0 || summary->tallies.count == 0)
		tally_new_rows(summary);
	if (summary->tallies.count > 1)
		join_tallies(summary);
	if (summary->piled_samples > 1)
		thin_log(summary);
}
