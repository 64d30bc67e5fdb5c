/* Values for a plan's parameters, as a user gives them. */
#ifndef YOTS_PLAN_SETTINGS_H
#define YOTS_PLAN_SETTINGS_H

#include "base/files.h"
#include "plan/plan.h"

/* A value for each of a plan's inputs: its parameters, then the results of its conditions, which
 * the functions here keep up to date. */
typedef double *Settings;

static inline size_t settings_count(const Plan *plan)
{
    return plan->parameters.count + plan->ruled.count;
}

Settings settings_default(Arena *arena, const Plan *plan);

/* Also does what the drivers of a group of Bools would. */
void settings_set_parameter(const Plan *plan, Settings settings, size_t parameter, double value);
/* Sets the toggle's parameter, from 0 for off to 1 for on. */
void settings_set_toggle(const Plan *plan, Settings settings, size_t toggle, double value);
/* What settings_set_toggle would be given to leave it as it is. */
double settings_of_toggle(const Plan *plan, const double *settings, size_t toggle);

/* The toggle's setting with its condition applied. */
double settings_in_effect(const Plan *plan, const double *settings, size_t toggle);
/* True if the test holds. */
bool settings_pass(const Plan *plan, const double *settings, const Test *test);
/* True also for a toggle without a condition. */
bool settings_meet_condition(const Plan *plan, const double *settings, size_t toggle);
/* The first test of the clause that fails, borrowed from the plan; NULL if it holds. */
const Test *settings_first_failing(const Plan *plan, const double *settings, Clause clause);
/* Why the toggle's control does not count, as in "Boots is off"; NULL while it does. */
const char *settings_why_held(Arena *arena, const Plan *plan, const double *settings,
                              size_t toggle);
/* The same as a sentence: "Sweater is held off: Winter is on". */
const char *settings_hold_text(Arena *arena, const Plan *plan, const double *settings,
                               size_t toggle);

/* Reads a number, a percentage, on, off, true or false. */
Failure settings_parse_value(Arena *arena, const char *given, double *value);

/* What a preset's driver writes to the toggle's parameter. */
double settings_driven_value(const Plan *plan, PresetSetting setting);
void settings_apply_preset(const Plan *plan, Settings settings, const Preset *preset);

/* Splits "NAME=VALUE" at the last =. A value is a number, a percentage, on or off. */
Failure settings_parse_assignment(Arena *arena, const char *text, const char **name, double *value);
/* Carries one out. NAME is a toggle or a parameter; or a group, with a member's name or "none". */
Failure settings_assign(Arena *arena, const Plan *plan, Settings settings, const char *assignment);

#endif
