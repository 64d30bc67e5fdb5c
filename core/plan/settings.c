#include "plan/settings.h"

#include "base/suggest.h"
#include "plan/parameter_names.h"
#include "plan/rules/domain.h"
#include "plan/rules/wording.h"

#include <math.h>

double settings_in_effect(const Plan *plan, const double *settings, size_t toggle)
{
    return plan->toggles.items[toggle].rule ? settings[toggle_result(plan, toggle)]
                                            : settings_of_toggle(plan, settings, toggle);
}

static double tested_value(const Plan *plan, const double *settings, const Test *test)
{
    return test->toggle == NONE ? settings[test->parameter]
                                : settings_in_effect(plan, settings, test->toggle);
}

bool settings_pass(const Plan *plan, const double *settings, const Test *test)
{
    return intervals_contain(test->passing, tested_value(plan, settings, test));
}

const Test *settings_first_failing(const Plan *plan, const double *settings, Clause clause)
{
    for (size_t i = 0; i < clause.count; i++)
        if (!settings_pass(plan, settings, &clause.items[i]))
            return &clause.items[i];
    return NULL;
}

bool settings_meet_condition(const Plan *plan, const double *settings, size_t toggle)
{
    const Rule *rule = plan->toggles.items[toggle].rule;
    for (size_t i = 0; rule && i < rule->when.count; i++)
        if (!settings_first_failing(plan, settings, rule->when.items[i]))
            return true;
    return !rule;
}

const char *settings_why_held(Arena *arena, const Plan *plan, const double *settings, size_t toggle)
{
    if (settings_meet_condition(plan, settings, toggle))
        return NULL;
    When when = plan->toggles.items[toggle].rule->when;
    Strings reasons = {0};
    for (size_t i = 0; i < when.count; i++) {
        const Test *test = settings_first_failing(plan, settings, when.items[i]);
        double value = tested_value(plan, settings, test);
        const char *reason =
            test->node->kind == JSON_BOOL
                ? text_format(arena, "%s is %s", test->node->key, value != 0 ? "on" : "off")
                : text_format(arena, "%s is %g, not %s", test->node->key, value,
                              test_demand_text(arena, test));
        if (!strings_contain(reasons, reason))
            APPEND(arena, &reasons, reason);
    }
    return text_join(arena, reasons, "; ");
}

const char *settings_hold_text(Arena *arena, const Plan *plan, const double *settings,
                               size_t toggle)
{
    const Toggle *held = &plan->toggles.items[toggle];
    const char *reason = settings_why_held(arena, plan, settings, toggle);
    return reason ? text_format(arena, "%s is %s%s: %s", toggle_reference(plan, toggle),
                                held->parameter == NONE ? "" : "held ",
                                setting_text(arena, toggle_otherwise(held)), reason)
                  : NULL;
}

static void apply_conditions(const Plan *plan, Settings settings)
{
    for (size_t i = 0; i < plan->ruled.count; i++) {
        size_t toggle = plan->ruled.items[i];
        settings[toggle_result(plan, toggle)] =
            settings_meet_condition(plan, settings, toggle)
                ? settings_of_toggle(plan, settings, toggle)
                : toggle_otherwise(&plan->toggles.items[toggle]);
    }
}

Settings settings_default(Arena *arena, const Plan *plan)
{
    Settings settings = NEW_ARRAY(arena, double, settings_count(plan));
    for (size_t i = 0; i < plan->parameters.count; i++)
        settings[i] = plan->parameters.items[i].default_value;
    apply_conditions(plan, settings);
    return settings;
}

void settings_set_parameter(const Plan *plan, Settings settings, size_t parameter, double value)
{
    const BoolGroup *bools = plan->parameters.items[parameter].bools;
    bool is_any_on = false;
    settings[parameter] = value;
    for (size_t i = 0; bools && i < bools->parameters.count; i++) {
        size_t member = bools->parameters.items[i];
        if (value > 0 && member != parameter)
            settings[member] = 0;
        is_any_on |= settings[member] > 0;
    }
    if (bools && !is_any_on && !bools->spec->allows_none)
        settings[bools->usual] = 1;
    apply_conditions(plan, settings);
}

