/*
 * Reads the spellings of an undecided row again, in the language of its corpus.
 */
#include "text/reading/lexicon.h"

#include "text/reading/word_lists.h"

static bool
is_named(Lexicon *lexicon, const Spelling *spelling)
{
	return lexicon->named &&
		   has_name(&lexicon->named->names,
					lower_case(&lexicon->form, spelling->text, spelling->length, ""));
}

/* Its neighbours are gone, so a function word cannot stand out as a name. */
void
lexicon_reread(Lexicon *lexicon, Language *language, Spelling *spelling)
{
	Spelling anew;

	/* A negated word has a space, and the negator of the language that it was read in.
	 */
	if (spelling->length == 0 || memchr(spelling->text, ' ', spelling->length) ||
		!(language->scripts >> script_of_word(spelling->text, spelling->length) & 1))
		return;
	spelling->tag = language->code;

	/* Only a damaged summary has a text that starts with one of the marks. */
	if ((uint8_t) spelling->text[0] < ' ' || is_named(lexicon, spelling))
		return;
	if (lexicon_read(lexicon, language,
					 bytes_assign(&lexicon->reread, spelling->text, spelling->length),
					 spelling->length, &anew) != RULING_YES)
		anew = (Spelling){.text = ""};
	spelling->text = anew.text;
	spelling->length = anew.length;
}
