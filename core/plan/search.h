/* Finds toggles by any text that belongs to them. */
#ifndef YOTS_PLAN_SEARCH_H
#define YOTS_PLAN_SEARCH_H

#include "plan/plan.h"

/* For each toggle, whether its name, menu or parameter, or an object or property that it animates,
 * contains `text`. Ignores the case of ASCII letters. */
bool *search_toggles(Arena *arena, const Plan *plan, const char *text);

#endif
