#include "text/markup/addresses.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/unicode.h"

static const char *const schemes[] = {"mailto:", "data:image", "data:application"};
static const char *const domain_ends[] = {".com", ".org", ".net",
										  ".edu", ".gov", ".io"};

static bool
is_alphanumeric(UChar32 character)
{
	return character < 0x80 ? is_ascii_alphanumeric(character) : u_isalnum(character);
}

static bool
follows_letter(const char *text, const char *at)
{
	return at > text && is_alphanumeric(character_before(at));
}

/* With a capital, as in "Booking.com" and "ASP.NET", a domain is a firm or a product.
 */
static bool
follows_name(const char *text, const char *dot)
{
	while (dot > text && (is_ascii_alphanumeric(dot[-1]) || dot[-1] == '-'))
		dot--;
	return is_ascii_upper(*dot);
}

/* As in "t.co/path" and "example.com". */
static bool
ends_domain(const char *text, const char *dot, const char *end)
{
	size_t length = 1;

	while (is_ascii_letter(dot[length]))
		length++;
	if (length > 2 && dot[length] == '/' && is_ascii_lower(dot[1]))
		return true;
	for (size_t i = 0; i < LENGTH_OF(domain_ends) && length > 2 && length < 5; i++)
		if (length == strlen(domain_ends[i]) && starts_with(dot, end, domain_ends[i]))
			return !is_alphanumeric(first_character(dot + length)) &&
				   !follows_name(text, dot);
	return false;
}

/* Whether a word starts so many bytes before a mark, and has this prefix. */
static bool
starts_before(const char *text, const char *mark, const char *end, const char *prefix)
{
	ptrdiff_t offset = (ptrdiff_t) strcspn(prefix, ".:");

	return mark - text >= offset && starts_with(mark - offset, end, prefix) &&
		   !follows_letter(text, mark - offset);
}

/* The mark is "@", "." or ":". */
static bool
marks_address(const char *text, const char *mark, const char *end)
{
	if (*mark == '@')
		return follows_letter(text, mark) &&
			   is_alphanumeric(first_character(mark + 1)) && strchr(mark, '.') != NULL;
	if (*mark == '.')
		return follows_letter(text, mark) &&
			   (ends_domain(text, mark, end) || starts_before(text, mark, end, "www."));
	for (size_t i = 0; i < LENGTH_OF(schemes); i++)
		if (starts_before(text, mark, end, schemes[i]))
			return true;
	return starts_with(mark, end, "://");
}

static bool
is_address_part(UChar32 character, const char *others)
{
	if (character >= 0x80)
		return u_isalnum(character) && !is_unspaced_script(character);
	return is_ascii_alphanumeric(character) ||
		   (character > ' ' && strchr(others, character) == NULL);
}

void
blank_addresses(char *text, size_t length)
{
	for (char *mark = text; mark < text + length; mark++)
	{
		if ((*mark != '.' && *mark != ':' && *mark != '@') ||
			!marks_address(text, mark, text + length))
			continue;

		char *start = mark;
		char *end = mark;

		while (start > text &&
			   is_address_part(character_before(start), "<>\"[]{}(),;:"))
			start -= U8_LENGTH(character_before(start));
		while (is_address_part(first_character(end), "<>\"[]{}"))
			end += U8_COUNT_TRAIL_BYTES_UNSAFE(*end) + 1;

		/* Punctuation at the end belongs to the sentence. */
		while (end > mark + 1 && strchr(".,;:!?)'", end[-1]) != NULL)
			end--;
		memset(start, ' ', (size_t) (end - start));
	}
}
