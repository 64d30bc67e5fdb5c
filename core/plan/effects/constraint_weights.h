/* The weights of the avatar's node constraints, as the toggles set them. */
#ifndef YOTS_PLAN_EFFECTS_CONSTRAINT_WEIGHTS_H
#define YOTS_PLAN_EFFECTS_CONSTRAINT_WEIGHTS_H

#include "plan/plan.h"

/* One for each constraint of the plan's avatar; the model's own where no toggle animates it. */
double *constraint_weights(Arena *arena, const Plan *plan, const double *settings);
/* For each constraint, the property that is its weight, or NONE. */
size_t *constraint_weight_properties(Arena *arena, const Plan *plan);

#endif
