#include "postgres.h"

#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "pg/values/jsonb_options.h"
#include "pg/values/strings.h"

static const char *
read_string(const JsonbValue *json)
{
	return to_utf8(pnstrdup(json->val.string.val, (size_t) json->val.string.len));
}

static OptionValue
read_strings(JsonbContainer *container)
{
	OptionValue value = {.kind =
							 JsonContainerIsObject(container) ? VALUE_MAP : VALUE_LIST};
	JsonbIterator *iterator = JsonbIteratorInit(container);
	JsonbIteratorToken token;
	JsonbValue json;

	/* An empty list is not the same as none. */
	value.strings.items = NEW(const char *);
	while ((token = JsonbIteratorNext(&iterator, &json, true)) != WJB_DONE)
	{
		if (token != WJB_KEY && token != WJB_VALUE && token != WJB_ELEM)
			continue;
		if (json.type != jbvString)
			return (OptionValue){.kind = VALUE_OTHER};
		APPEND(value.strings, read_string(&json));
		host_check_interrupts();
	}
	return value;
}

static OptionValue
read_value(const JsonbValue *json)
{
	switch (json->type)
	{
		case jbvNull:
			return (OptionValue){.kind = VALUE_NULL};
		case jbvBool:
			return (OptionValue){.kind = VALUE_BOOLEAN, .boolean = json->val.boolean};
		case jbvNumeric:
			return (OptionValue){
				.kind = VALUE_NUMBER,
				.number = DatumGetFloat8(DirectFunctionCall1(
					numeric_float8_no_overflow, NumericGetDatum(json->val.numeric)))};
		case jbvString:
			return (OptionValue){.kind = VALUE_STRING, .string = read_string(json)};
		case jbvBinary:
			return read_strings(json->val.binary.data);
		default:
			return (OptionValue){.kind = VALUE_OTHER};
	}
}

Options
options_from_jsonb(NullableDatum jsonb)
{
	Options options = options_default();

	if (jsonb.isnull)
		return options;

	Jsonb *object = DatumGetJsonbP(jsonb.value);
	JsonbIterator *iterator = JsonbIteratorInit(&object->root);
	JsonbValue key;
	JsonbValue json;

	if (JsonbIteratorNext(&iterator, &key, true) != WJB_BEGIN_OBJECT)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("options must be a JSON object"),
				errhint("Write them as in '{\"seed\": 7}'."));
	while (JsonbIteratorNext(&iterator, &key, true) == WJB_KEY)
	{
		JsonbIteratorNext(&iterator, &json, true);

		OptionValue value = read_value(&json);

		options_set(&options, read_string(&key), &value);
	}
	return options;
}
