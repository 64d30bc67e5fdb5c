/* The menu and the parameter list that a build adds. Both borrow from the plan.
 *
 * Beside another build, `suffix` is appended to PRESET_PARAMETER, or that build's buttons would
 * fire our presets. It is NULL otherwise. */
#ifndef YOTS_LOWER_EXPRESSIONS_H
#define YOTS_LOWER_EXPRESSIONS_H

#include "plan/plan.h"
#include "unity/menu.h"

Menu lower_menu(Arena *arena, const Plan *plan, const char *suffix);
/* Those that VRChat must be told about, in the plan's order. */
ParameterList lower_parameters(Arena *arena, const Plan *plan, const char *suffix);

#endif
