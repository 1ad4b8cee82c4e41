#include "fuzz.h"
#include "host.h"
#include "text/themes/classifier.h"
#include "texts.h"

static Bytes
stored_model(const Model *model)
{
	Bytes stored = {0};

	encode_model(&stored, model);
	return stored;
}

static void
classify(const Model *model, const char *text)
{
	Workspace *workspace = workspace_create();
	Reader *reader = reader_create(workspace, model->options);
	Summary *row = reader_start_summary(reader);
	Classifier *classifier = classifier_create(model, workspace);
	LogCursor cursor = {.log = row->log};
	Sentence sentence;
	double scores[MAX_THEMES];

	row->keeps_sentences = true;
	read_document(reader, row, text, strlen(text));
	while (log_read(&cursor, &sentence))
		classifier_add(classifier, sentence.tokens, sentence.length);
	classifier_score(classifier, scores);
	for (int32_t theme = 0; theme < model->themes.count; theme++)
		if (!(scores[theme] >= 0 && scores[theme] <= 1))
			__builtin_trap();

	int32_t best = fitting_theme(model, scores);

	if (best != NO_THEME && (best >= model->themes.count || scores[best] == 0))
		__builtin_trap();
}

void
fuzz(const char *bytes, size_t length)
{
	/* The fuzzer could not guess a checksum, so it varies all that comes before one. */
	Bytes stored = with_checksum(bytes, length);
	const Model *model = decode_model(stored.data, stored.length);

	classify(model, "The red cats chase rats. Cats nap in cafés, 音乐 42.");

	/* What was written must be readable, and be written alike again. */
	test_host.catcher = NULL;

	Bytes once = stored_model(model);
	Bytes twice = stored_model(decode_model(once.data, once.length));

	if (!are_same_bytes(&once, &twice))
		__builtin_trap();
}
