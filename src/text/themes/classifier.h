/*
 * Applies a model to rows.  A score is the cosine of a row and a theme.
 */
#ifndef CROWN_THEMES_CLASSIFIER_H
#define CROWN_THEMES_CLASSIFIER_H

#include "text/summary/workspace.h"
#include "text/themes/model.h"

typedef struct Classifier Classifier;

/* For the tokens of one workspace.  It belongs to the current scope. */
extern Classifier *classifier_create(const Model *model, Workspace *workspace);

/* Adds to the current row. */
extern void classifier_add(Classifier *classifier, const Token *tokens, int32_t count);

/* Ends the row, and writes its score for each theme. */
extern void classifier_score(Classifier *classifier, double *scores);

/* The best, or NO_THEME if its score is too low. */
extern int32_t fitting_theme(const Model *model, const double *scores);

#endif
