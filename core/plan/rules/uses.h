/* Conditions seen from the other end: who tests a toggle or a parameter. */
#ifndef YOTS_PLAN_RULES_USES_H
#define YOTS_PLAN_RULES_USES_H

#include "plan/plan.h"

typedef struct {
    size_t toggle;    /* whose condition it is */
    const Test *test; /* borrowed from the plan */
} TestUse;
typedef LIST(TestUse) TestUses;

/* Each list is in file order, and belongs to the arena. */
typedef struct {
    TestUses *of_toggle, *of_parameter;
} Tested;

Tested plan_tested(Arena *arena, const Plan *plan);

#endif
