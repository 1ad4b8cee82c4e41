#include "text/summary/summary.h"

#include "text/summary/sampling.h"

/* The pairs of a larger vocabulary could outgrow its sentences. */
#define MAX_FOLDED_VOCABULARY 1000

/* Sums need memory for each group of an aggregate, so small logs wait for the end. */
#define MAX_UNFOLDED_TOKENS (16 << 20)

#define NO_GROUP (-1)

/* The window and the document in which a group was last counted, from 1. */
typedef struct GroupMarks
{
	int64_t window;
	int64_t document;
} GroupMarks;

typedef struct Folder
{
	Sums *sums;
	bool counts_pairs;
	const int32_t *groups; /* by spelling */
	GroupMarks *marks;
	GroupMarks now;
} Folder;

Summary *
summary_create(Workspace *workspace, const CountingOptions *options)
{
	Summary *summary = NEW(Summary);

	summary->workspace = workspace;
	summary->scope = host_current_scope();
	summary->options = options;
	summary->log = log_create(workspace->spill);
	summary->unfolded = log_create(workspace->spill);
	return summary;
}

void
summary_make_room(Summary *summary)
{
	if (summary->unfolded->length <= MAX_UNFOLDED_TOKENS)
		return;
	if (is_sampled(summary))
		tally_new_rows(summary);
	else
		summary_settle(summary);
}

SentenceLog *
summary_open_document(Summary *summary, bool keeps_sentences)
{
	const StringList *vocabulary = &summary->options->vocabulary;
	bool has_few_pairs =
		!summary->options->pairs ||
		(vocabulary->items && vocabulary->count <= MAX_FOLDED_VOCABULARY);

	summary->documents++;
	summary_make_room(summary);
	if (is_sampled(summary))
		return summary->unfolded;
	return has_few_pairs && !keeps_sentences && !summary->keeps_sentences
			   ? summary->unfolded
			   : summary->log;
}

/* Adds the counts of a census to the sums, and writes each entry's group. */
static void
fold_spellings(Summary *summary, const Census *census, int32_t *groups)
{
	Lexicon *lexicon = workspace_lexicon(summary->workspace, summary->options);
	Sums *sums = &summary->sums;

	for (int32_t i = 0; i < census->spellings.count; i++)
	{
		Spelling spelling =
			workspace_spelling(summary->workspace, census->spellings.items[i]);

		if (spelling.length == 0)
			continue;
		groups[i] = sums_add_group(sums, lexicon_key(lexicon, &spelling));

		int32_t member = sums_add_member(sums, spelling, groups[i]);

		add_count(&sums->members.items[member].count, census->counts[i]);
		host_check_interrupts();
	}
}

static void
fold_window(Folder *folder, const Token *tokens, int32_t length)
{
	int32_t distinct[MAX_WINDOW_WORDS];
	int32_t count = 0;

	folder->now.window++;
	folder->sums->sentences++;
	for (int32_t i = 0; i < length; i++)
	{
		int32_t group = folder->groups[token_spelling(tokens[i])];

		if (group == NO_GROUP || folder->marks[group].window == folder->now.window)
			continue;
		folder->sums->groups.items[group].sentences++;
		folder->sums->groups.items[group].documents +=
			folder->marks[group].document != folder->now.document;
		folder->marks[group] = folder->now;
		for (int32_t j = 0; j < count && folder->counts_pairs; j++)
			sums_add_pair(folder->sums, distinct[j], group, 1);
		distinct[count++] = group;
	}
}

static void
fold_log(Summary *summary, const SentenceLog *log)
{
	Scope *scope = host_open_scope();
	Census census = take_census(summary->workspace, log);
	int32_t *groups = filled_indexes(census.spellings.count, NO_GROUP);
	LogCursor cursor = {.log = log};
	Sentence sentence;

	host_switch_scope(summary->scope);
	fold_spellings(summary, &census, groups);

	Folder folder = {.sums = &summary->sums,
					 summary->options->pairs,
					 spread_values(summary->workspace, &census, groups),
					 NEW_ARRAY(GroupMarks, summary->sums.groups.count)};

	/* Only text is folded, and so no document has repeats. */
	while (log_read(&cursor, &sentence))
	{
		folder.now.document += sentence.starts_document;
		for (int32_t done = 0, length; done < sentence.length; done += length)
		{
			length = window_length(sentence.length - done);
			fold_window(&folder, sentence.tokens + done, length);
		}
	}
	host_free(folder.marks);
	host_close_scope(scope);
}

void
summary_settle(Summary *summary)
{
	if (is_sampled(summary))
		settle_sample(summary);
	if (summary->unfolded->length == 0)
		return;
	fold_log(summary, summary->unfolded);
	log_clear(summary->unfolded);
}

Summary *
summary_settled_view(Summary *summary)
{
	if (summary->unfolded->length == 0 || summary->sums.sentences > 0 ||
		is_sampled(summary))
	{
		summary_settle(summary);
		return summary;
	}

	Summary *view = COPY_ARRAY(Summary, summary, 1);

	view->scope = host_current_scope();
	view->unfolded = log_create(summary->workspace->spill);
	view->sums = (Sums){0};
	fold_log(view, summary->unfolded);
	return view;
}
