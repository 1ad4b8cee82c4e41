#include "text/themes/training.h"

#include <math.h>

#include "base/sort.h"
#include "text/themes/classifier.h"
#include "text/themes/tuning.h"

static void
add_words(Model *model, const Terms *terms, const Vectors *vectors)
{
	for (int32_t i = 0; i < vectors->features.count; i++)
	{
		int32_t term = vectors->features.items[i].term;

		names_add(&model->keys, names_get(&terms->keys, term),
				  names_length(&terms->keys, term));
	}
	for (int32_t form = 0; form < terms->forms.count; form++)
	{
		int32_t term = terms->forms.items[form].term;

		host_check_interrupts_at((size_t) form);
		if (term == NO_TERM || vectors->term_features[term] == NO_FEATURE)
			continue;
		names_add(&model->forms, names_get(&terms->form_texts, form),
				  names_length(&terms->form_texts, form));
		APPEND(model->form_features, vectors->term_features[term]);
	}
}

/* An unknown word speaks against all themes, as an average feature of another one
 * would. */
static void
add_weights(Model *model, const Vectors *vectors)
{
	int32_t count = vectors->features.count;
	double greatest = 0;
	int64_t sum = 0;

	for (int32_t i = 0; i < count; i++)
		greatest = MAX(greatest, vectors->features.items[i].weight);
	model->weights = NEW_ARRAY(int32_t, count);
	for (int32_t i = 0; i < count; i++)
		sum += model->weights[i] =
			(int32_t) ceil(vectors->features.items[i].weight / greatest * FULL_WEIGHT);
	model->unknown_weight = (int32_t) (sum / MAX(count, 1));
}

static void
add_affinities(Model *model, const Partition *partition)
{
	int32_t count = partition->count;
	int32_t cells = partition->vectors->features.count * count;
	float *sums = sum_members(partition);
	float greatest[MAX_THEMES] = {0};

	for (int32_t cell = 0; cell < cells; cell++)
		greatest[cell % count] = MAX(greatest[cell % count], sums[cell]);
	model->affinities = NEW_ARRAY(uint16_t, cells);
	for (int32_t cell = 0; cell < cells; cell++)
		if (sums[cell] > 0)
			model->affinities[cell] =
				(uint16_t) (FULL_AFFINITY * sqrtf(sums[cell] / greatest[cell % count]));
	host_free(sums);
}

/* A word that a user gave for a theme counts in full, however rare it is. */
static void
favour_seeds(Model *model, const Vectors *vectors, const Seeds *seeds)
{
	for (const Seed *seed = seeds->seeds.items;
		 seed < seeds->seeds.items + seeds->seeds.count; seed++)
	{
		int32_t feature = vectors->term_features[seed->terms.items[0]];

		if (seed->terms.count > 1)
			continue;
		model->weights[feature] = FULL_WEIGHT;
		model->affinities[feature * model->themes.count + seed->theme] = FULL_AFFINITY;
	}
}

/* Long rows all score much alike, and one on another subject not far below them. */
static int32_t
least_score_of(const Partition *partition, const double *scores, int32_t theme)
{
	IndexList rows = members_of(partition, theme);
	double *own = NEW_ARRAY(double, rows.count);
	double mean = 0;

	if (rows.count == 0)
		return 0;
	for (int32_t i = 0; i < rows.count; i++)
	{
		own[i] = scores[rows.items[i] * partition->count + theme];
		mean += own[i] / rows.count;
	}

	double low = find_nth_largest(own, rows.count,
								  rows.count - (int32_t) (LOW_QUANTILE * rows.count));

	return (int32_t) (FULL_SCORE *
					  CLAMP(LOW_MARGIN * low, MIN_FIT * mean, MAX_FIT * mean));
}

static void
sort_sample(Model *model, Workspace *workspace, Partition *partition)
{
	Scope *scope = host_open_scope();
	Classifier *classifier = classifier_create(model, workspace);
	const Vectors *vectors = partition->vectors;
	double *scores = NEW_ARRAY(double, vectors->rows.count * partition->count);

	for (int32_t row = 0; row < vectors->rows.count; row++)
	{
		const SampledRow *source = vectors->rows.items[row].source;

		classifier_add(classifier, source->tokens, source->token_count);
		classifier_score(classifier, scores + row * partition->count);
		host_check_interrupts();
	}

	/* A single theme that nobody asked for is just the corpus. */
	for (int32_t i = 0;
		 i < partition->count && (partition->count > 1 || partition->named_count > 0);
		 i++)
		model->themes.items[i].least_score = least_score_of(partition, scores, i);
	for (int32_t row = 0; row < vectors->rows.count; row++)
		partition->themes[row] = fitting_theme(model, scores + row * partition->count);
	host_close_scope(scope);
}

Model *
train_model(const Terms *terms, Partition *partition, const Seeds *seeds)
{
	Model *model = NEW(Model);

	model->options = terms->summary->options;
	for (int32_t theme = 0; theme < partition->count; theme++)
		APPEND(model->themes, (Theme){.label = ""});
	add_words(model, terms, partition->vectors);
	add_weights(model, partition->vectors);
	add_affinities(model, partition);
	favour_seeds(model, partition->vectors, seeds);
	sort_sample(model, terms->summary->workspace, partition);
	return model;
}
