/*
 * What lies between two words, from the weakest to the strongest.
 */
#ifndef CROWN_TEXT_GAP_H
#define CROWN_TEXT_GAP_H

typedef enum Gap
{
	GAP_SPACE,
	GAP_PAUSE,     /* punctuation or a stop word, which no phrase spans */
	GAP_FULL_STOP, /* as after "etc.": an end unless a small letter follows */
	GAP_SENTENCE
} Gap;

#define GAP_BITS 2

#endif
