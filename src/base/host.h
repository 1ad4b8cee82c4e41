/*
 * What the core needs from the program that it runs in.
 *
 * src/pg/services/host.c provides it inside a backend, test/unit/host.c outside one.
 *
 * Any function here may leave by longjmp.  So none may be called from a library's
 * callback, and a library's object must be handed to host_on_release() before
 * anything else is done.
 */
#ifndef CROWN_BASE_HOST_H
#define CROWN_BASE_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Memory belongs to the current scope and goes with it.  It is never NULL. */
extern void *host_alloc(size_t size);
extern void *host_realloc(void *memory, size_t size);
extern void host_free(void *memory);

/* Scopes nest.  Closing one makes its parent current again. */
typedef struct Scope Scope;
extern Scope *host_open_scope(void);
extern void host_close_scope(Scope *scope);

/* In place of closing it: its memory then lasts as long as the process. */
extern void host_keep_scope(Scope *scope);

/* For what outlives a call.  Switching returns the scope that was current. */
extern Scope *host_current_scope(void);
extern Scope *host_switch_scope(Scope *scope);

/*
 * Returns an empty slot.  If it holds an object when the current scope ends,
 * normally or by an error, release is called on that.  The slot comes first so
 * that no allocation can fail while the object has no owner.
 */
typedef void (*ReleaseFunction)(void *object);
extern void **host_on_release(ReleaseFunction release);

/* Leaves if the user has cancelled.  Cheap enough for all but innermost loops. */
extern void host_check_interrupts(void);

typedef enum ErrorKind
{
	ERROR_INVALID_VALUE,
	ERROR_NULL_VALUE,
	ERROR_DUPLICATE,
	ERROR_UNKNOWN_WORD,
	ERROR_UNKNOWN_OBJECT,
	ERROR_IMPOSSIBLE,
	ERROR_CORRUPT,
	ERROR_LIMIT,
	ERROR_UNSUPPORTED,
	ERROR_OUT_OF_MEMORY,
	ERROR_SYSTEM,
	ERROR_INTERNAL
} ErrorKind;

/* All strings are UTF-8, in PostgreSQL's message style.  Detail and hint may be NULL.
 */
extern _Noreturn void host_fail(ErrorKind kind, const char *message, const char *detail,
								const char *hint);
extern void host_warn(const char *message, const char *hint);

typedef enum NoticeKind
{
	NOTICE_NO_NEGATION,
	NOTICE_UNKNOWN_LANGUAGE,
	NOTICE_WORDLESS_ROWS
} NoticeKind;

/* A statement gets only the first notice of each kind. */
extern void host_notice(NoticeKind kind, const char *message, const char *hint);
extern bool host_has_noticed(NoticeKind kind);

/* How much a job may keep in memory before it should turn to a file. */
extern size_t host_work_bytes(void);

/* A temporary file.  It goes with the scope that it was opened in. */
typedef struct TemporaryFile TemporaryFile;
extern TemporaryFile *host_open_file(void);
extern void host_write_file(TemporaryFile *file, int64_t offset, const void *bytes,
							size_t length);
extern void host_read_file(TemporaryFile *file, int64_t offset, void *bytes,
						   size_t length);

/* Whether the database's encoding can hold the string. */
extern bool host_can_store(const char *string);

/* The stems and stop words of one language.  Opening gives NULL for an unknown one. */
typedef struct Stemmer Stemmer;
extern Stemmer *host_open_stemmer(const char *language);

/* The stem of a lower-case word, or NULL for a stop word.  Valid until the next call.
 */
extern const char *host_stem(Stemmer *stemmer, const char *word);

/* What a configuration makes of some bytes of a text. */
typedef struct Lexeme
{
	size_t start;
	size_t end;
	const char *key;
	bool is_part; /* of a compound, whose parts all have the same bytes */
} Lexeme;

typedef struct LexemeList
{
	Lexeme *items;
	int32_t count;
	int32_t capacity;
} LexemeList;

/* By its parser and all its dictionaries.  Valid until the stemmer is used again. */
extern void host_parse(Stemmer *stemmer, const char *text, LexemeList *lexemes);
extern bool host_has_default_parser(Stemmer *stemmer);

/* For loops whose single turns are too short to check on each. */
static inline void
host_check_interrupts_at(size_t turn)
{
	if ((turn & 0x0FFF) == 0)
		host_check_interrupts();
}

#endif
