/*
 * Whether the full stop after a word ends a sentence.
 */
#ifndef CROWN_TEXT_ABBREVIATIONS_H
#define CROWN_TEXT_ABBREVIATIONS_H

#include <stdint.h>

#include "text/markup/gap.h"

/* GAP_SPACE after "Dr", GAP_FULL_STOP after "etc", and GAP_SENTENCE after most words.
 */
extern Gap gap_of_full_stop(const char *word, int32_t length);

#endif
