/* Keeps conditions in step when a name that they test changes or goes. `going` has a flag for each
 * toggle. Texts belong to the arena. */
#ifndef YOTS_CHANGE_TESTED_NAMES_H
#define YOTS_CHANGE_TESTED_NAMES_H

#include "change/change.h"

/* True if a test of this name reads a parameter, and no toggle. */
bool name_means_parameter(const Plan *plan, const char *name);
/* NULL unless a condition tests a parameter of this name. The hint is borrowed. */
Failure tests_why_needed(Arena *arena, const Plan *plan, const char *parameter, const char *hint);
/* NULL if a toggle can be called so without taking over the tests of a parameter. */
Failure tests_why_name_is_taken(Arena *arena, const Plan *plan, const char *name);

/* Makes each test of the parameter test `text` instead, which names a parameter or a toggle. */
void tests_redirect(Change *change, const char *parameter, const char *text);
/* The same, but it fails where the new name would be read as a toggle's. */
Failure tests_follow_parameter(Change *change, const char *old, const char *name);

/* The remaining toggles whose conditions test a toggle or a parameter that goes. */
Indices tests_find_testers(Arena *arena, const Plan *plan, const bool *going);
/* What goes counts as off for good: a test that then holds is removed, and so is an alternative
 * that then fails. A toggle with nothing left to test loses its condition, and a rule then becomes
 * a plain toggle that starts as the rule would stand. */
void tests_drop(Change *change, const bool *going);
/* A sentence for each toggle that tests_drop would change, or cannot. */
Strings tests_describe_drop(Arena *arena, const Plan *plan, const bool *going);

#endif
