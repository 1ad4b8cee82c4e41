/*
 * When to use parallel workers, by the planner's own rules and settings.
 */
#ifndef CROWN_PG_PARALLEL_MODE_H
#define CROWN_PG_PARALLEL_MODE_H

struct CachedPlanSource;

extern bool allows_parallel_mode(const struct CachedPlanSource *source);

/* Before a query is run that allows it. */
extern void prepare_parallel_mode(void);

/* How many to ask for, once so much text has come. */
extern int workers_for_text(size_t bytes);

#endif
