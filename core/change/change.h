/* A change to the first file of a plan, as the user thinks of it. The other files are read-only.
 *
 * The functions in this folder add wishes to a Change; change_finish turns them into splices. All
 * results belong to the change's arena. A Failure means that the change is to be dropped. */
#ifndef YOTS_CHANGE_CHANGE_H
#define YOTS_CHANGE_CHANGE_H

#include "base/files.h"
#include "config/edit.h"
#include "plan/compile.h"

typedef struct {
    Arena *arena;
    const Plan *plan; /* borrowed; its first file holds an object */
    Edit *edit;
    Strings unasked; /* the orders that it adds beside what was asked for, to tell the user */
} Change;

Change change_begin(Arena *arena, const Plan *plan);
Splices change_finish(Change *change);
/* What these splices would lead to. `inputs` are those of the plan that they are for. */
Inputs change_inputs_after(Arena *arena, const Inputs *inputs, Splices splices);
Plan *change_plan_after(Arena *arena, const Inputs *inputs, Splices splices);

/* NULL if the toggle stands in the first file. */
Failure change_why_read_only(Arena *arena, const Plan *plan, size_t toggle);

static inline const Json *toggle_object(const Plan *plan, size_t toggle)
{
    return plan->toggles.items[toggle].spec->origin.object;
}

static inline const Json *file_object(const Plan *plan)
{
    return plan->files.items[0].origin.object;
}

#endif
