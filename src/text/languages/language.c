#include "text/languages/language.h"

#include <stdio.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/unicode.h"

/* Each line of a file has a line end before it. */
static const struct
{
	const char *code;
	const char *text;
} files[] = {
#include "text/languages/files.inc"
};

_Static_assert(LENGTH_OF(files) < MAX_LANGUAGES, "a LanguageSet has a bit for each");

/* Goes to the end of the heading of the next section that is wanted. */
static void
find_section(EntryReader *reader, const char *wanted_sections)
{
	const char *heading;

	while ((heading = strchr(reader->next, '[')) != NULL)
	{
		int length = (int) strcspn(heading + 1, "]\n");
		char listed[sizeof(reader->section) + 2];

		reader->next = heading + strcspn(heading, "\n");
		snprintf(reader->section, sizeof(reader->section), "%.*s", length, heading + 1);
		snprintf(listed, sizeof(listed), ",%s,", reader->section);
		if (heading[-1] == '\n' && strstr(wanted_sections, listed))
			return;
	}
	reader->next += strlen(reader->next);
}

bool
read_entry(EntryReader *reader, const char *wanted_sections)
{
	reader->starts_section = false;
	while (*reader->next != '\0')
	{
		const char *line = reader->next + 1;

		if (*line == '[' || reader->section[0] == '\0')
		{
			find_section(reader, wanted_sections);
			reader->starts_section = true;
			continue;
		}
		reader->entry = line;
		reader->length = strcspn(line, "#\n");
		reader->next = line + reader->length + strcspn(line + reader->length, "\n");
		while (reader->length > 0 && line[reader->length - 1] == ' ')
			reader->length--;
		if (reader->length > 0)
			return true;
	}
	return false;
}

char *
take_part(EntryReader *reader, Bytes *part)
{
	size_t length = 0;

	for (; reader->length > 0 && *reader->entry == ' '; reader->length--)
		reader->entry++;
	while (length < reader->length && reader->entry[length] != ' ')
		length++;
	bytes_assign(part, reader->entry, length);
	reader->entry += length;
	reader->length -= length;
	return length > 0 ? part->data : NULL;
}

static int32_t
find_script(const Languages *languages, UScriptCode code)
{
	/* Japanese mixes the three within a word. */
	if (code == USCRIPT_HIRAGANA || code == USCRIPT_KATAKANA)
		code = USCRIPT_HAN;
	for (int32_t script = 1; script < languages->script_count; script++)
		if (languages->scripts[script].code == code)
			return script;
	return OTHER_SCRIPT;
}

static void
add_script(Languages *languages, Language *language, EntryReader *reader)
{
	Bytes part = {0};
	UScriptCode code =
		(UScriptCode) u_getPropertyValueEnum(UCHAR_SCRIPT, take_part(reader, &part));
	int32_t number = find_script(languages, code);

	if (code == USCRIPT_INVALID_CODE || languages->script_count == MAX_SCRIPTS)
		host_fail(ERROR_INTERNAL, format_string("unfit script \"%s\"", part.data), NULL,
				  NULL);
	if (number == OTHER_SCRIPT)
		number = languages->script_count++;

	Script *script = &languages->scripts[number];

	script->code = code;
	script->languages |= (LanguageSet) 1 << language->number;
	if (script->fallback == NULL || take_part(reader, &part))
		script->fallback = language;
	language->scripts |= 1U << number;
}

static void
add_language(Languages *languages, const char *code, const char *file)
{
	Language *language = &languages->items[languages->count];
	EntryReader reader = {.next = file};

	*language = (Language){.number = languages->count++, code, file};
	languages->by_code[code[0] - 'a'][code[1] - 'a'] = language;
	while (read_entry(&reader, ",names,scripts,traits,"))
	{
		if (is_in_section(&reader, "names"))
			APPEND(language->names, copy_substring(reader.entry, reader.length));
		else if (is_in_section(&reader, "scripts"))
			add_script(languages, language, &reader);
		else if (starts_with(reader.entry, reader.next, "dotless-i"))
			language->has_dotless_i = true;
		else if (starts_with(reader.entry, reader.next, "capital-nouns"))
			language->has_capital_nouns = true;
		else if (starts_with(reader.entry, reader.next, "syllables"))
			language->is_written_in_syllables = true;
	}
}

const Languages *
all_languages(void)
{
	static const Languages *loaded;

	if (loaded)
		return loaded;

	Scope *scope = host_open_scope();
	Languages *languages = NEW(Languages);

	languages->script_count = 1;
	for (size_t i = 0; i < LENGTH_OF(files); i++)
		add_language(languages, files[i].code, files[i].text);
	languages->latin = find_script(languages, USCRIPT_LATIN);
	host_keep_scope(scope);
	loaded = languages;
	return loaded;
}

Language *
language_of_tag(const char *tag)
{
	char first = ascii_lower(tag[0]);

	return is_ascii_lower(first) && is_ascii_lower(tag[1])
			   ? all_languages()->by_code[first - 'a'][tag[1] - 'a']
			   : NULL;
}

Language *
find_language(const char *name)
{
	const Languages *languages = all_languages();

	if (strlen(name) == 2 && !is_undecided(name) && language_of_tag(name))
		return language_of_tag(name);
	for (int32_t i = 0; i < languages->count; i++)
		for (int32_t j = 0; j < languages->items[i].names.count; j++)
			if (strcmp(languages->items[i].names.items[j], name) == 0)
				return language_of_tag(languages->items[i].code);
	return NULL;
}

int32_t
script_of_word(const char *word, size_t length)
{
	for (size_t i = 0; i < length;)
	{
		UErrorCode status = U_ZERO_ERROR;
		UChar32 character;

		U8_NEXT_UNSAFE((const uint8_t *) word, i, character);
		if (is_ascii_letter(character))
			return all_languages()->latin;
		if (character >= 0x80 && u_isUAlphabetic(character))
			return find_script(all_languages(), uscript_getScript(character, &status));
	}
	return OTHER_SCRIPT;
}

bool
is_in_unknown_script(const char *word, size_t length)
{
	UErrorCode status = U_ZERO_ERROR;

	return length > 0 && (uint8_t) word[0] >= 0x80 &&
		   u_isUAlphabetic(first_character(word)) &&
		   uscript_getScript(first_character(word), &status) > USCRIPT_INHERITED;
}
