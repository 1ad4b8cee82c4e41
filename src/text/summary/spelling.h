/*
 * A word as it was written, and what is needed to tell later which term it stands for.
 *
 * Its name is two bytes for its language, its text, and perhaps KEY_MARK and a key.
 */
#ifndef CROWN_TEXT_SPELLING_H
#define CROWN_TEXT_SPELLING_H

#include <string.h>

#include "base/limits.h"
#include "base/memory.h"

#define TAG_LENGTH 2
#define KEY_MARK '\x1F'

/* A word of the most characters and a key as long.  Longer ones could fill the memory,
 * since a stored one costs only what it adds to the one before. */
#define MAX_NAME_BYTES (16 * MAX_WORD_CHARACTERS)

/* The tag of a word in the language that its summary's options name. */
#define TAG_OF_OPTIONS "--"

/* Stands between the keys of a phrase's words. */
#define PHRASE_JOINT '\t'

/* The spelling of any word outside the vocabulary, which only takes a place. */
#define OTHER_WORD 0

typedef struct Spelling
{
	const char *tag;  /* with no NUL after it */
	const char *text; /* likewise */
	size_t length;
	const char *key; /* as it was when the word was read, or NULL */
} Spelling;

static inline Spelling
spelling_of_name(const char *name, size_t length)
{
	const char *text = name + TAG_LENGTH;
	const char *mark = memchr(text, KEY_MARK, length - TAG_LENGTH);

	return (Spelling){name, text, mark ? (size_t) (mark - text) : length - TAG_LENGTH,
					  mark ? mark + 1 : NULL};
}

/* Replaces what the name held. */
static inline void
name_spelling(Bytes *name, const Spelling *spelling)
{
	bytes_assign(name, spelling->tag, TAG_LENGTH);
	bytes_append(name, spelling->text, spelling->length);
	if (spelling->key)
	{
		bytes_append(name, &(char){KEY_MARK}, 1);
		bytes_append_string(name, spelling->key);
	}
}

#endif
