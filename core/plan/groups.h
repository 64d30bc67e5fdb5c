/* Exclusive groups, while parameters are assigned. For core/plan only. */
#ifndef YOTS_PLAN_GROUPS_H
#define YOTS_PLAN_GROUPS_H

#include "plan/plan.h"

typedef struct {
    const GroupSpec *spec; /* NULL if it is not listed under "groups" */
    size_t parameter;      /* of an Int; NONE until it has a member */
    Indices members;       /* toggles */
} Group;

/* They belong to the plan's arena. */
typedef struct {
    LIST(Group) all;
    Map index_of;
} Groups;

Groups groups_collect(Plan *plan);
/* False if the toggle is still to be given a parameter of its own. */
bool groups_join(Plan *plan, Groups *groups, size_t toggle);
/* Once all have joined. */
void groups_settle(Plan *plan, const Groups *groups);

#endif
