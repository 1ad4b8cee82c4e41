/*
 * Lets another process of the same machine read rows for a reader.
 *
 * A parcel has their texts.  Its reply has their sentences, and the spellings that no
 * earlier reply had.  So all summaries share one vocabulary on the way too, and nothing
 * that is sent grows with the corpus.
 */
#ifndef CROWN_TEXT_PARCEL_H
#define CROWN_TEXT_PARCEL_H

#include "text/reading/reader.h"

#define MAX_NOTE_BYTES 32

/* It comes back with a row's sentences.  Only its sender looks into it. */
typedef struct Ticket
{
	Summary *summary;
	double weight;
	char note[MAX_NOTE_BYTES];
} Ticket;

/* Called as soon as a row is in its summary, which must keep all its sentences. */
typedef void NoteFunction(void *context, const void *note, bool has_words);

/* The side that has the summaries. */
typedef struct Recipient
{
	Workspace *workspace;
	Reader *reader;
	NoteFunction *take_note; /* or NULL */
	void *context;
} Recipient;

/* The side that answers parcels. */
typedef struct Deputy Deputy;

/* Reads a row without a deputy. */
extern void read_ticketed_row(const Recipient *recipient, const Ticket *ticket,
							  const char *text, size_t length);

extern void parcel_add(Bytes *parcel, const Ticket *ticket, const char *text,
					   size_t length);

/* It belongs to the current scope. */
extern Deputy *deputy_create(const CountingOptions *options);

/* Valid until the next call. */
extern const Bytes *deputy_answer(Deputy *deputy, const char *parcel, size_t length);

/*
 * Takes one deputy's replies in their order.  The list, empty at first, has the
 * recipient's number for each of that deputy's spellings.
 */
extern void take_reply(const Recipient *recipient, IndexList *numbers,
					   const char *reply, size_t length);

#endif
