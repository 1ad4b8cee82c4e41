/*
 * The words that a user looks for, as the keys that a row's words are compared with.
 *
 * One word gives no sign of its language.  So each is read in the language of the row
 * at hand, and all are prepared for a language when its first word comes.
 */
#ifndef CROWN_TEXT_SOUGHT_H
#define CROWN_TEXT_SOUGHT_H

#include "text/reading/word_source.h"
#include "text/summary/pair_table.h"

#define NO_NODE 0
#define NO_OWNER (-1)

/* The rank of keys that only start a phrase. */
#define NO_RANK INT32_MAX

/* A link in a chain of the words that have the same keys. */
typedef struct Owner
{
	int32_t word; /* its place among the given ones */
	int32_t next;
} Owner;

/* Stands for some keys in a row, in one language. */
typedef struct KeyNode
{
	int32_t owner; /* the first */
	int32_t rank;  /* of two phrases that overlap, the lower wins */
	bool has_children;
} KeyNode;

/* What a spelling of a row has to do with the words. */
typedef struct Match
{
	int32_t key;
	int32_t node;  /* if a phrase starts with it, else NO_NODE */
	int32_t owner; /* the first of the words that it is a form of */
} Match;

typedef struct SoughtWord
{
	int32_t place;     /* among the given ones */
	Span parts;        /* in the list of all */
	int32_t same_form; /* an earlier one that differs only in case, or NO_OWNER */
} SoughtWord;

/* Word i has text i. */
typedef struct Sought
{
	Scope *scope;
	Lexicon *lexicon;
	Names texts;
	LIST_OF(SoughtWord) words;
	WordSource source; /* cuts them into parts, and numbers those */
	LIST_OF(RawWord) parts;
	Names forms;          /* in lower case */
	IndexList form_words; /* the last that has each */

	Names keys;
	LIST_OF(KeyNode) nodes;
	PairTable children; /* from a node and a key */
	LIST_OF(Owner) owners;
	int32_t roots[MAX_LANGUAGES]; /* the last is for no language */
	Bytes scratch;
} Sought;

/*
 * It belongs to the current scope, and needs the words no longer.  They are UTF-8.  A
 * NULL is skipped, and so is a word that came before.
 */
extern Sought *sought_create(Lexicon *lexicon, const char *const *words, int32_t count);

/* Takes too long to be done for each token. */
extern Match match_spelling(Sought *sought, const Spelling *spelling);

static inline int32_t
child_node(const Sought *sought, int32_t node, int32_t key)
{
	return (int32_t) pair_find(&sought->children, pair_key(node, key));
}

#endif
