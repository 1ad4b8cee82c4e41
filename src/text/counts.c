#include "text/counts.h"

#include <string.h>

#include "base/limits.h"

int32_t
counts_add_term(Counts *counts, const char *stem)
{
	int32_t term = names_add(&counts->stems, stem, strlen(stem));

	if (term == counts->terms.count)
		APPEND(counts->terms, (Term){0});
	return term;
}

int32_t
counts_add_spelling(Counts *counts, const char *text, int32_t term)
{
	int32_t spelling = names_add(&counts->texts, text, strlen(text));

	if (spelling == counts->spellings.count)
		APPEND(counts->spellings, (Spelling){term, 0});
	if (spelling >= MAX_SUMMARY_SPELLINGS)
		host_fail(
			ERROR_LIMIT,
			format_string("a summary cannot have more than %d distinct words",
						  MAX_SUMMARY_SPELLINGS),
			NULL,
			"Turn off \"phrases\" and \"numbers\", or summarize a sample of the rows.");
	return spelling;
}

bool
counts_admit_stem(const Counts *counts, const char *stem)
{
	return counts->options.vocabulary.items == NULL ||
		   names_find(&counts->vocabulary, stem, strlen(stem)) != NO_NAME;
}