void settings_set_toggle(const Plan *plan, Settings settings, size_t toggle, double value)
{
    if (plan->toggles.items[toggle].parameter == NONE)
        return;
    if (!toggle_parameter(plan, toggle)->is_group || value > 0 ||
        settings_of_toggle(plan, settings, toggle) > 0)
        settings_set_parameter(plan, settings, plan->toggles.items[toggle].parameter,
                               settings_driven_value(plan, (PresetSetting){toggle, value}));
}

double settings_of_toggle(const Plan *plan, const double *settings, size_t toggle)
{
    const Parameter *parameter = toggle_parameter(plan, toggle);
    if (parameter == &no_parameter)
        return 1;
    double value = settings[plan->toggles.items[toggle].parameter];
    return parameter->is_group ? LESSER(value, parameter->highest_member) ==
                                     plan->toggles.items[toggle].member_value
                               : value;
}

double settings_driven_value(const Plan *plan, PresetSetting setting)
{
    return toggle_parameter(plan, setting.toggle)->is_group
               ? setting.value * plan->toggles.items[setting.toggle].member_value
               : setting.value;
}

void settings_apply_preset(const Plan *plan, Settings settings, const Preset *preset)
{
    for (size_t i = 0; i < preset->settings.count; i++)
        settings_set_parameter(plan, settings,
                               plan->toggles.items[preset->settings.items[i].toggle].parameter,
                               settings_driven_value(plan, preset->settings.items[i]));
}

Failure settings_parse_value(Arena *arena, const char *given, double *value)
{
    static const char *const words[] = {"off", "on", "false", "true", NULL};
    bool is_percent = text_ends_with(given, "%");
    if (text_index(words, given) != NONE)
        *value = (double)(text_index(words, given) % 2);
    else if (number_parse(text_slice(arena, given, strlen(given) - is_percent), value))
        *value /= is_percent ? 100 : 1;
    else
        return fail(arena, "write a number such as 0.5, or on or off", "\"%s\" is not a value",
                    given);
    return NULL;
}

Failure settings_parse_assignment(Arena *arena, const char *text, const char **name, double *value)
{
    const char *equals = strrchr(text, '=');
    if (!equals)
        return fail(arena, "write NAME=VALUE", "\"%s\" has no value", text);
    *name = text_slice(arena, text, (size_t)(equals - text));
    return settings_parse_value(arena, equals + 1, value);
}

static bool is_member(const Toggle *toggle)
{
    return toggle_is_enabled(toggle) && !toggle->track && text_is_set(toggle->spec->group.text);
}

static Failure unknown_name(Arena *arena, const Plan *plan, const char *name)
{
    Suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < plan->toggles.count; i++) {
        if (is_member(&plan->toggles.items[i]))
            suggestion_offer(&suggestion, plan->toggles.items[i].spec->group.text);
        if (toggle_is_enabled(&plan->toggles.items[i]))
            suggestion_offer(&suggestion, toggle_reference(plan, i));
        else if (text_equal(plan->toggles.items[i].name, name))
            return fail(arena, NO_HINT, "\"%s\" is disabled", name);
    }
    for (size_t i = 0; i < plan->parameters.count; i++)
        suggestion_offer(&suggestion, plan->parameters.items[i].name);
    return fail(arena,
                parameter_is_built_in(name)
                    ? "VRChat has it, but no toggle or condition of this file reads it"
                    : suggestion_hint(arena, &suggestion, "yots-tui plan lists them"),
                "there is no toggle or parameter \"%s\"", name);
}

/* NULL if the parameter can hold the value. */
static const char *range_missed(Arena *arena, const Parameter *parameter, bool by_toggle,
                                double value)
{
    if (parameter->built_in && parameter->toggles.count)
        return NULL;
    if (parameter->type == PARAMETER_BOOL || (parameter->is_group && by_toggle))
        return value == 0 || value == 1 ? NULL : "0 or 1";
    double highest = floor(parameter_domain(parameter).values.high);
    if (parameter->type == PARAMETER_INT)
        return value >= 0 && value <= highest && value == floor(value)
                   ? NULL
                   : text_format(arena, "a whole number from 0 to %g", highest);
    return parameter->is_foreign || (value >= -1 && value <= 1) ? NULL : "from -1 to 1";
}

