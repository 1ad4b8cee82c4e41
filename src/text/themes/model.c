#include "text/themes/model.h"

#include "base/sort.h"
#include "text/summary/counting_options.h"
#include "text/summary/format.h"

const StoredType model_type = {"crown_model", "theme", 1,
							   "Only crown_themes() makes such values. Call it again, "
							   "or restore the model from a backup."};

static void
write_theme(Bytes *bytes, const Theme *theme)
{
	wire_write_string(bytes, theme->label);
	wire_write_number(bytes, (int64_t) MIN(theme->documents + 0.5, (double) MAX_COUNT));
	wire_write_number(bytes, theme->least_score);
	wire_write_number(bytes, theme->words.count);
	for (int32_t i = 0; i < theme->words.count; i++)
		wire_write_string(bytes, theme->words.items[i]);
}

/* Most words are in few themes. */
static void
write_affinities(Bytes *bytes, const uint16_t *affinities, int32_t theme_count)
{
	int32_t count = 0;

	for (int32_t theme = 0; theme < theme_count; theme++)
		count += affinities[theme] > 0;
	wire_write_number(bytes, count);
	for (int32_t theme = 0; theme < theme_count; theme++)
	{
		if (affinities[theme] == 0)
			continue;
		wire_write_number(bytes, theme);
		wire_write_number(bytes, affinities[theme]);
	}
}

static void
write_features(Bytes *bytes, const Model *model)
{
	int32_t count = names_count(&model->keys);
	int32_t *forms = names_order(&model->forms);
	const int32_t *ends = sort_into_buckets(forms, model->form_features.count,
											model->form_features.items, count);

	wire_write_number(bytes, count);
	for (int32_t feature = 0, form = 0; feature < count; feature++)
	{
		wire_write_string(bytes, names_get(&model->keys, feature));
		wire_write_number(bytes, model->weights[feature]);
		wire_write_number(bytes, ends[feature] - form);
		for (; form < ends[feature]; form++)
			wire_write_string(bytes, names_get(&model->forms, forms[form]));
		write_affinities(bytes, model->affinities + feature * model->themes.count,
						 model->themes.count);
		host_check_interrupts();
	}
}

void
encode_model(Bytes *bytes, const Model *model)
{
	size_t start = wire_begin(bytes, &model_type, model_type.version);

	wire_write_number(bytes, COUNTS_VERSION);
	write_counting_options(bytes, model->options, COUNTS_VERSION);
	wire_write_number(bytes, model->themes.count);
	for (int32_t i = 0; i < model->themes.count; i++)
		write_theme(bytes, &model->themes.items[i]);
	wire_write_number(bytes, model->unknown_weight);
	write_features(bytes, model);
	wire_seal(bytes, start);
}

static Theme
read_theme(WireReader *wire)
{
	Theme theme = {.label = copy_string(wire_read_string(wire))};

	theme.documents = (double) wire_read_number(wire, 0, MAX_COUNT);
	theme.least_score = (int32_t) wire_read_number(wire, 0, FULL_SCORE);
	for (int64_t unread = wire_read_number(wire, 0, MAX_WORDS); unread > 0; unread--)
		APPEND(theme.words, copy_string(wire_read_string(wire)));
	host_check_interrupts();
	return theme;
}

static void
read_new_name(WireReader *wire, Names *names)
{
	int32_t count = names_count(names);
	const char *name = wire_read_string(wire);

	if (names_add(names, name, wire->string.length) != count)
		wire_fail(&model_type, "It has a word twice.");
	host_check_interrupts();
}

static void
read_feature(WireReader *wire, Model *model, int32_t feature)
{
	int32_t theme_count = model->themes.count;
	int64_t theme = -1;

	read_new_name(wire, &model->keys);
	model->weights[feature] = (int32_t) wire_read_number(wire, 1, FULL_WEIGHT);
	for (int32_t unread = wire_read_count(wire); unread > 0; unread--)
	{
		read_new_name(wire, &model->forms);
		APPEND(model->form_features, feature);
	}
	for (int64_t unread = wire_read_number(wire, 0, theme_count); unread > 0; unread--)
	{
		theme = wire_read_number(wire, theme + 1, theme_count - 1);
		model->affinities[feature * theme_count + theme] =
			(uint16_t) wire_read_number(wire, 1, FULL_AFFINITY);
	}
}

Model *
decode_model(const char *bytes, size_t length)
{
	Model *model = NEW(Model);
	WireReader wire;

	wire_open(&wire, &model_type, bytes, length);

	CountingOptions options = read_counting_options(
		&wire, (int32_t) wire_read_number(&wire, 2, COUNTS_VERSION));

	model->options = COPY_ARRAY(CountingOptions, &options, 1);
	for (int64_t unread = wire_read_number(&wire, 0, MAX_THEMES); unread > 0; unread--)
		APPEND(model->themes, read_theme(&wire));
	model->unknown_weight = (int32_t) wire_read_number(&wire, 0, FULL_WEIGHT);

	int32_t count = (int32_t) wire_read_number(
		&wire, 0, MIN(MAX_MODEL_FEATURES, wire.end - wire.next));

	model->weights = NEW_ARRAY(int32_t, count);
	model->affinities = NEW_ARRAY(uint16_t, count * model->themes.count);
	for (int32_t feature = 0; feature < count; feature++)
		read_feature(&wire, model, feature);
	wire_close(&wire);
	return model;
}

void
check_model(const char *bytes, size_t length)
{
	Scope *scope = host_open_scope();

	decode_model(bytes, length);
	host_close_scope(scope);
}
