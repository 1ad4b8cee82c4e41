#include "text/summary/letter_case.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/unicode.h"
#include "text/languages/language.h"

LetterCase
letter_case(const Spelling *spelling)
{
	if (spelling->length == 0 || spelling->key)
		return CASE_SILENT;

	UChar32 first = first_character(spelling->text);

	if (is_ascii_lower(first) || u_islower(first))
		return CASE_SMALL;
	if (!u_isupper(first) || spelling->length == (size_t) U8_LENGTH(first) ||
		!u_islower(first_character(spelling->text + U8_LENGTH(first))))
		return CASE_SILENT;

	const Language *language = language_of_tag(spelling->tag);

	return language && !language->has_capital_nouns ? CASE_CAPITAL : CASE_SILENT;
}
