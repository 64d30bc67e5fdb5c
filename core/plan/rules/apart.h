/* Which writers of a stack need no order. For core/plan only. */
#ifndef YOTS_PLAN_RULES_APART_H
#define YOTS_PLAN_RULES_APART_H

#include "plan/rules/reasoning.h"

/* Every pair of its writers must be asked about, which is only done for this many. */
enum { MOST_WRITERS_PAIRED = 512 };

/* True if a condition may keep some of its writers apart. */
static inline bool stack_has_conditions(const Plan *plan, const Stack *stack)
{
    for (size_t i = 0; plan->ruled.count && i < stack->writers.count &&
                       stack->writers.count <= MOST_WRITERS_PAIRED;
         i++)
        if (plan->toggles.items[stack->writers.items[i]].rule)
            return true;
    return false;
}

/* Of the writers in two places. A write with points has weight at every setting. */
static inline bool writers_are_apart(Reasoner *reasoner, const Plan *plan, const Stack *stack,
                                     size_t first, size_t second)
{
    size_t a = stack->writers.items[first], b = stack->writers.items[second];
    return toggles_are_rivals(plan, a, b) ||
           (!stack_write(plan, stack, first)->grid && !stack_write(plan, stack, second)->grid &&
            reasoner_keeps_apart(reasoner, a, b));
}

#endif
