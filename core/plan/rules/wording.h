/* Conditions in words, for panes, reports and diagrams. Results belong to the arena. */
#ifndef YOTS_PLAN_RULES_WORDING_H
#define YOTS_PLAN_RULES_WORDING_H

#include "plan/plan.h"

/* What the test asks of its subject: "on", "1 or 2", "above 0.2 and below 0.8". */
const char *test_demand_text(Arena *arena, const Test *test);
/* "Socks is on and Boots is on, or AFK is on". */
const char *condition_text(Arena *arena, When when);
/* "off", "on" or "at 0.4". */
const char *setting_text(Arena *arena, double setting);
/* For a toggle with a condition: "on while Socks is on", "counts while ...; otherwise off". */
const char *rule_text(Arena *arena, const Toggle *toggle);

#endif
