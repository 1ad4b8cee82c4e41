/*
 * With a separator, each piece of a row is one word: a tag, or a whole answer.
 */
#ifndef CROWN_TEXT_PIECES_H
#define CROWN_TEXT_PIECES_H

#include "base/names.h"
#include "base/options.h"
#include "base/unicode.h"
#include "text/markup/origins.h"

/* The options' lists, whose entries are whole pieces here. */
typedef struct PieceRules
{
	const CountingOptions *options;
	const char *locale; /* for letter case */
	size_t separator_length;

	/* All in lower case. */
	Names stopped;
	Names kept;
	Names vocabulary;
	Names synonyms;
	StringList labels; /* what each of those counts as */

	Bytes tidy;
	Bytes key;
	WideString wide;
	WideString composed;
} PieceRules;

/* Fails if the separator is empty. */
extern PieceRules *piece_rules_create(const CountingOptions *options,
									  const char *locale);

/* Returns where the piece ends that starts the text: at a separator, or at the end. */
extern const char *piece_end(const PieceRules *rules, const char *text,
							 const char *end);

/* Moves both ends past white space. */
extern void trim_piece(const char **start, const char **end);

/*
 * Gives a trimmed piece single spaces and composed accents.  The result is the piece
 * itself, or else valid until the next call.
 */
extern const char *tidy_piece(PieceRules *rules, const char *piece, size_t *length);

/* Whether a tidy piece counts.  A synonym is replaced by what it counts as. */
extern bool judge_piece(PieceRules *rules, const char **piece, size_t *length);

/* Whether the vocabulary, if there is one, has a tidy piece. */
extern bool admits_piece(PieceRules *rules, const char *piece, size_t length);

#endif
