/* The parameters that the presets' buttons hold. */
#ifndef YOTS_PLAN_PRESET_BUTTONS_H
#define YOTS_PLAN_PRESET_BUTTONS_H

#include "plan/plan.h"

/* Adds them to the plan, after all the others. */
void presets_assign_buttons(Plan *plan);

#endif
