/* The names that VRChat, or the animator itself, has a use for. */
#ifndef YOTS_PLAN_PARAMETER_NAMES_H
#define YOTS_PLAN_PARAMETER_NAMES_H

#include "plan/plan.h"

/* VRChat sets it. */
bool parameter_is_built_in(const char *name);
/* One of those that is only ever 0 or 1. */
bool parameter_is_built_in_switch(const char *name);
/* Built in, or one of the animator's own. */
bool parameter_is_reserved(const char *name);

#endif
