/* What a condition can test. Results belong to the arena, and borrow from the plan. */
#ifndef YOTS_CHANGE_TESTABLE_H
#define YOTS_CHANGE_TESTABLE_H

#include "change/change.h"

typedef struct {
    const char *name;   /* as a test writes it */
    const char *source; /* such as "toggle" or "VRChat's" */
    ParameterType type;
    bool makes_circle;
} Testable;
typedef LIST(Testable) Testables;

/* Each name once, as a condition of these toggles would read it. The toggles come first. */
Testables testable_names(Arena *arena, const Plan *plan, Indices testers);

#endif
