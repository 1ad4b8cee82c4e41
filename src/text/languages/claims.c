#include "text/languages/claims.h"

#define CLAIM_FAINT 4
#define CLAIM_LISTED 8
#define CLAIM_COMMONEST 21
#define CLAIM_PER_CHARACTER 4
#define CLAIM_ENDING 7
#define CLAIM_PER_ENDING_CHARACTER 5
#define CLAIM_ACCENT 15
#define CLAIM_LETTER 31
#define ENGLISH_COMMONEST 30
#define ENGLISH_LISTED 6
#define ENGLISH_PER_CHARACTER 2
#define ENGLISH_ENDING 3

/* Of a word or an ending that English does not have. */
static int32_t
foreign_claim(const Evidence *evidence, LanguageSet claimants)
{
	const LanguageSet *have = evidence->languages;

	if (!(have[STRENGTH_FAINT] & claimants))
		return 0;
	if (evidence->is_ending)
		return CLAIM_ENDING + CLAIM_PER_ENDING_CHARACTER * extra_characters(evidence);

	int32_t claim = have[STRENGTH_COMMONEST] & claimants ? CLAIM_COMMONEST
					: have[STRENGTH_LISTED] & claimants  ? CLAIM_LISTED
														 : CLAIM_FAINT;

	return claim + CLAIM_PER_CHARACTER * extra_characters(evidence) +
		   CLAIM_ACCENT * evidence->has_accent;
}

static int32_t
word_claim(const Evidence *evidence, LanguageSet claimants, LanguageSet english)
{
	const LanguageSet *have = evidence->languages;

	if (!(have[STRENGTH_FAINT] & english))
		return foreign_claim(evidence, claimants);
	if (evidence->is_ending)
		return have[STRENGTH_FAINT] & claimants ? 0 : -ENGLISH_ENDING;
	if (have[STRENGTH_COMMONEST] & claimants)
		return have[STRENGTH_COMMONEST] & english ? 0 : CLAIM_SHARED;
	if (have[STRENGTH_LISTED] & claimants)
		return have[STRENGTH_COMMONEST] & english ? -CLAIM_SHARED : 0;
	if (evidence->length == 1)
		return 0;
	return have[STRENGTH_COMMONEST] & english
			   ? -ENGLISH_COMMONEST
			   : -ENGLISH_LISTED - ENGLISH_PER_CHARACTER * extra_characters(evidence);
}

int32_t
claim_of(const ClueTables *tables, Clue clue, LanguageSet claimants,
		 LanguageSet english)
{
	const Evidence *evidence = &tables->evidence[clue.evidence];
	bool has_foreign_letter = (tables->letter_sets[clue.letter_set] & claimants) &&
							  !(evidence->languages[STRENGTH_LISTED] & english);

	return word_claim(evidence, claimants, english) + CLAIM_LETTER * has_foreign_letter;
}
