/* Finds the assets that a config names in the user's Unity project. For core/plan only. */
#ifndef YOTS_PLAN_ASSET_LOOKUP_H
#define YOTS_PLAN_ASSET_LOOKUP_H

#include "plan/compile.h"

/* NULL, after reporting why, if there is no project or no such file. */
const char *asset_find(Plan *plan, const Inputs *inputs, Origin entry, Name asset);

/* The same, as a reference to a material or a texture. NULL also if `asset` is not given. */
const char *asset_find_material(Plan *plan, const Inputs *inputs, Origin entry, Name asset);
const char *asset_find_icon(Plan *plan, const Inputs *inputs, Origin entry, Name asset);

#endif
