#include "text/analysis/following.h"

/* A script's default language is guessed for want of any sign, which says less. */
#define WEIGHT_OF_DEFAULT 0.25

/* With such a share of the leader's decided words, a language is in the corpus too. */
#define ESTABLISHED_SHARE 0.1

static double
support_of(const LanguageCounts *counts, const Language *language)
{
	const Script *script = &all_languages()->scripts[__builtin_ctz(language->scripts)];

	return counts->decided[language->number] +
		   counts->undecided[language->number] *
			   (script->fallback == language ? WEIGHT_OF_DEFAULT : 1);
}

static Language *
leader_of(const LanguageCounts *counts, Language *guess)
{
	const Languages *all = all_languages();
	Language *leader = guess;

	if (counts->undecided[guess->number] == 0)
		return guess;
	for (const Language *rival = all->items; rival < all->items + all->count; rival++)
		if ((rival->scripts & guess->scripts) &&
			support_of(counts, rival) > support_of(counts, leader))
			leader = language_of_tag(rival->code);
	return counts->decided[guess->number] >
				   ESTABLISHED_SHARE * counts->decided[leader->number]
			   ? guess
			   : leader;
}

const Following *
find_following(const LanguageCounts *counts)
{
	const Languages *all = all_languages();
	Following *following = NEW(Following);

	for (int32_t i = 0; i < all->count; i++)
		following->leaders[i] = leader_of(counts, language_of_tag(all->items[i].code));
	return following;
}

const char *
followed_tag(const Following *following, const char *tag)
{
	const Language *guess = is_undecided(tag) ? language_of_tag(tag) : NULL;

	return guess ? following->leaders[guess->number]->code : tag;
}

Spelling
follow_corpus(const Following *following, Lexicon *lexicon, Spelling spelling)
{
	const Language *guess =
		is_undecided(spelling.tag) ? language_of_tag(spelling.tag) : NULL;

	if (guess == NULL)
		return spelling;

	Language *leader = following->leaders[guess->number];

	spelling.tag = guess->code;
	if (!lexicon_reread_negated(lexicon, leader, &spelling) && leader != guess)
		lexicon_reread(lexicon, leader, &spelling);
	return spelling;
}
