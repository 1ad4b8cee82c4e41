/*
 * What crown knows of each language, from the files that README.md here describes.
 *
 * A process reads each of them once, when it is first needed.
 */
#ifndef CROWN_TEXT_LANGUAGE_H
#define CROWN_TEXT_LANGUAGE_H

#include <unicode/uscript.h>

#include "base/names.h"
#include "base/options.h"

/* A set of languages is one number. */
#define MAX_LANGUAGES 64
typedef uint64_t LanguageSet;

/* Scripts are numbered as the files name them.  0 is any that none has. */
#define MAX_SCRIPTS 32
#define OTHER_SCRIPT 0

typedef struct Language
{
	int32_t number;
	const char *code;
	const char *file;
	StringList names;
	uint32_t scripts; /* a bit for each */
	bool has_dotless_i;
	bool has_capital_nouns;
	bool is_written_in_syllables;
	const struct Grammar *grammar;   /* NULL until language_grammar() is called */
	const struct Negators *negators; /* likewise, language_negators() */
} Language;

typedef struct Script
{
	UScriptCode code;
	LanguageSet languages;
	Language *fallback; /* NULL for OTHER_SCRIPT */
} Script;

typedef struct Languages
{
	int32_t count;
	Language items[MAX_LANGUAGES];
	int32_t script_count;
	Script scripts[MAX_SCRIPTS];
	int32_t latin;
	Language *by_code[26][26];
} Languages;

extern const Languages *all_languages(void);

/* By its code or a name, in lower case.  NULL if there is none. */
extern Language *find_language(const char *name);

/* By the two letters of its code, which need no NUL.  NULL if there is none. */
extern Language *language_of_tag(const char *tag);

/* Such a tag starts with a capital.  Its language is a guess, which the corpus may
 * overrule. */
static inline bool
is_undecided(const char *tag)
{
	return tag[0] >= 'A' && tag[0] <= 'Z';
}

static inline void
make_undecided(char *tag)
{
	tag[0] = (char) (tag[0] - 'a' + 'A');
}

/* Tells languages apart in a byte, and NULL from them all.  It is never 0. */
static inline uint8_t
language_mark(const Language *language)
{
	return (uint8_t) (language ? language->number + 2 : 1);
}

/* That of the word's first letter. */
extern int32_t script_of_word(const char *word, size_t length);

/* For a word of OTHER_SCRIPT: whether it starts with a letter, and is no number or
 * sign. */
extern bool is_in_unknown_script(const char *word, size_t length);

/* Reads the entries of a file.  Set next to the file, and leave the rest zero. */
typedef struct EntryReader
{
	const char *next;
	char section[32];
	bool starts_section;
	const char *entry; /* with no NUL after it */
	size_t length;
} EntryReader;

/* Skips the sections that are not wanted.  Each name has a comma before and after it.
 */
extern bool read_entry(EntryReader *reader, const char *wanted_sections);

/* Takes the next of the entry's parts, which spaces divide.  NULL after the last. */
extern char *take_part(EntryReader *reader, Bytes *part);

static inline bool
is_in_section(const EntryReader *reader, const char *section)
{
	return __builtin_strcmp(reader->section, section) == 0;
}

#endif
