#include "text/summary/counting_options.h"
#include "text/summary/format.h"
#include "text/summary/log_format.h"
#include "text/summary/sums_format.h"

static void
encode(Bytes *bytes, Summary *summary, bool is_sorted)
{
	size_t start = bytes->length;

	summary_settle(summary);
	bytes_append_string(bytes, COUNTS_MAGIC);

	/* The bytes grow where they are, and all else goes at once. */
	Scope *scope = host_open_scope();

	wire_write_number(bytes, COUNTS_VERSION);
	write_counting_options(bytes, summary->options);
	wire_write_number(bytes, summary->documents);
	write_sums(bytes, &summary->sums);
	write_log(bytes, summary, is_sorted);
	wire_write_fixed(bytes, wire_checksum(bytes->data + start, bytes->length - start));
	check_summary_size(bytes->length);
	host_close_scope(scope);
}

void
encode_summary(Bytes *bytes, Summary *summary)
{
	encode(bytes, summary, true);
}

void
encode_summary_unsorted(Bytes *bytes, Summary *summary)
{
	encode(bytes, summary, false);
}

/* Leaves the reader after the version, which it returns. */
static int32_t
open_checked(WireReader *wire, const char *bytes, size_t length)
{
	size_t magic_length = strlen(COUNTS_MAGIC);

	if (length <= magic_length + COUNTS_CHECKSUM_BYTES ||
		memcmp(bytes, COUNTS_MAGIC, magic_length) != 0)
		wire_fail("It does not start as one does.");
	length -= COUNTS_CHECKSUM_BYTES;
	*wire = (WireReader){.next = (const uint8_t *) bytes + magic_length,
						 (const uint8_t *) bytes + length};

	int32_t version = (int32_t) wire_read_number(wire, 1, INT32_MAX);

	if (version > COUNTS_VERSION)
		host_fail(
			ERROR_UNSUPPORTED,
			format_string("this crown cannot read version %d of crown_counts", version),
			NULL, "Install a newer crown.");
	if (wire_fixed_at(wire->end) != wire_checksum(bytes, length))
		wire_fail("Its checksum does not match.");
	return version;
}

static void
merge_options(Summary *summary, const CountingOptions *options)
{
	if (summary->options && are_same_options(summary->options, options))
		return;

	CountingOptions merged =
		summary->options ? merge_counting_options(summary->options, options) : *options;

	if (summary->options && are_same_options(summary->options, &merged))
		return;

	Scope *caller = host_switch_scope(summary->scope);

	summary->options = copy_counting_options(&merged);
	host_switch_scope(caller);
}

/* Version 1 kept the stems of its vocabulary, which are now found anew. */
static void
skip_vocabulary_stems(WireReader *wire)
{
	for (int32_t unread = wire_read_count(wire); unread > 0; unread--)
	{
		wire_read_string(wire);
		host_check_interrupts_at((size_t) unread);
	}
}

void
merge_summary(Summary *summary, const char *bytes, size_t length)
{
	Scope *scope = host_open_scope();
	WireReader wire;
	int32_t version = open_checked(&wire, bytes, length);
	CountingOptions options = read_counting_options(&wire, version);

	merge_options(summary, &options);
	if (version == 1)
		skip_vocabulary_stems(&wire);

	int64_t documents = wire_read_number(&wire, 0, MAX_COUNT);

	add_count(&summary->documents, documents);
	read_sums(&wire, summary, version, documents);
	if (version > 1)
		read_log(&wire, summary, documents);
	if (wire.next != wire.end)
		wire_fail("It goes on after its end.");
	host_close_scope(scope);
}

void
check_summary(const char *bytes, size_t length)
{
	Scope *scope = host_open_scope();
	Summary *summary = summary_create(workspace_create(), NULL);

	summary->log = NULL;
	merge_summary(summary, bytes, length);
	host_close_scope(scope);
}

const char *
in_current_format(const char *bytes, size_t *length)
{
	if (*length > strlen(COUNTS_MAGIC) && bytes[strlen(COUNTS_MAGIC)] == COUNTS_VERSION)
		return bytes;

	Summary *summary = summary_create(workspace_create(), NULL);
	Bytes converted = {0};

	merge_summary(summary, bytes, *length);
	encode_summary(&converted, summary);
	*length = converted.length;
	return converted.data;
}
