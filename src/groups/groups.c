#include "groups/groups.h"

#include "text/analysis/analysis.h"
#include "text/analysis/dispersion.h"
#include "text/summary/duplicates.h"

TextGroups *
text_groups_create(const CountingOptions *options)
{
	TextGroups *groups = NEW(TextGroups);

	groups->scope = host_current_scope();
	groups->reader = reader_create(workspace_create(), options);
	return groups;
}

void
text_groups_add(TextGroups *groups, int32_t group, const char *text, double weight)
{
	if (group == groups->summaries.count)
	{
		Scope *caller = host_switch_scope(groups->scope);

		APPEND(groups->summaries, reader_start_summary(groups->reader));
		groups->summaries.items[group]->keeps_sentences = true;
		host_switch_scope(caller);
	}
	read_weighted_document(groups->reader, groups->summaries.items[group], text,
						   strlen(text), weight);
}

const Terms *
text_groups_terms(TextGroups *groups, const Options *options)
{
	Summary *whole = reader_start_summary(groups->reader);
	Options plain = options_default();

	reader_advise(groups->reader, true);
	whole->keeps_sentences = true;
	for (int32_t i = 0; i < groups->summaries.count; i++)
	{
		if (options->deduplicate)
		{
			Summary *repetitive = groups->summaries.items[i];

			groups->summaries.items[i] = without_duplicates(repetitive);
			log_clear(repetitive->log);
		}

		LogCursor cursor = {.log = groups->summaries.items[i]->log};
		Sentence sentence;

		whole->documents += groups->summaries.items[i]->documents;
		while (log_read(&cursor, &sentence))
			log_append(whole->log, &sentence);
	}
	return summary_terms(whole, &plain);
}

const Terms *
terms_of_group(const Terms *all, Summary *group, const Options *options)
{
	Terms *terms = apply_terms_to_part(all, group);

	hide_rare_terms(terms, options->min_rows);
	return terms;
}
