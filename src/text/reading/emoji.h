/*
 * Emoji, each with all that modifies it: skin tones, joined parts, tags and keycaps.
 */
#ifndef CROWN_TEXT_EMOJI_H
#define CROWN_TEXT_EMOJI_H

#include <stdbool.h>
#include <stddef.h>

/* The length of the emoji with which the text starts, or 0. */
extern size_t emoji_length(const char *text, size_t length);

/* Whether the word is one emoji and no more. */
extern bool is_emoji(const char *word, size_t length);

#endif
