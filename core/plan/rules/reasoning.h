/* Searches for settings under which conditions hold. A search that takes too long is given up, and
 * then answers that they may. It belongs to the arena, and borrows the plan. */
#ifndef YOTS_PLAN_RULES_REASONING_H
#define YOTS_PLAN_RULES_REASONING_H

#include "plan/plan.h"

typedef struct Reasoner Reasoner;
Reasoner *reasoner_create(Arena *arena, const Plan *plan);

/* Of a toggle with a condition. */
bool reasoner_may_hold(Reasoner *reasoner, size_t toggle);

/* True if their conditions keep the two toggles from having weight together. */
bool reasoner_keeps_apart(Reasoner *reasoner, size_t a, size_t b);

#endif
