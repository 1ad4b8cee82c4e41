#include "text/reading/advice.h"

#define MIN_ROWS 3
#define MIN_ROWS_SO_FAR 100
#define MIN_UNFIT_WORDS 50
#define MIN_UNFIT_WORDS_SO_FAR 300
#define MIN_UNFIT_SHARE 0.25

/* A language with fewer of the rows may be no more than wrong guesses. */
#define MIN_LANGUAGE_SHARE 0.1

void
add_tally(RowTally *sum, const RowTally *part)
{
	sum->rows += part->rows;
	sum->wordless += part->wordless;
	sum->words += part->words;
	sum->unfit_words += part->unfit_words;
	for (int32_t i = 0; i < MAX_LANGUAGES; i++)
		sum->without_negation[i] += part->without_negation[i];
}

static void
advise_on_negation(const RowTally *tally, const CountingOptions *options)
{
	const Languages *all = all_languages();
	int32_t most = 0;

	for (int32_t i = 1; i < MAX_LANGUAGES; i++)
		if (tally->without_negation[i] > tally->without_negation[most])
			most = i;
	if ((double) tally->without_negation[most] <=
			MIN_LANGUAGE_SHARE * (double) tally->rows ||
		host_has_noticed(NOTICE_NO_NEGATION))
		return;
	host_notice(NOTICE_NO_NEGATION,
				format_string("option \"negation\" has no effect in language \"%s\"",
							  most < all->count ? all->items[most].names.items[0]
												: options->language),
				"Its negated words count like any others. If the text is in another "
				"language, name that in option \"language\".");
}

void
give_advice(const RowTally *tally, const CountingOptions *options, bool has_all_rows)
{
	if (options->separator)
		return;
	if (options->negation)
		advise_on_negation(tally, options);
	if (tally->unfit_words >=
			(has_all_rows ? MIN_UNFIT_WORDS : MIN_UNFIT_WORDS_SO_FAR) &&
		(double) tally->unfit_words > MIN_UNFIT_SHARE * (double) tally->words)
		host_notice(NOTICE_UNKNOWN_LANGUAGE, "much of the text fits no known language",
					"Its function words count like any others. List them in option "
					"\"stop_words\", and set option \"language\" to \"simple\" or to a "
					"text search configuration.");
	if (tally->rows >= (has_all_rows ? MIN_ROWS : MIN_ROWS_SO_FAR) &&
		2 * tally->wordless > tally->rows)
		host_notice(NOTICE_WORDLESS_ROWS, "most rows give no word",
					"Words such as \"yes\" and \"no\" do not count, nor do numbers. To "
					"count whole answers or tags, set option \"separator\".");
}
