/* Conditions in words, for forms, panes, reports and diagrams. Results belong to the arena, and
 * borrow from the plan. */
#ifndef YOTS_PLAN_RULES_WORDING_H
#define YOTS_PLAN_RULES_WORDING_H

#include "plan/plan.h"

/* What the test asks of its subject: "on", "1 or 2", "above 0.2 and below 0.8". */
const char *test_demand_text(Arena *arena, const Test *test);
/* "Socks is on and Boots is on, or AFK is on". */
const char *condition_text(Arena *arena, When when);

typedef struct {
    double number;
    const char *name;
} NamedNumber;
typedef LIST(NamedNumber) NamedNumbers;

/* The gestures of a hand, or the members of a group's Int. Empty for any other name. */
NamedNumbers named_numbers(Arena *arena, const Plan *plan, const char *name);
/* The two texts above, with "1 Fist" in place of "1" unless the plan is NULL. Both read only the
 * nodes of the tests. */
const char *test_demand_with_names(Arena *arena, const Plan *plan, const Json *test);
const char *condition_with_names(Arena *arena, const Plan *plan, When when);

/* "off", "on" or "at 0.4". */
const char *setting_text(Arena *arena, double setting);
/* For a toggle with a condition: "on while Socks is on", "counts while ...; otherwise off". */
const char *rule_text(Arena *arena, const Toggle *toggle);

#endif
