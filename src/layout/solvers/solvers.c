#include "layout/solvers/solvers.h"

#include <string.h>

#include "base/limits.h"
#include "base/suggest.h"

const Solver solvers[] = {
	{"auto", solve_auto, MAX_WORDS, "none", "all",
	 "Simulated annealing: the most profit in practice."},
};

const int32_t solver_count = LENGTH_OF(solvers);

const Solver *
find_solver(const char *name)
{
	Suggestion suggestion = {.mistaken = name};

	for (int32_t i = 0; i < solver_count; i++)
		if (strcmp(solvers[i].name, name) == 0)
			return &solvers[i];
	for (int32_t i = 0; i < solver_count; i++)
		suggestion_offer(&suggestion, solvers[i].name);
	host_fail(ERROR_INVALID_VALUE, format_string("unknown solver \"%s\"", name), NULL,
			  format_string("Did you mean \"%s\"? crown_solvers() lists all solvers.",
							suggestion.nearest));
}

Box *
run_solver(const Solver *solver, const Problem *problem)
{
	if (problem->count > solver->max_words)
		host_fail(ERROR_LIMIT,
				  format_string("solver \"%s\" cannot lay out more than %d words",
								solver->name, solver->max_words),
				  format_string("The cloud has %d words.", problem->count),
				  "Use solver \"auto\".");

	Box *boxes = NEW_ARRAY(Box, problem->count);
	Scope *scope = host_open_scope();

	solver->solve(problem, boxes);
	host_close_scope(scope);
	validate_layout(problem, boxes);
	return boxes;
}
