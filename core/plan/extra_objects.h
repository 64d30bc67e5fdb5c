/* The objects that the files ask not to have checked. For core/plan only. */
#ifndef YOTS_PLAN_EXTRA_OBJECTS_H
#define YOTS_PLAN_EXTRA_OBJECTS_H

#include "plan/plan.h"

/* Borrows the plan's texts. */
Map extra_objects_collect(Arena *arena, const Plan *plan);
/* True for one that is listed, and for all below it. */
bool extra_objects_cover(const Map *extra_objects, const char *path);

#endif
