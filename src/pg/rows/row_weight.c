#include "postgres.h"

#include "utils/float.h"

#include "base/limits.h"
#include "pg/rows/row_weight.h"

double
checked_row_weight(double weight)
{
	if (weight != 0 && !(weight >= 1 / MAX_ROW_WEIGHT && weight <= MAX_ROW_WEIGHT))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("row_weight cannot be %s", float8out_internal(weight)),
				errdetail("A row's weight is from %g to %g.", 1 / MAX_ROW_WEIGHT,
						  MAX_ROW_WEIGHT),
				errhint("To leave a row out, give it 0 or NULL."));
	return weight;
}

double
row_weight_of(const Field *field)
{
	if (!field->has_column)
		return 1;
	return field->number.is_given ? checked_row_weight(field->number.value) : 0;
}
