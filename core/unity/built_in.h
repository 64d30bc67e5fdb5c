/* The parameters that VRChat sets. */
#ifndef YOTS_UNITY_BUILT_IN_H
#define YOTS_UNITY_BUILT_IN_H

#include "unity/parameters.h"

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

#endif
