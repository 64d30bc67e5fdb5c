/* Compares what a group costs as an Int and as Bools. It is advice, so only `check` asks for it. */
#ifndef YOTS_PLAN_CHECKS_GROUP_STORAGE_H
#define YOTS_PLAN_CHECKS_GROUP_STORAGE_H

#include "plan/plan.h"

/* Adds to the plan's diagnostics. */
void group_storage_note_cheaper(Plan *plan);

#endif
