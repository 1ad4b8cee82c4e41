#include "text/reading/capitals.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "text/markup/word_set.h"
#include "text/summary/spelling.h"

/* So many words in capitals, with only spaces between them, are shouted. */
#define SHOUTED_RUN 3

/* How far to look for a lower-case letter in the sentence. */
#define REACH 6

static WordSet before_nouns = {
	.words = "a an the my your our its their of on in over via with for from "};
static WordSet after_names = {.words = "is was has had does did and said says "};

typedef struct Neighbours
{
	const Names *texts;
	const RawWord *words;
	int32_t count;
	bool next_counts; /* the word after the one in question */
} Neighbours;

static const char *
text_at(const Neighbours *all, int32_t place)
{
	return names_get(all->texts, raw_number(all->words[place]));
}

/* A word in a script without letter case is not in capitals. */
static bool
is_in_capitals(const char *word)
{
	for (size_t i = 0; word[i] != '\0' && word[i] != KEY_MARK;)
	{
		UChar32 character;

		U8_NEXT_UNSAFE((const uint8_t *) word, i, character);
		if (u_isalpha(character) && !u_isupper(character))
			return false;
	}
	return true;
}

/* Between a word and the next one in a direction. */
static Gap
gap_toward(const Neighbours *all, int32_t place, int step)
{
	int32_t later = step > 0 ? place + 1 : place;

	return later > 0 && later < all->count ? raw_gap(all->words[later]) : GAP_SENTENCE;
}

static bool
is_acronym(const Neighbours *all, int32_t place)
{
	bool has_lower_case = false;
	int32_t run = 1;

	for (int step = -1; step <= 1; step += 2)
	{
		bool is_in_run = true;

		for (int32_t at = place;
			 (at - place) * step < REACH && gap_toward(all, at, step) < GAP_FULL_STOP;
			 at += step)
		{
			bool is_capital = is_in_capitals(text_at(all, at + step));

			is_in_run =
				is_in_run && is_capital && gap_toward(all, at, step) == GAP_SPACE;
			run += is_in_run;
			has_lower_case |= !is_capital;
		}
	}
	return has_lower_case && run < SHOUTED_RUN;
}

static bool
has_capital_neighbour(const Neighbours *all, int32_t place, int step)
{
	return gap_toward(all, place, step) == GAP_SPACE &&
		   u_isupper(first_character(text_at(all, place + step)));
}

static bool
is_among(WordSet *set, const Neighbours *all, int32_t place)
{
	return word_set_has(set, text_at(all, place), strlen(text_at(all, place)));
}

/* "AM radio" and "the CAN bus", but not "I AM happy" or "CAN you come". */
static bool
qualifies_noun(const Neighbours *all, int32_t place)
{
	return all->next_counts && gap_toward(all, place, 1) == GAP_SPACE &&
		   is_acronym(all, place) &&
		   (gap_toward(all, place, -1) != GAP_SPACE ||
			is_among(&before_nouns, all, place - 1));
}

/* As a function word it would lead on to its subject, or to a bare verb. */
static bool
is_opening_name(const Neighbours *all, int32_t place)
{
	if (gap_toward(all, place, 1) != GAP_SPACE ||
		is_ascii_digit(*text_at(all, place + 1)) ||
		is_among(&after_names, all, place + 1))
		return true;
	if (!all->next_counts || !has_capital_neighbour(all, place, 1))
		return false;

	/* "Will Smith" and "Will Smith acts", but not the title "Will Robots Rule". */
	return !has_capital_neighbour(all, place + 1, 1);
}

/* A capital says nothing in a title, nor at the start of a sentence. */
static bool
is_name(const Neighbours *all, int32_t place)
{
	if (is_in_capitals(text_at(all, place)))
		return qualifies_noun(all, place);
	if (gap_toward(all, place, -1) >= GAP_FULL_STOP)
		return is_opening_name(all, place);
	return !has_capital_neighbour(all, place, -1) ||
		   !has_capital_neighbour(all, place, 1);
}

bool
stands_out(const Names *texts, const RawWord *words, int32_t count, int32_t place,
		   Ruling ruling, bool next_counts)
{
	Neighbours all = {texts, words, count, next_counts};

	return ruling == RULING_IF_ACRONYM ? is_acronym(&all, place) : is_name(&all, place);
}
