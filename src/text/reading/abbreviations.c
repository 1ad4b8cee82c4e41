#include "text/reading/abbreviations.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "text/markup/cursor.h"
#include "text/markup/word_set.h"

#define MAX_CONSONANTS 5

/* Titles and the like, which something always follows. */
static WordSet leading = {
	.words =
		/* English */
	"mr mrs ms dr prof st mt jr sr gen col lt sgt capt gov sen rep rev hon messrs vs "
	"cf fig vol pp approx dept viz "
	/* French, Spanish, Portuguese and Italian */
	"mme mlle mgr ste sra srta dra dña lic avda dott sig avv ing "
	/* German, Dutch and Nordic */
	"hr fr nr bzw ca vgl ggf evtl inkl zzgl bspw sog dipl dhr mevr drs bijv "
	/* Slavic, Hungarian and Turkish */
	"np tzn tzw tj ul inż např tzv napr ул проф акад тов им напр вул pl doç "};

/* These may be the last word of a sentence. */
static WordSet trailing = {.words =
							   /* English */
						   "etc al inc ltd co corp bros esp incl excl est misc min max "
						   "sec avg ave eg ie ed eds eq ref resp univ assoc "
						   "oz lb lbs ft ch chap app ext tel orig obs abbr anon adj "
						   "adv ibid op cit jan feb apr aug sep sept oct nov dec "
						   "tue tues thu thurs fri "
						   /* French, Spanish, Portuguese and Italian */
						   "env ex av apr éd pág págs núm aprox ej ud uds cía ecc pag "
						   /* German, Dutch and Nordic */
						   "usw abs abb bzgl mio mrd allg bes ehem geb gem insb enz "
						   "blz ong osv dvs bl ev kl esim ym jne "
						   /* Slavic, Hungarian, Turkish and Indonesian */
						   "itd itp godz ok tys atd apod др пр руб коп тыс млн млрд см "
						   "стр гг вв рис грн stb vb dll dsb "};

/* As "mgmt" and "pkg" are. */
static bool
is_only_consonants(const char *word, int32_t length)
{
	for (int32_t i = 0; i < length; i++)
		if (!is_ascii_letter(word[i]) || (i > 0 && is_ascii_upper(word[i])) ||
			is_one_of(ascii_lower(word[i]), "aeiouy"))
			return false;
	return length <= MAX_CONSONANTS;
}

Gap
gap_of_full_stop(const char *word, int32_t length)
{
	UChar32 last = character_before(word + length);
	int32_t before_last = length - U8_LENGTH(last);

	/* Many languages write ordinal numbers so. */
	if (is_ascii_digit(last))
		return length <= 2 && is_ascii_digit(word[0]) ? GAP_FULL_STOP : GAP_SENTENCE;
	if (before_last == 0 && !is_unspaced_script(last))
		return u_isupper(last) && last != 'I' ? GAP_SPACE : GAP_FULL_STOP;
	if ((before_last > 0 && word[before_last - 1] == '.') ||
		word_set_has(&leading, word, (size_t) length))
		return GAP_SPACE;
	return word_set_has(&trailing, word, (size_t) length) ||
				   is_only_consonants(word, length) ||
				   memchr(word, '.', (size_t) MIN(length, 3))
			   ? GAP_FULL_STOP
			   : GAP_SENTENCE;
}
