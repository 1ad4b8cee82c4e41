#include "font/font_name.h"

#include <string.h>

#include "base/memory.h"

#define MAX_NAME_BYTES 200

static const char *const generic_families[] = {
	"",        "sans-serif", "sans",      "serif", "monospace", "mono",
	"cursive", "fantasy",    "system-ui", "emoji", "math"};
static const char *const style_properties[] = {
	"style=", "weight=", "slant=", "width=", "lang="};

static _Noreturn void
fail_name(const char *name, const char *detail)
{
	host_fail(ERROR_INVALID_VALUE, format_string("invalid font name \"%s\"", name),
			  detail,
			  "Give a family and perhaps styles, as in \"DejaVu Serif:bold\". "
			  "crown_fonts() lists the fonts.");
}

static bool
is_style(const char *property)
{
	for (size_t i = 0; i < LENGTH_OF(style_properties); i++)
		if (strncmp(property, style_properties[i], strlen(style_properties[i])) == 0)
			return true;
	return FcNameGetConstant((const FcChar8 *) property) != NULL;
}

static void
release_pattern(void *pattern)
{
	FcPatternDestroy(pattern);
}

FcPattern *
parse_font_name(const char *name)
{
	size_t family_length = strcspn(name, ":");

	if (strlen(name) > MAX_NAME_BYTES)
		host_fail(
			ERROR_LIMIT,
			format_string("a font name cannot be longer than %d bytes", MAX_NAME_BYTES),
			NULL, "crown_fonts() lists the fonts.");
	if (strpbrk(name, "/\\"))
		fail_name(name, "A font is chosen by its name, never by a path.");

	/* fontconfig would remember an unknown property for the life of the process. */
	for (const char *rest = name + family_length; *rest == ':';)
	{
		char *property = copy_substring(rest + 1, strcspn(rest + 1, ":"));

		if (!is_style(property))
			fail_name(name, format_string("\"%s\" is not a style.", property));
		rest += 1 + strlen(property);
	}

	/* The family is set apart, as fontconfig would read "sans-serif" as a size. */
	void **pattern = host_on_release(release_pattern);

	*pattern = FcNameParse((const FcChar8 *) name + family_length);
	if (*pattern == NULL)
		fail_name(name, "fontconfig cannot read it.");
	if (family_length > 0)
		FcPatternAddString(*pattern, FC_FAMILY,
						   (const FcChar8 *) copy_substring(name, family_length));

	/* Else fonts would be listed by their names in the locale's language. */
	FcPatternAddString(*pattern, FC_NAMELANG, (const FcChar8 *) "en");
	return *pattern;
}

/* fontconfig ignores blanks and letter case in a family. */
static const FcChar8 *
without_blanks(const char *family)
{
	char *result = copy_string(family);
	char *end = result;

	for (; *family != '\0' && *family != ':'; family++)
		if (*family != ' ')
			*end++ = *family;
	*end = '\0';
	return (const FcChar8 *) result;
}

bool
font_name_is_met(const char *name, const FcPattern *font)
{
	const FcChar8 *wanted = without_blanks(name);
	FcChar8 *family;

	for (size_t i = 0; i < LENGTH_OF(generic_families); i++)
		if (FcStrCmpIgnoreCase(wanted, (const FcChar8 *) generic_families[i]) == 0)
			return true;
	for (int i = 0; FcPatternGetString(font, FC_FAMILY, i, &family) == FcResultMatch;
		 i++)
		if (FcStrCmpIgnoreCase(wanted, without_blanks((const char *) family)) == 0)
			return true;
	return false;
}
