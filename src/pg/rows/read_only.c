/*
 * Since PostgreSQL 16, transaction_read_only cannot be set for the length of a call, so
 * its variable is set directly.  The setting's own check then refuses to turn it off.
 */
#include "postgres.h"

#include "access/xact.h"
#include "utils/guc_tables.h"

#include "pg/rows/read_only.h"

/* RESET skips that check in PostgreSQL 15.  Later versions refuse it. */
static bool
swap_reset_value(bool value)
{
#if PG_VERSION_NUM < 160000
	struct config_generic **settings = get_guc_variables();

	for (int i = 0; i < GetNumConfigOptions(); i++)
	{
		if (strcmp(settings[i]->name, "transaction_read_only") != 0)
			continue;

		struct config_bool *setting = (struct config_bool *) settings[i];
		bool previous = setting->reset_val;

		setting->reset_val = value;
		return previous;
	}
#endif
	return value;
}

WriteMode
forbid_writing(void)
{
	WriteMode previous = {XactReadOnly, swap_reset_value(true)};

	XactReadOnly = true;
	return previous;
}

void
restore_writing(WriteMode mode)
{
	XactReadOnly = mode.is_read_only;
	swap_reset_value(mode.resets_to_read_only);
}
