/* What a condition can test, and a condition in words. Results belong to the arena, and borrow from
 * the plan. */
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

typedef struct {
    double number;
    const char *name;
} NamedNumber;
typedef LIST(NamedNumber) NamedNumbers;

/* The gestures of a hand, or the members of a group's Int. Empty for anything else. */
NamedNumbers testable_numbers(Arena *arena, const Plan *plan, const char *name);

/* As in "on", "1 Fist or 2 HandOpen" and "above 0.5". */
const char *test_words(Arena *arena, const Plan *plan, const Json *test);
/* As in "Socks on and Boots off, or Seated on". */
const char *condition_words(Arena *arena, const Plan *plan, const Json *when);

#endif
