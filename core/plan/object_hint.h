/* Says what an object that the avatar lacks was meant to be. For core/plan only. */
#ifndef YOTS_PLAN_OBJECT_HINT_H
#define YOTS_PLAN_OBJECT_HINT_H

#include "plan/plan.h"

/* The nearest path, going by the last part if the whole is not near any. */
const char *object_hint(Plan *plan, const char *wanted);

#endif
