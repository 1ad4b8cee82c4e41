/*
 * Makes a model of a partition.
 */
#ifndef CROWN_THEMES_TRAINING_H
#define CROWN_THEMES_TRAINING_H

#include "text/themes/partition.h"
#include "text/themes/seeds.h"

/* Its themes have no labels, sizes or words yet.  Each row gets the theme that it
 * gives. */
extern Model *train_model(const Terms *terms, Partition *partition, const Seeds *seeds);

#endif
