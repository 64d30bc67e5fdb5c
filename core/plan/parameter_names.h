/* The names that VRChat, or the animator itself, has a use for. */
#ifndef YOTS_PLAN_PARAMETER_NAMES_H
#define YOTS_PLAN_PARAMETER_NAMES_H

#include "unity/built_in.h"

/* Built in, or one of the animator's own. */
bool parameter_is_reserved(const char *name);

#endif
