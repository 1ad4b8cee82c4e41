#include <unicode/unorm2.h>

#include "base/unicode.h"
#include "test.h"
#include "text/languages/grammar.h"

#define LOWER_CASE_SECTIONS                                                            \
	",names,function words,commonest,clues,letters,typical endings,stressed,"          \
	"proper names,acronyms,folding,elisions,clitics,whole words,irregular,prefixes,"   \
	"endings,traits,proclitics,content words,particles,compounds,function "            \
	"compounds,silent function words,stacked prefixes,stems,"                          \
	"negators,trailing negators,negation openers,negation closers,false negators,"     \
	"passed over,negation ends,negatable,determiners,"

static bool
is_composed(const char *text)
{
	UErrorCode status = U_ZERO_ERROR;
	WideString wide = {0};

	wide_from_utf8(&wide, text, strlen(text));
	return unorm2_isNormalized(unorm2_getNFCInstance(&status), wide.units, wide.length,
							   &status);
}

static void
check_headings(const Language *language)
{
	for (const char *at = language->file; (at = strstr(at, "\n[")) != NULL; at++)
	{
		const char *name = format_string(",%.*s,", (int) strcspn(at + 2, "]"), at + 2);

		if (!strstr(",scripts" LOWER_CASE_SECTIONS, name))
			fail_msg("%s has the unknown section %s", language->code, name);
	}
}

static void
check_entries(const Language *language)
{
	Names listed = {0};
	Bytes lower = {0};

	for (EntryReader reader = {.next = language->file};
		 read_entry(&reader, LOWER_CASE_SECTIONS);)
	{
		const char *entry = copy_substring(reader.entry, reader.length);
		bool is_function_word = is_in_section(&reader, "function words") ||
								is_in_section(&reader, "commonest");
		int32_t count = names_count(&listed);

		if (strcmp(entry, lower_case(&lower, entry, reader.length, "")) != 0 ||
			!is_composed(entry))
			fail_msg("%s: \"%s\" is not composed lower case", language->code, entry);
		if (is_function_word &&
			(strchr(entry, ' ') || names_add(&listed, entry, reader.length) < count))
			fail_msg("%s: \"%s\" is there twice, or has a space", language->code,
					 entry);
	}
}

TEST(language_files_are_well_formed)
{
	const Languages *all = all_languages();

	for (int32_t i = 0; i < all->count; i++)
	{
		Language *language = find_language(all->items[i].code);

		assert_true(language->names.count > 0 && language->scripts != 0);
		assert_ptr_equal(find_language(language->names.items[0]), language);
		assert_true(language_grammar(language)->words.count > 0);
		check_headings(language);
		check_entries(language);
	}
}
