#include "postgres.h"

#include "access/xact.h"
#include "utils/memutils.h"

#include "pg/calls/text_setup.h"
#include "pg/values/jsonb_options.h"
#include "pg/values/strings.h"
#include "text/analysis/analysis.h"

#define MAX_SETUPS 8
#define MAX_IDLE_SPELLINGS 200000

typedef struct CallSite
{
	TimestampTz
		statement; /* PL/pgSQL keeps a site for longer, and dictionaries may change */
	int count;
	TextSetup *setups[MAX_SETUPS];
} CallSite;

static TextSetup *
create_setup(NullableDatum options, MemoryContext parent)
{
	MemoryContext caller = CurrentMemoryContext;
	Scope *scope = host_open_scope();
	TextSetup *setup = NEW(TextSetup);

	setup->argument = keep_argument(options);
	setup->options = options_from_jsonb(setup->argument.value);
	setup->workspace = workspace_create();
	setup->max_idle_spellings = MAX_IDLE_SPELLINGS;
	MemoryContextSetParent((MemoryContext) scope, parent);
	MemoryContextSwitchTo(caller);
	return setup;
}

static void
drop_stale_setups(CallSite *site)
{
	bool is_new_statement = site->statement != GetCurrentStatementStartTimestamp();

	for (int i = site->count - 1; i >= 0; i--)
	{
		const Workspace *workspace = site->setups[i]->workspace;

		if (site->setups[i]->is_in_use ||
			(workspace->spill->logs == NULL &&
			 (is_new_statement || names_count(&workspace->spellings) >
									  site->setups[i]->max_idle_spellings)))
		{
			MemoryContextDelete((MemoryContext) workspace->scope);
			site->setups[i] = site->setups[--site->count];
		}
	}
	site->statement = GetCurrentStatementStartTimestamp();
}

TextSetup *
find_text_setup(FunctionCallInfo fcinfo, NullableDatum options)
{
	FmgrInfo *function = fcinfo->flinfo;

	if (function->fn_extra == NULL)
		function->fn_extra =
			MemoryContextAllocZero(function->fn_mcxt, sizeof(CallSite));

	CallSite *site = function->fn_extra;

	drop_stale_setups(site);
	for (int i = 0; i < site->count; i++)
		if (is_same_argument(&site->setups[i]->argument, options))
			return site->setups[i];
	if (site->count == MAX_SETUPS)
		return create_setup(options, CurrentMemoryContext);

	TextSetup *setup = create_setup(options, function->fn_mcxt);

	site->setups[site->count++] = setup;
	return setup;
}

Reader *
reader_of(TextSetup *setup)
{
	if (setup->reader == NULL)
		setup->reader = reader_create(setup->workspace, &setup->options.counting);
	return setup->reader;
}

TextSetup *
begin_text_work(FunctionCallInfo fcinfo, NullableDatum options)
{
	TextSetup *setup = find_text_setup(fcinfo, options);

	setup->is_in_use = true;
	return setup;
}

void
end_text_work(TextSetup *setup)
{
	setup->is_in_use = false;
}

WordGraph
analyze_text_datum(TextSetup *setup, Datum body)
{
	size_t length;
	const char *bytes = text_bytes_as_utf8(body, &length);
	Summary *summary = reader_start_summary(reader_of(setup));

	summary->keeps_sentences = needs_sentences(&setup->options);
	read_document(setup->reader, summary, bytes, length);
	reader_advise(setup->reader, false);
	return analyze_summary(summary, &setup->options);
}
