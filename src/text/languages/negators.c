#include "text/languages/negators.h"

#include <string.h>

#include "base/unicode.h"

static const struct
{
	const char *section;
	uint16_t roles;
} role_lists[] = {{",negators,", ROLE_NEGATOR},
				  {",trailing negators,", ROLE_NEGATOR | ROLE_TRAILING},
				  {",negation openers,", ROLE_OPENER},
				  {",negation closers,", ROLE_CLOSER | ROLE_TRAILING},
				  {",false negators,", ROLE_FALSE_NEGATOR},
				  {",passed over,", ROLE_PASSED_OVER},
				  {",negation ends,", ROLE_END},
				  {",negatable,", ROLE_NEGATABLE},
				  {",determiners,", ROLE_DETERMINER}};

static int32_t
add_roles(Negators *negators, const char *start, const char *end, uint16_t roles)
{
	int32_t number = names_add(&negators->names, start, (size_t) (end - start));

	if (number == negators->entries.count)
		APPEND(negators->entries, (RoleEntry){0, (int16_t) number});
	negators->entries.items[number].roles |= roles;
	return number;
}

static void
add_entry(Negators *negators, const char *entry, uint16_t roles)
{
	const char *arrow = strstr(entry, " >");
	const char *end = arrow ? arrow : entry + strlen(entry);
	const char *space = memchr(entry, ' ', (size_t) (end - entry));
	int32_t number = add_roles(negators, entry, end, roles);

	if (space)
	{
		add_roles(negators, entry, space, ROLE_IN_PAIR);
		add_roles(negators, space + 1, end, ROLE_IN_PAIR);
	}
	if (roles & (ROLE_NEGATOR | ROLE_CLOSER))
	{
		const char *shown = arrow ? arrow + 2 : entry;
		int32_t plain = add_roles(negators, shown, shown + strlen(shown), ROLE_PLAIN);

		negators->entries.items[number].plain = (int16_t) plain;
	}
}

const Negators *
language_negators(Language *language)
{
	if (language == NULL)
		return NULL;
	if (language->negators == NULL)
	{
		Scope *scope = host_open_scope();
		Negators *negators = NEW(Negators);

		for (size_t i = 0; i < LENGTH_OF(role_lists); i++)
			for (EntryReader reader = {.next = language->file};
				 read_entry(&reader, role_lists[i].section);)
				add_entry(negators, copy_substring(reader.entry, reader.length),
						  role_lists[i].roles);
		host_keep_scope(scope);
		language->negators = negators;
	}
	return language->negators->entries.count > 0 ? language->negators : NULL;
}

int32_t
find_role_entry(const Negators *negators, const char *word, size_t length,
				Bytes *scratch)
{
	lower_case(scratch, word, length, "");
	return names_find(&negators->names, scratch->data, scratch->length);
}

typedef struct AllNegators
{
	Names names;
	LIST_OF(LanguageSet) languages; /* by name */
} AllNegators;

static void
add_negators_of(AllNegators *all, Language *language)
{
	const Negators *own = language_negators(language);

	for (int32_t i = 0; own && i < own->entries.count; i++)
	{
		if (!(roles_of_entry(own, i) & ROLE_NEGATOR))
			continue;

		int32_t number = names_add(&all->names, names_get(&own->names, i),
								   names_length(&own->names, i));

		if (number == all->languages.count)
			APPEND(all->languages, 0);
		all->languages.items[number] |= (LanguageSet) 1 << language->number;
	}
}

static const AllNegators *
all_negators(void)
{
	static const AllNegators *kept;

	if (kept)
		return kept;

	const Languages *languages = all_languages();

	/* Each has a scope of its own, which must not lie in this one. */
	for (int32_t i = 0; i < languages->count; i++)
		language_negators(language_of_tag(languages->items[i].code));

	Scope *scope = host_open_scope();
	AllNegators *all = NEW(AllNegators);

	for (int32_t i = 0; i < languages->count; i++)
		add_negators_of(all, language_of_tag(languages->items[i].code));
	host_keep_scope(scope);
	return kept = all;
}

LanguageSet
languages_with_negator(const char *word, size_t length)
{
	const AllNegators *all = all_negators();
	int32_t number = names_find(&all->names, word, length);

	return number == NO_NAME ? 0 : all->languages.items[number];
}

size_t
plain_negator_length(Language *language, const char *text, size_t length,
					 Bytes *scratch)
{
	const char *space = memchr(text, ' ', length);
	const Negators *negators = space ? language_negators(language) : NULL;

	if (negators == NULL || space + 1 == text + length)
		return 0;

	int32_t entry = find_role_entry(negators, text, (size_t) (space - text), scratch);

	return entry != NO_NAME && (negators->entries.items[entry].roles & ROLE_PLAIN)
			   ? (size_t) (space + 1 - text)
			   : 0;
}

static double
share_stopped(const Language *language, Stemmer *configuration, Bytes *word)
{
	int32_t count = 0;
	int32_t stopped = 0;

	for (EntryReader reader = {.next = language->file};
		 read_entry(&reader, ",commonest,"); count++)
		stopped += host_stem(configuration, take_part(&reader, word)) == NULL;
	return (double) stopped / MAX(count, 1);
}

Language *
negating_language_like(Stemmer *configuration)
{
	const Languages *all = all_languages();
	Language *best = NULL;
	double best_share = 0.6;
	Bytes word = {0};

	for (int32_t i = 0; i < all->count; i++)
	{
		Language *language = language_of_tag(all->items[i].code);
		double share = share_stopped(language, configuration, &word);

		if (share > best_share)
		{
			best = language;
			best_share = share;
		}
	}
	return language_negators(best) ? best : NULL;
}