static Failure assign_number(Arena *arena, const Plan *plan, Settings settings,
                             const char *assignment)
{
    const char *name = "";
    double value = 0;
    Failure failure = settings_parse_assignment(arena, assignment, &name, &value);
    if (failure && !*name)
        return failure;
    size_t toggle = plan_find_toggle(plan, name);
    if (toggle != NONE && plan->toggles.items[toggle].track)
        toggle = NONE; /* its inputs are set by their own names */
    size_t parameter = toggle == NONE ? map_get(&plan->parameter_of_name, name)
                                      : plan->toggles.items[toggle].parameter;
    if (parameter == NONE)
        return toggle == NONE ? unknown_name(arena, plan, name)
                              : fail(arena, "set what its condition tests",
                                     "\"%s\" is a rule, which has no control", name);
    if (failure)
        return failure;
    if (toggle != NONE && plan->toggles.items[toggle].has_namesake &&
        text_equal(plan->toggles.items[toggle].name, name))
        return fail(arena,
                    text_format(arena, "pick one by its menu, as in \"%s\"",
                                plan->toggles.items[toggle].full_name),
                    "several toggles are called \"%s\"", name);
    const char *range =
        range_missed(arena, &plan->parameters.items[parameter], toggle != NONE, value);
    if (range)
        return fail(arena, NO_HINT, "\"%s\" must be %s, not %g", name, range, value);
    if (toggle == NONE)
        settings_set_parameter(plan, settings, parameter, value);
    else
        settings_set_toggle(plan, settings, toggle, value);
    return NULL;
}

/* What follows "GROUP=", if the toggle is in that group; else NULL. An Int's name will do too. */
static const char *after_group(const Plan *plan, size_t toggle, const char *assignment)
{
    const Toggle *member = &plan->toggles.items[toggle];
    if (!is_member(member))
        return NULL;
    const Parameter *parameter = toggle_parameter(plan, toggle);
    const char *names[] = {member->spec->group.text, parameter->name};
    for (size_t i = 0; i < (parameter->is_group ? 2U : 1U); i++)
        if (text_starts_with(assignment, names[i]) && assignment[strlen(names[i])] == '=')
            return assignment + strlen(names[i]) + 1;
    return NULL;
}

static Failure assign_member(Arena *arena, const Plan *plan, Settings settings, Indices members,
                             const char *assignment)
{
    const char *wanted = after_group(plan, members.items[0], assignment),
               *group = plan->toggles.items[members.items[0]].spec->group.text;
    Strings names = {0};
    for (size_t i = 0; i < members.count; i++) {
        const Toggle *member = &plan->toggles.items[members.items[i]];
        if (text_equal(member->name, wanted) || text_equal(member->full_name, wanted)) {
            settings_set_toggle(plan, settings, members.items[i], 1);
            return NULL;
        }
        APPEND(arena, &names, member->name);
    }
    if (!text_equal(wanted, "none"))
        return fail(arena,
                    text_format(arena, "it has %s", text_enumerate(arena, names, names.count)),
                    "the group \"%s\" has no member \"%s\"", group, wanted);
    for (size_t i = 0; i < members.count; i++)
        settings_set_toggle(plan, settings, members.items[i], 0);
    for (size_t i = 0; i < members.count; i++)
        if (settings_of_toggle(plan, settings, members.items[i]) > 0)
            return fail(arena,
                        text_format(arena, "it has %s", text_enumerate(arena, names, names.count)),
                        "one member of \"%s\" is always on", group);
    return NULL;
}

Failure settings_assign(Arena *arena, const Plan *plan, Settings settings, const char *assignment)
{
    Failure failure = assign_number(arena, plan, settings, assignment);
    Indices members = {0};
    for (size_t i = 0; failure && i < plan->toggles.count; i++)
        if (after_group(plan, i, assignment))
            APPEND(arena, &members, i);
    return members.count ? assign_member(arena, plan, settings, members, assignment) : failure;
}
