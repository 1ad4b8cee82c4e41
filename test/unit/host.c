/*
 * The host of the unit tests: scopes over malloc(), so that sanitizers see every
 * allocation, and errors that a test can catch.
 */
#include "host.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"

/* Precedes each allocation, in a circular list whose head is in the scope. */
typedef struct Block
{
	_Alignas(16) struct Block *previous;
	struct Block *next;
	ReleaseFunction release; /* set if the block is a slot */
} Block;

struct Scope
{
	Block head;
	Scope *parent;
	Scope *first_child;
	Scope *next_sibling;
};

TestHost test_host;
static Scope *current;

static void *
link_block(Block *block)
{
	block->previous->next = block;
	block->next->previous = block;
	return block + 1;
}

void *
host_alloc(size_t size)
{
	Block *block = require_allocated(malloc(sizeof(Block) + size));

	*block = (Block){&current->head, current->head.next, NULL};
	return link_block(block);
}

void *
host_realloc(void *memory, size_t size)
{
	return link_block(
		require_allocated(realloc((Block *) memory - 1, sizeof(Block) + size)));
}

void
host_free(void *memory)
{
	Block *block = (Block *) memory - 1;

	block->previous->next = block->next;
	block->next->previous = block->previous;
	free(block);
}

void **
host_on_release(ReleaseFunction release)
{
	void **slot = NEW(void *);

	((Block *) slot - 1)->release = release;
	return slot;
}

Scope *
host_open_scope(void)
{
	Scope *scope = require_allocated(malloc(sizeof(Scope)));

	*scope = (Scope){{&scope->head, &scope->head, NULL},
					 current,
					 NULL,
					 current ? current->first_child : NULL};
	if (current)
		current->first_child = scope;
	current = scope;
	return scope;
}

static void
leave_parent(Scope *scope)
{
	current = scope->parent;
	if (current == NULL)
		return;

	Scope **link = &current->first_child;

	while (*link != scope)
		link = &(*link)->next_sibling;
	*link = scope->next_sibling;
}

/* In PostgreSQL's order: the scopes within, then the slots, the latest first. */
void
host_close_scope(Scope *scope)
{
	for (Scope *child = scope->first_child, *next; child; child = next)
	{
		next = child->next_sibling;
		host_close_scope(child);
	}
	for (Block *block = scope->head.next; block != &scope->head; block = block->next)
		if (block->release && *(void **) (block + 1))
			block->release(*(void **) (block + 1));
	for (Block *block = scope->head.next, *next; block != &scope->head; block = next)
	{
		next = block->next;
		free(block);
	}
	leave_parent(scope);
	free(scope);
}

void
host_keep_scope(Scope *scope)
{
	static Scope *kept; /* so that they are not taken for leaks */

	leave_parent(scope);
	scope->next_sibling = kept;
	kept = scope;
}

Scope *
host_current_scope(void)
{
	return current;
}

Scope *
host_switch_scope(Scope *scope)
{
	SWAP(Scope *, current, scope);
	return scope;
}

size_t
host_work_bytes(void)
{
	return test_host.work_bytes > 0 ? test_host.work_bytes : (size_t) 4 << 20;
}

static void
close_file(void *file)
{
	fclose(file);
	test_host.open_files--;
}

TemporaryFile *
host_open_file(void)
{
	void **slot = host_on_release(close_file);

	*slot = require_allocated(tmpfile());
	test_host.open_files++;
	return *slot;
}

void
host_write_file(TemporaryFile *file, int64_t offset, const void *bytes, size_t length)
{
	if (pwrite(fileno((FILE *) file), bytes, length, offset) != (ssize_t) length)
		abort();
}

void
host_read_file(TemporaryFile *file, int64_t offset, void *bytes, size_t length)
{
	if (pread(fileno((FILE *) file), bytes, length, offset) != (ssize_t) length)
		abort();
}

void
host_check_interrupts(void)
{
	if (test_host.checks_until_cancel > 0 && --test_host.checks_until_cancel == 0)
		host_fail(ERROR_SYSTEM, "cancelled", NULL, NULL);
}

void
host_fail(ErrorKind kind, const char *message, const char *detail, const char *hint)
{
	test_host.error_kind = kind;
	snprintf(test_host.message, sizeof(test_host.message), "%s. %s %s", message,
			 detail ? detail : "", hint ? hint : "");
	if (test_host.catcher)
		longjmp(*test_host.catcher, 1);
	fprintf(stderr, "unexpected error: %s\n", test_host.message);
	abort();
}

void
host_warn(const char *message, const char *hint)
{
	test_host.warning_count++;
	snprintf(test_host.message, sizeof(test_host.message), "%s. %s", message,
			 hint ? hint : "");
}

bool
host_has_noticed(NoticeKind kind)
{
	return test_host.notices >> kind & 1;
}

void
host_notice(NoticeKind kind, const char *message, const char *hint)
{
	if (!host_has_noticed(kind))
		snprintf(test_host.message, sizeof(test_host.message), "%s. %s", message,
				 hint ? hint : "");
	test_host.notices |= 1U << kind;
}

bool
fails(void (*action)(void *argument), void *argument)
{
	jmp_buf catcher;
	Scope *scope = host_open_scope();
	volatile bool failed = true;

	test_host.catcher = &catcher;
	if (setjmp(catcher) == 0)
	{
		action(argument);
		failed = false;
	}
	test_host.catcher = NULL;
	host_close_scope(scope);
	return failed;
}

bool
host_can_store(const char *string)
{
	return true;
}

/* Any name is a configuration, with just the stop words by which English is known. */
struct Stemmer
{
	const char *stop_words[2];
};

Stemmer *
host_open_stemmer(const char *language)
{
	static Stemmer english = {{"the", "with"}};

	return &english;
}

bool
host_has_default_parser(Stemmer *stemmer)
{
	return true;
}

/* Its words are what lies between spaces. */
void
host_parse(Stemmer *stemmer, const char *text, LexemeList *lexemes)
{
	*lexemes = (LexemeList){0};
	for (size_t start = 0, end = 0; text[start += strspn(text + start, " ")];
		 start = end)
	{
		end = start + strcspn(text + start, " ");

		const char *stem =
			host_stem(stemmer, copy_substring(text + start, end - start));

		if (stem)
			APPEND(*lexemes, (Lexeme){start, end, stem, false});
	}
}

/* The only inflection is a final s. */
const char *
host_stem(Stemmer *stemmer, const char *word)
{
	size_t length = strlen(word);

	if (strcmp(word, stemmer->stop_words[0]) == 0 ||
		strcmp(word, stemmer->stop_words[1]) == 0)
		return NULL;
	return copy_substring(word,
						  length > 3 && word[length - 1] == 's' ? length - 1 : length);
}
