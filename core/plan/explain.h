/* What is not plain to see in a plan, in words. */
#ifndef YOTS_PLAN_EXPLAIN_H
#define YOTS_PLAN_EXPLAIN_H

#include "plan/plan.h"

/* A toggle for each level of a longest chain of dependencies, the lowest first. */
Indices explain_longest_chain(Arena *arena, const Plan *plan);
/* "3 layers (1 flat)": the count, and what the other strategy would give. */
const char *explain_layer_summary(Arena *arena, const Plan *plan);
/* Sentences that name the chain, and say whether fewer layers are possible. */
const char *explain_layers(Arena *arena, const Plan *plan);

/* "flat, which saves 2 layers and shows the same" */
const char *explain_other_strategy(Arena *arena, const Plan *plan);

/* A sentence for each of the plan's neighbours. */
Strings explain_neighbours(Arena *arena, const Plan *plan);

#endif
