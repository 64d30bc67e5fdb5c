/* Between toggles and assign_levels: the toggles that are to be put in some order, and the
 * dependencies that put them so. */
#ifndef YOTS_PLAN_RIVALRY_H
#define YOTS_PLAN_RIVALRY_H

#include "plan/levels.h"
#include "plan/model.h"

/* Start with `Rivalries rivalries = {.arena = arena, .plan = plan}`. The plan is borrowed. */
typedef struct {
    Arena *arena;
    const Plan *plan;
    Crowds crowds;         /* of parameters */
    LIST(Indices) toggles; /* for each crowd, a toggle for each member */
} Rivalries;

/* Orders each of the first `free_count` toggles against all the rest. Of toggles that share a
 * parameter, the first stands for all. */
void add_rivalry(Rivalries *rivalries, Indices toggles, size_t free_count);

/* A track of the rig always goes lowest. */
Levels rival_levels(const Rivalries *rivalries, const Digraph *graph);
/* Few dependencies that, with those of `graph`, order every rivalry as `levels` does. */
Dependencies settle_rivalries(const Rivalries *rivalries, const Digraph *graph,
                              const size_t *level);

/* "Jacket wins over Shirt on Body/x: 100, not 40", or NULL if their order changes no value. */
const char *describe_winner(Arena *arena, const Plan *plan, const Dependency *link);

#endif
