#include "groups/groups.h"

#include "text/analysis/analysis.h"

TextGroups *
text_groups_create(const CountingOptions *options)
{
	TextGroups *groups = NEW(TextGroups);

	groups->scope = host_current_scope();
	groups->reader = reader_create(workspace_create(), options);
	return groups;
}

void
text_groups_add(TextGroups *groups, int32_t group, const char *text)
{
	if (group == groups->summaries.count)
	{
		Scope *caller = host_switch_scope(groups->scope);

		APPEND(groups->summaries, reader_start_summary(groups->reader));
		groups->summaries.items[group]->keeps_sentences = true;
		host_switch_scope(caller);
	}
	read_document(groups->reader, groups->summaries.items[group], text, strlen(text));
}

const Terms *
text_groups_terms(TextGroups *groups)
{
	Summary *whole = reader_start_summary(groups->reader);

	for (int32_t i = 0; i < groups->summaries.count; i++)
	{
		LogCursor cursor = {.log = groups->summaries.items[i]->log};
		Sentence sentence;

		whole->documents += groups->summaries.items[i]->documents;
		while (log_read(&cursor, &sentence))
			log_append(whole->log, &sentence);
	}
	return summary_terms(whole);
}
