/* Holds a plan to a number of layers. */
#ifndef YOTS_PLAN_CHECKS_LAYER_COUNT_H
#define YOTS_PLAN_CHECKS_LAYER_COUNT_H

#include "plan/plan.h"

/* Adds to the plan's diagnostics. */
void layer_count_enforce(Plan *plan, size_t most);

#endif
