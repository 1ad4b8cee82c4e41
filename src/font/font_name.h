/*
 * Font names as fontconfig writes them, such as "DejaVu Serif:bold:italic".
 */
#ifndef CROWN_FONT_FONT_NAME_H
#define CROWN_FONT_FONT_NAME_H

#include <fontconfig/fontconfig.h>
#include <stdbool.h>

/* Fails on a path, or on a property that is no style.  The pattern goes with the scope.
 */
extern FcPattern *parse_font_name(const char *name);

/* Whether the name asks for this font's family, or for a kind such as "serif". */
extern bool font_name_is_met(const char *name, const FcPattern *font);

#endif
