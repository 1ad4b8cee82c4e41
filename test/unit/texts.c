#include "texts.h"

#include "text/summary/wire.h"

Summary *
summarize_text(const char *text, size_t length, const Options *options)
{
	Reader *reader = reader_create(workspace_create(), &options->counting);
	Summary *summary = reader_start_summary(reader);

	read_document(reader, summary, text, length);
	return summary;
}

WordGraph
analyze_text(const char *text, size_t length, const Options *options)
{
	return analyze_summary(summarize_text(text, length, options), options);
}

Bytes
stored_form(Summary *summary)
{
	Bytes stored = {0};

	encode_summary(&stored, summary);
	return stored;
}

Summary *
open_stored(const Bytes *stored)
{
	Summary *summary = summary_create(workspace_create(), NULL);

	merge_summary(summary, stored->data, stored->length);
	return summary;
}

Bytes
with_checksum(const char *bytes, size_t length)
{
	Bytes stored = {0};

	bytes_append(&stored, bytes, length);
	wire_write_fixed(&stored, wire_checksum(bytes, length));
	return stored;
}

bool
are_same_bytes(const Bytes *a, const Bytes *b)
{
	return a->length == b->length && memcmp(a->data, b->data, a->length) == 0;
}
