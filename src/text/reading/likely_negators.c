#include "text/reading/likely_negators.h"

#include <unicode/uchar.h>

#include "base/unicode.h"
#include "text/languages/negators.h"

typedef struct Row
{
	const Names *texts;
	const RawWord *words;
	int32_t count;
	Bytes *scratch;
} Row;

/* A capital amid a sentence marks a name: "Comic Sans". */
static LanguageSet
negating_at(const Row *row, int32_t place)
{
	int32_t number = raw_number(row->words[place]);
	const char *text = names_get(row->texts, number);

	if (place > 0 && raw_gap(row->words[place]) == GAP_SPACE &&
		u_isupper(first_character(text)) && !is_ascii_upper(text[1]))
		return 0;
	lower_case(row->scratch, text, names_length(row->texts, number), "");
	return languages_with_negator(row->scratch->data, row->scratch->length);
}

static void
add_points(int32_t *points, LanguageSet languages)
{
	for (; languages != 0; languages &= languages - 1)
		points[__builtin_ctzll(languages)]++;
}

/* A language gets a point for each of its words, its letters and its negators. */
static Language *
best_fitting(const Row *row, int32_t script, Language *guess, LanguageSet rivals)
{
	const ClueTables *tables = clue_tables(script);
	int32_t points[MAX_LANGUAGES] = {0};
	int32_t best = guess->number;

	for (int32_t i = 0; i < row->count; i++)
	{
		const char *text = names_get(row->texts, raw_number(row->words[i]));
		size_t length = names_length(row->texts, raw_number(row->words[i]));

		if (script_of_word(text, length) != script)
			continue;

		WordSigns signs = find_signs(script, text, length, row->scratch);

		add_points(points, tables->evidence[signs.evidence].languages[STRENGTH_LISTED]);
		add_points(points, tables->letter_sets[signs.letter_set]);
		add_points(points, negating_at(row, i));
	}
	for (; rivals != 0; rivals &= rivals - 1)
		if (points[__builtin_ctzll(rivals)] > points[best])
			best = __builtin_ctzll(rivals);
	return language_of_tag(all_languages()->items[best].code);
}

void
choose_likely_negators(RowLanguages *languages, const Names *texts,
					   const RawWord *words, int32_t count, Bytes *scratch)
{
	const Languages *all = all_languages();
	Row row = {texts, words, MIN(count, MAX_VOTERS), scratch};
	LanguageSet negating = 0;

	for (int32_t i = 0; i < row.count; i++)
		negating |= negating_at(&row, i);
	for (int32_t script = 0; negating != 0 && script < all->script_count; script++)
	{
		Language *guess = languages->of[script];

		if (guess == NULL || !(languages->undecided >> guess->number & 1))
			continue;

		LanguageSet rivals = negating & all->scripts[script].languages &
							 ~((LanguageSet) 1 << guess->number);

		if (rivals != 0)
			languages->of[script] = best_fitting(&row, script, guess, rivals);
	}
}
