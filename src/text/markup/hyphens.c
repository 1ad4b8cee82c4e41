#include "text/markup/hyphens.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "text/markup/cursor.h"
#include "text/markup/word_set.h"

#define MAX_PART_BYTES 64

/* A search goes far until the row has used up its share of time, and then stays near.
 */
#define FAR_BYTES (1 << 20)
#define NEAR_BYTES 256
#define COST_PER_ROW_BYTE 8
#define BYTES_PER_COST 64

static WordSet conjunctions = {.words =
								   "and und oder bzw sowie och og eller és vagy или "};

/* These are last syllables too, as in "col-or" and "pota-to". */
static WordSet doubtful_conjunctions = {
	.words = "or to nor bis als wie en of et ou ja tai i y e o и vs "};

/* Dutch breaks "lan-den", so its "land-" and "en" are two.  English breaks after these.
 */
static WordSet dutch_conjunctions = {.words = "en of "};
static WordSet english_stems = {
	.words =
		"tak mistak undertak overtak shak forsak wak awak giv forgiv driv striv ris "
		"aris brok spok wok tok chos froz doz wov prov stol swoll fall beat eat ev "
		"sev elev heav hav rav ov op reop oft soft list fast hast moist glist christ "
		"gold wood wool earth ash lin sir om wom kitch chick sick thick quick black "
		"dark weak lik deep steep cheap sharp damp wid broad hard length strength "
		"height bright light tight fright straight enlight short sweet threat less "
		"loos wors fresh deaf stiff tough rip heart citiz there where here "};

/* English hyphenates these, unless an ending follows. */
static WordSet first_parts = {
	.words = "self well half twenty thirty forty fifty sixty seventy eighty ninety "};
static WordSet endings = {.words = "ish ishly ishness less lessly ness way time "};

typedef struct Part
{
	const char *start;
	ptrdiff_t length;
} Part;

static Part
part_before(const char *start, const char *end)
{
	const char *at = end;

	while (at > start && end - at < MAX_PART_BYTES && u_isalnum(character_before(at)))
		at -= U8_LENGTH(character_before(at));
	return (Part){at, end - at};
}

static Part
part_after(const char *start, const char *end)
{
	const char *at = start;

	while (at < end && at - start < MAX_PART_BYTES && u_isalnum(first_character(at)))
		at += U8_LENGTH(first_character(at));
	return (Part){start, at - start};
}

/* The case of the first letter does not matter. */
static bool
is_same(const char *text, Part part)
{
	UChar32 first = first_character(part.start);

	for (ptrdiff_t i = part.length - 1; i >= U8_LENGTH(first); i--)
		if (ascii_lower(text[i]) != ascii_lower(part.start[i]))
			return false;
	return !U8_IS_TRAIL(*text) && u_tolower(first_character(text)) == u_tolower(first);
}

static bool
is_hyphenated_elsewhere(Scanner *scanner, Part left, Part right)
{
	size_t share = COST_PER_ROW_BYTE * (size_t) (scanner->end - scanner->start);
	ptrdiff_t radius = scanner->search_cost <= share ? FAR_BYTES : NEAR_BYTES;
	const char *at = right.start - MIN(right.start - scanner->start, radius);
	const char *limit = ahead(right.start, scanner->end, radius);

	scanner->search_cost += (size_t) (limit - at) / BYTES_PER_COST;
	host_check_interrupts();
	for (; (at = memchr(at, '-', (size_t) (limit - at))) != NULL; at++)
	{
		scanner->search_cost++;
		if (at - scanner->start >= left.length && scanner->end - at > right.length &&
			is_same(at + 1, right) && is_same(at - left.length, left))
			return true;
	}
	return false;
}

static bool
is_suspended(Part left, Part right, const char *end)
{
	const char *after = right.start + right.length;

	if (peek(after, end) > ' ' && !is_one_of(*after, "./"))
		return false;
	if (word_set_has(&conjunctions, right.start, (size_t) right.length))
		return true;
	if (!is_blank(peek(after, end)) ||
		!word_set_has(&doubtful_conjunctions, right.start, (size_t) right.length))
		return false;
	if (word_set_has(&dutch_conjunctions, right.start, (size_t) right.length) &&
		is_ascii_letter(left.start[left.length - 1]) &&
		!is_one_of(left.start[left.length - 1], "aeiouy") &&
		!word_set_has(&english_stems, left.start, (size_t) left.length))
		return true;

	const char *word = skip_blanks(after, end);

	return memchr(word, '-',
				  (size_t) (skip_token(word, ahead(word, end, MAX_PART_BYTES)) -
							word)) != NULL;
}

Hyphen
judge_hyphen(Scanner *scanner, const char *chunk, size_t length, const char *rest)
{
	Part left = part_before(chunk, chunk + length);
	Part right = part_after(rest, scanner->end);

	if (left.length == 0 || right.length == 0 ||
		is_suspended(left, right, scanner->end))
		return HYPHEN_APART;

	UChar32 last = character_before(chunk + length);
	UChar32 next = first_character(rest);

	/* "COVID-19", "anti-American" and "EU-wide". */
	if (!u_isalpha(last) || !u_isalpha(next) ||
		(u_isupper(last) != u_isupper(next) && (u_isupper(next) || left.length > 1)))
		return HYPHEN_KEPT;

	/* "E-Mail" and "U-Bahn": no line is broken after a word's first letter. */
	if (left.length == 1 && u_isupper(next))
		return HYPHEN_KEPT;

	if (word_set_has(&first_parts, left.start, (size_t) left.length) &&
		!word_set_has(&endings, right.start, (size_t) right.length))
		return HYPHEN_KEPT;

	/* In "mother-in-" the last hyphen is a real one too. */
	if ((left.start > chunk + 1 && left.start[-1] == '-' && left.start[-2] != '-') ||
		(peek(rest + right.length, scanner->end) == '-' &&
		 is_ascii_letter(peek(rest + right.length + 1, scanner->end))))
		return HYPHEN_KEPT;
	return is_hyphenated_elsewhere(scanner, left, right) ? HYPHEN_KEPT : HYPHEN_DROPPED;
}
