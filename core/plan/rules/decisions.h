/* A toggle's setting as steps on inputs, which blend trees and transitions can follow. */
#ifndef YOTS_PLAN_RULES_DECISIONS_H
#define YOTS_PLAN_RULES_DECISIONS_H

#include "plan/plan.h"

/* A condition is refused if its blend trees would have more leaves than this. */
enum { LARGEST_DECISION = 4096 };

/* What the toggle's trees and fade follow: its relay if it has one, else its setting in effect. The
 * result belongs to the arena or to the plan. */
const Decision *toggle_decision(Arena *arena, const Plan *plan, size_t toggle);

/* The values of the input at which a branch counts. */
Interval branch_interval(const Decision *decision, size_t branch);
/* True if a 1D tree needs a child at each end of the branch. */
bool branch_has_two_ends(const Decision *decision, size_t branch);

#endif
