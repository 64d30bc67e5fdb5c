/* Warns where a value that VRChat has saved, or syncs, would mean something else after a build. */
#ifndef YOTS_BUILD_SAVED_VALUES_H
#define YOTS_BUILD_SAVED_VALUES_H

#include "build/manifest.h"
#include "plan/plan.h"

/* The members' numbers in a YOTS_Plan.json, for a build that has no record of them. */
MemberNumbers saved_members_in_report(Arena *arena, Bytes plan_json);
/* Returns the numbers to record. Their names are borrowed from the plan. */
MemberNumbers saved_members_check(Arena *arena, Plan *plan, MemberNumbers earlier);

/* Compares the texts of two lists of expression parameters. One that cannot be read is empty. */
void saved_parameters_check(Arena *arena, Plan *plan, Bytes earlier, Bytes later,
                            bool compares_positions);

#endif
