/* The names that VRChat, or the animator itself, has a use for. */
#ifndef YOTS_PLAN_PARAMETER_NAMES_H
#define YOTS_PLAN_PARAMETER_NAMES_H

#include "unity/parameters.h"

/* A parameter that VRChat sets. */
typedef struct {
    const char *name;
    ParameterType type;
    double highest; /* of an Int */
} BuiltIn;
extern const BuiltIn built_in_parameters[]; /* ends with one that has no name */

/* NULL if VRChat has none of this name. */
const BuiltIn *parameter_built_in(const char *name);

static inline bool parameter_is_built_in(const char *name)
{
    return parameter_built_in(name) != NULL;
}

/* One of those that is only ever 0 or 1. */
bool parameter_is_built_in_switch(const char *name);
/* Built in, or one of the animator's own. */
bool parameter_is_reserved(const char *name);

#endif
