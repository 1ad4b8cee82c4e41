#include "text/themes/classifier.h"

#include <math.h>

#include "base/elementary.h"
#include "text/analysis/terms.h"

/* What a spelling stands for, besides a feature. */
#define UNKNOWN_WORD (-1)
#define NO_WORD (-2)
#define NOT_LOOKED_UP (-3)

/* The frequency of a word that a row has once. */
#define UNIT_FREQUENCY 64

struct Classifier
{
	Scope *scope;
	const Model *model;
	Workspace *workspace;
	Lexicon *lexicon;
	IndexList features; /* by spelling */
	double lengths[MAX_THEMES];

	/* Of the current row. */
	uint32_t *counts; /* by feature */
	int32_t *found;
	int32_t found_count;
	int64_t unknown_count;
};

Classifier *
classifier_create(const Model *model, Workspace *workspace)
{
	Classifier *classifier = NEW(Classifier);
	int32_t feature_count = names_count(&model->keys);
	int32_t theme_count = model->themes.count;

	*classifier = (Classifier){.scope = host_current_scope(),
							   model,
							   workspace,
							   workspace_lexicon(workspace, model->options),
							   .counts = NEW_ARRAY(uint32_t, feature_count),
							   NEW_ARRAY(int32_t, feature_count + 1)};
	for (int32_t feature = 0; feature < feature_count; feature++)
		for (int32_t theme = 0; theme < theme_count; theme++)
			classifier->lengths[theme] +=
				squared(model->affinities[feature * theme_count + theme]);
	for (int32_t theme = 0; theme < theme_count; theme++)
		classifier->lengths[theme] = sqrt(classifier->lengths[theme]);
	return classifier;
}

/*
 * A model does not know its corpus's language.  But if that has this word of an
 * undecided row as a function word, or cuts a clitic from it, then it is one of those
 * that list it.
 */
static int32_t
look_up_undecided(const Classifier *classifier, const Spelling *spelling)
{
	const Model *model = classifier->model;
	int32_t script = script_of_word(spelling->text, spelling->length);
	Clue clue = clue_of_word(script, spelling->text, spelling->length,
							 &classifier->lexicon->scratch);

	if (clue.evidence == 0)
		return UNKNOWN_WORD;

	LanguageSet listing =
		clue_tables(script)->evidence[clue.evidence].languages[STRENGTH_LISTED];

	if (listing >> language_of_tag(spelling->tag)->number & 1)
		return UNKNOWN_WORD;
	for (; listing != 0; listing &= listing - 1)
	{
		Spelling anew = *spelling;

		lexicon_reread(
			classifier->lexicon,
			language_of_tag(all_languages()->items[__builtin_ctzll(listing)].code),
			&anew);
		if (anew.length == 0)
			return NO_WORD;

		int32_t form = find_form(classifier->lexicon, &model->forms, &anew);

		if (form != NO_NAME)
			return model->form_features.items[form];
	}
	return UNKNOWN_WORD;
}

/* A form that the corpus had keeps its feature, even if the rules for keys have
 * changed. */
static int32_t
look_up(const Classifier *classifier, int32_t number)
{
	const Model *model = classifier->model;
	Spelling spelling = workspace_spelling(classifier->workspace, number);

	if (spelling.length == 0)
		return NO_WORD;

	int32_t form = find_form(classifier->lexicon, &model->forms, &spelling);

	if (form != NO_NAME)
		return model->form_features.items[form];

	const char *key = lexicon_key(classifier->lexicon, &spelling);
	int32_t feature = names_find(&model->keys, key, strlen(key));

	if (feature != NO_NAME)
		return feature;
	return is_undecided(spelling.tag) && language_of_tag(spelling.tag)
			   ? look_up_undecided(classifier, &spelling)
			   : UNKNOWN_WORD;
}

static void
learn_of_new_spellings(Classifier *classifier)
{
	Scope *caller = host_switch_scope(classifier->scope);

	while (classifier->features.count < names_count(&classifier->workspace->spellings))
		APPEND(classifier->features, NOT_LOOKED_UP);
	host_switch_scope(caller);
}

void
classifier_add(Classifier *classifier, const Token *tokens, int32_t count)
{
	if (classifier->features.count < names_count(&classifier->workspace->spellings))
		learn_of_new_spellings(classifier);
	for (int32_t i = 0; i < count; i++)
	{
		int32_t *feature = &classifier->features.items[token_spelling(tokens[i])];

		if (*feature == NOT_LOOKED_UP)
			*feature = look_up(classifier, token_spelling(tokens[i]));
		classifier->unknown_count += *feature == UNKNOWN_WORD;
		if (*feature < 0)
			continue;
		classifier->found[classifier->found_count] = *feature;
		classifier->found_count += classifier->counts[*feature]++ == 0;
	}
}

void
classifier_score(Classifier *classifier, double *scores)
{
	const Model *model = classifier->model;
	int32_t theme_count = model->themes.count;
	int64_t products[MAX_THEMES];
	int64_t unknown = (int64_t) UNIT_FREQUENCY * model->unknown_weight;
	int64_t squares = classifier->unknown_count * unknown * unknown;

	memset(products, 0, (size_t) theme_count * sizeof(int64_t));
	for (int32_t i = 0; i < classifier->found_count; i++)
	{
		int32_t feature = classifier->found[i];
		uint32_t count = classifier->counts[feature];
		const uint16_t *affinities = model->affinities + feature * theme_count;
		int64_t value =
			(int64_t) model->weights[feature] *
			(count == 1
				 ? UNIT_FREQUENCY
				 : (int32_t) (UNIT_FREQUENCY * (1 + portable_logf((float) count))));

		for (int32_t theme = 0; theme < theme_count; theme++)
			products[theme] += value * affinities[theme];
		squares += value * value;
		classifier->counts[feature] = 0;
	}

	double length = sqrt((double) squares);

	for (int32_t theme = 0; theme < theme_count; theme++)
		scores[theme] = products[theme] > 0
							? MIN(1, (double) products[theme] /
										 (length * classifier->lengths[theme]))
							: 0;
	classifier->found_count = 0;
	classifier->unknown_count = 0;
}

/* Ties go by the label, since themes get their numbers only after rows were counted. */
int32_t
fitting_theme(const Model *model, const double *scores)
{
	const Theme *themes = model->themes.items;
	int32_t best = NO_THEME;

	for (int32_t theme = 0; theme < model->themes.count; theme++)
		if (scores[theme] > 0 &&
			(best == NO_THEME || scores[theme] > scores[best] ||
			 (scores[theme] == scores[best] &&
			  strcmp(themes[theme].label, themes[best].label) < 0)))
			best = theme;
	return best != NO_THEME && scores[best] * FULL_SCORE >= themes[best].least_score
			   ? best
			   : NO_THEME;
}
