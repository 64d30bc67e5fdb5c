/* The part of lowering a transform that has to wait until the writers are ordered. */
#ifndef YOTS_PLAN_EFFECTS_TRANSFORM_EFFECTS_H
#define YOTS_PLAN_EFFECTS_TRANSFORM_EFFECTS_H

#include "plan/plan.h"

/* Reports each lowest writer that has no off value and needs one. */
void transforms_require_off(Plan *plan);

#endif
