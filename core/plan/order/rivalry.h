/* Between toggles and levels_assign: the toggles that are to be put in some order, and the
 * dependencies that put them so. */
#ifndef YOTS_PLAN_ORDER_RIVALRY_H
#define YOTS_PLAN_ORDER_RIVALRY_H

#include "plan/order/levels.h"
#include "plan/plan.h"

/* Start with `Rivalries rivalries = {.arena = arena, .plan = plan}`. The plan is borrowed. */
typedef struct {
    Arena *arena;
    const Plan *plan;
    Crowds crowds;         /* of parameters */
    LIST(Indices) toggles; /* for each crowd, a toggle for each member */
} Rivalries;

/* Orders each of the first `free_count` toggles against all the rest. Of toggles that share a
 * parameter, the first stands for all. */
void rivalry_add(Rivalries *rivalries, Indices toggles, size_t free_count);
/* Orders the writers of every stack, except those that conditions keep apart. */
void rivalry_add_stacks(Rivalries *rivalries);

/* A track of the rig always goes lowest. */
Levels rivalry_levels(const Rivalries *rivalries, const Digraph *graph);
/* Few dependencies that, with those of `graph`, order every rivalry as `levels` does. */
Dependencies rivalry_settle(const Rivalries *rivalries, const Digraph *graph, const size_t *level);

/* "Jacket wins over Shirt on Body/x: 100, not 40", or NULL if their order changes no value. */
const char *rivalry_describe_winner(Arena *arena, const Plan *plan, const Dependency *link);

#endif
