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

void
counts_check_pairs(const Counts *counts)
{
	if (counts->pairs.count > MAX_SUMMARY_PAIRS)
		host_fail(ERROR_LIMIT,
				  format_string("a summary cannot have more than %d pairs of words",
								MAX_SUMMARY_PAIRS),
				  NULL,
				  "Read the corpus twice. First find its words, with "
				  "crown_analyze(crown_counts_agg(body, '{\"pairs\": false}')). Then "
				  "give those as option \"vocabulary\".");
}

bool
counts_admit_term(const Counts *counts, int32_t term)
{
	return counts->options.vocabulary.items == NULL ||
		   names_find(&counts->vocabulary, names_get(&counts->stems, term),
					  names_length(&counts->stems, term)) != NO_NAME;
}
