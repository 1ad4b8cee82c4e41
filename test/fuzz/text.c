#include <string.h>
#include <unicode/utf8.h>

#include "fuzz.h"
#include "host.h"
#include "texts.h"

/* PostgreSQL passes only valid UTF-8, with no NUL. */
static bool
is_text(const uint8_t *bytes, int32_t length)
{
	for (int32_t i = 0; i < length;)
	{
		UChar32 character;

		U8_NEXT(bytes, i, length, character);
		if (character <= 0)
			return false;
	}
	return true;
}

void
fuzz(const char *bytes, size_t length)
{
	Options options = options_default();

	if (!is_text((const uint8_t *) bytes, (int32_t) length))
		return;
	options.counting.language = length % 3 == 0 ? "french" : "english";
	options.counting.phrases = length % 2;
	options.counting.numbers = length % 5 == 0;
	options.counting.pairs = length % 7 != 0;
	options.counting.min_length = 1;

	/* No text may fail, nor give a summary that cannot be read back. */
	test_host.catcher = NULL;

	Bytes stored = stored_form(summarize_text(bytes, length, &options));

	analyze_summary(open_stored(&stored), &options);
}
