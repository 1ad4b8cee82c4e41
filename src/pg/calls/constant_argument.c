#include "postgres.h"

#include "miscadmin.h"
#include "nodes/execnodes.h"

#include "pg/calls/constant_argument.h"

/* Whether a subquery of the plan sets the parameter, and refers to nothing outside. */
static bool
is_set_once(const PlannedStmt *statement, const Plan *plan, int parameter)
{
	ListCell *cell;

	if (plan == NULL)
		return false;
	check_stack_depth();
	foreach (cell, plan->initPlan)
	{
		const SubPlan *subquery = lfirst_node(SubPlan, cell);
		const Plan *own = list_nth(statement->subplans, subquery->plan_id - 1);

		if (list_member_int(subquery->setParam, parameter))
			return own != NULL && bms_is_empty(own->extParam);
	}
	if (IsA(plan, SubqueryScan))
		return is_set_once(statement, ((const SubqueryScan *) plan)->subplan,
						   parameter);
	return is_set_once(statement, plan->lefttree, parameter) ||
		   is_set_once(statement, plan->righttree, parameter);
}

bool
is_constant_argument(FunctionCallInfo fcinfo, int number)
{
	const Node *call = fcinfo->flinfo->fn_expr;
	const EState *state = ((ReturnSetInfo *) fcinfo->resultinfo)->econtext->ecxt_estate;

	if (call == NULL || !IsA(call, FuncExpr) || state == NULL ||
		state->es_plannedstmt == NULL)
		return false;

	const Param *argument = list_nth(((const FuncExpr *) call)->args, number);

	if (IsA(argument, Param) && argument->paramkind == PARAM_EXEC)
		return is_set_once(state->es_plannedstmt, state->es_plannedstmt->planTree,
						   argument->paramid);
	return get_fn_expr_arg_stable(fcinfo->flinfo, number);
}
