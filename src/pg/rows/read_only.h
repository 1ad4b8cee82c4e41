/*
 * Making the transaction read-only for a while.
 */
#ifndef CROWN_PG_READ_ONLY_H
#define CROWN_PG_READ_ONLY_H

typedef struct WriteMode
{
	bool is_read_only;
	bool resets_to_read_only;
} WriteMode;

/* Returns what to give to restore_writing(), which must be called after an error too.
 */
extern WriteMode forbid_writing(void);
extern void restore_writing(WriteMode mode);

#endif
