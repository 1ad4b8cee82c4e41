/*
 * The temporary files of base/host.h, as PostgreSQL's own: they lie in
 * temp_tablespaces, and count against temp_file_limit.
 *
 * A file has two owners.  Its memory context closes it as a rule, but after an error
 * its resource owner may come first.
 */
#include "postgres.h"

#include "commands/tablespace.h"
#include "lib/ilist.h"
#include "storage/fd.h"
#include "utils/resowner.h"
#include "utils/wait_event.h"

#include "base/memory.h"

/* A longer transfer is made in pieces, so that it can be cancelled. */
#define PIECE_BYTES ((size_t) 1 << 20)

struct TemporaryFile
{
	dlist_node node;
	File file;
	ResourceOwner owner; /* NULL once that has taken the file */
};

static dlist_head open_files = DLIST_STATIC_INIT(open_files);

/* Called for each resource owner, which is current, before it closes its files. */
static void
leave_files_to_owner(ResourceReleasePhase phase, bool is_commit, bool is_top_level,
					 void *argument)
{
	dlist_mutable_iter iterator;

	dlist_foreach_modify (iterator, &open_files)
	{
		TemporaryFile *file = dlist_container(TemporaryFile, node, iterator.cur);

		if (file->owner != CurrentResourceOwner)
			continue;
		dlist_delete(&file->node);
		file->owner = NULL;
	}
}

static void
close_file(void *object)
{
	TemporaryFile *file = object;

	if (file->owner == NULL)
		return;
	dlist_delete(&file->node);
	FileClose(file->file);
}

TemporaryFile *
host_open_file(void)
{
	static bool is_registered = false;
	TemporaryFile *file = NEW(TemporaryFile);
	void **slot = host_on_release(close_file);

	if (!is_registered)
		RegisterResourceReleaseCallback(leave_files_to_owner, NULL);
	is_registered = true;
	PrepareTempTablespaces();
	file->file = OpenTemporaryFile(false);
	file->owner = CurrentResourceOwner;
	dlist_push_head(&open_files, &file->node);
	*slot = file;
	return file;
}

static File
descriptor_of(const TemporaryFile *file)
{
	if (file->owner == NULL)
		elog(ERROR, "temporary file was closed by its resource owner");
	host_check_interrupts();
	return file->file;
}

void
host_write_file(TemporaryFile *file, int64_t offset, const void *bytes, size_t length)
{
	for (size_t done = 0; done < length;)
	{
		ssize_t written = FileWrite(descriptor_of(file), (char *) bytes + done,
									(int) MIN(length - done, PIECE_BYTES),
									offset + (int64_t) done, WAIT_EVENT_BUFFILE_WRITE);

		if (written <= 0)
			ereport(ERROR, errcode_for_file_access(),
					errmsg("could not write to temporary file \"%s\": %m",
						   FilePathName(file->file)),
					errhint("Make room on the disk, or set temp_tablespaces."));
		done += (size_t) written;
	}
}

void
host_read_file(TemporaryFile *file, int64_t offset, void *bytes, size_t length)
{
	for (size_t done = 0; done < length;)
	{
		ssize_t count = FileRead(descriptor_of(file), (char *) bytes + done,
								 (int) MIN(length - done, PIECE_BYTES),
								 offset + (int64_t) done, WAIT_EVENT_BUFFILE_READ);

		if (count == 0)
			errno = EIO;
		if (count <= 0)
			ereport(ERROR, errcode_for_file_access(),
					errmsg("could not read temporary file \"%s\": %m",
						   FilePathName(file->file)));
		done += (size_t) count;
	}
}
