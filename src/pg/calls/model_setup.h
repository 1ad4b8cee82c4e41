/*
 * The models that a function keeps between its calls in one statement, ready for use.
 */
#ifndef CROWN_PG_MODEL_SETUP_H
#define CROWN_PG_MODEL_SETUP_H

#include "pg/calls/call.h"
#include "text/themes/classifier.h"

extern Model *model_from_datum(Datum model);

/* Writes a score for each theme.  The result is valid until the next call.  It uses
 * fn_extra. */
extern const Model *score_text_datum(FunctionCallInfo fcinfo, Datum body, Datum model,
									 double *scores);

#endif
