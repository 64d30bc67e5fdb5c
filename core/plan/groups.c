/* Toggles that are never on together share one Int parameter, and each has a value of it. */
#include "plan/groups.h"

#include "plan/parameter_names.h"
#include "plan/stages.h"

enum { MOST_MEMBERS = 255 };

Groups groups_collect(Plan *plan)
{
    Groups groups = {.index_of.arena = plan->arena};
    for (size_t i = 0; i < plan->files.count; i++) {
        for (size_t j = 0; j < plan->files.items[i].groups.count; j++) {
            const GroupSpec *spec = &plan->files.items[i].groups.items[j];
            if (map_claim(&groups.index_of, spec->name.text, groups.all.count) == groups.all.count)
                APPEND(plan->arena, &groups.all, (Group){spec, NONE});
            else
                REPORT_ERROR(&plan->diagnostics, "duplicate-group",
                             name_span(spec->origin, spec->name),
                             "the group \"%s\" is listed twice", spec->name.text)
                    ->hint = "join the two, or rename one";
        }
    }
    return groups;
}

static void check_member(Plan *plan, const ToggleSpec *spec, const Parameter *parameter)
{
    static const char *const unfit[] = {"parameterName", "offThreshold", "onThreshold"};
    Diagnostics *diagnostics = &plan->diagnostics;
    if (spec->type != TYPE_TOGGLE)
        REPORT_ERROR(diagnostics, "bad-value", key_span(spec->origin, "type"),
                     "only a toggle can be in a group, and \"%s\" is not one", spec->name.text)
            ->hint = "remove its type or its group";
    bool is_set[] = {text_is_set(spec->parameter_name.text), spec->thresholds.off != 0,
                     spec->thresholds.on != 1};
    for (size_t i = 0; i < COUNT_OF(unfit); i++)
        if (is_set[i])
            REPORT_ERROR(diagnostics, "bad-value", key_span(spec->origin, unfit[i]),
                         "\"%s\" is in a group, so it cannot have its own %s", spec->name.text,
                         unfit[i])
                ->hint = "remove this key; a group's parameter is named under \"groups\"";
    const char *key = !spec->synced && parameter->synced ? "synced"
                      : !spec->saved && parameter->saved ? "saved"
                                                         : NULL;
    if (key)
        REPORT_WARNING(diagnostics, "parameter-mismatch", key_span(spec->origin, key),
                       "this %s has no effect: \"%s\" is in a group", key, spec->name.text)
            ->hint = text_format(plan->arena, "set %s on the group, under \"groups\"", key);
}

static size_t add_parameter(Plan *plan, const Toggle *first, const GroupSpec *spec)
{
    const char *name = spec && text_is_set(spec->parameter_name.text) ? spec->parameter_name.text
                                                                      : first->spec->group.text;
    size_t index = plan->parameters.count;
    if (map_claim(&plan->parameter_of_name, name, index) != index || parameter_is_reserved(name))
        REPORT_ERROR(&plan->diagnostics, "parameter-clash",
                     name_span(first->spec->origin, first->spec->group),
                     "the group's parameter \"%s\" is taken already", name)
            ->hint = "rename the group, or give it a parameterName under \"groups\"";
    APPEND(plan->arena, &plan->parameters,
           (Parameter){name, PARAMETER_INT, .synced = !spec || spec->synced,
                       .saved = !spec || spec->saved, .is_group = true});
    return index;
}

void groups_join(Plan *plan, Groups *groups, size_t index)
{
    Toggle *toggle = &plan->toggles.items[index];
    size_t found = map_claim(&groups->index_of, toggle->spec->group.text, groups->all.count);
    if (found == groups->all.count)
        APPEND(plan->arena, &groups->all, (Group){NULL, NONE});
    Group *group = &groups->all.items[found];
    if (group->parameter == NONE)
        group->parameter = add_parameter(plan, toggle, group->spec);
    toggle->parameter = group->parameter;
    Parameter *parameter = &plan->parameters.items[group->parameter];
    check_member(plan, toggle->spec, parameter);
    if (parameter->toggles.count == MOST_MEMBERS)
        REPORT_ERROR(
            &plan->diagnostics, "limit", name_span(toggle->spec->origin, toggle->spec->group),
            "the group \"%s\" has more than %d members", toggle->spec->group.text, MOST_MEMBERS)
            ->hint = "split it in two";
    APPEND(plan->arena, &parameter->toggles, index);
}

static size_t find_default(Plan *plan, Indices members)
{
    size_t found = NONE;
    for (size_t i = 0; i < members.count; i++) {
        const ToggleSpec *spec = plan->toggles.items[members.items[i]].spec;
        if (!spec_has_key(spec->origin, "defaultValue") || spec->default_value == 0)
            continue;
        if (found == NONE) {
            found = members.items[i];
            continue;
        }
        Diagnostic *problem = REPORT_ERROR(
            &plan->diagnostics, "group-default", key_span(spec->origin, "defaultValue"),
            "\"%s\" and \"%s\" are both the default of the group \"%s\"",
            plan->toggles.items[found].name, spec->name.text, spec->group.text);
        plan_about(plan, members.items[i], plan_about(plan, found, problem))->hint =
            "keep \"defaultValue\": 1 on one of them";
    }
    return found;
}

/* Switching a menu toggle off sets its parameter to 0, so 0 is either nothing or the default. */
static void number_members(Plan *plan, Parameter *parameter, bool allows_none)
{
    size_t usual = find_default(plan, parameter->toggles);
    usual = usual == NONE && !allows_none ? parameter->toggles.items[0] : usual;
    for (size_t i = 0; i < parameter->toggles.count; i++) {
        size_t member = parameter->toggles.items[i];
        plan->toggles.items[member].member_value =
            member == usual && !allows_none ? 0 : ++parameter->highest_member;
    }
    parameter->default_value = usual == NONE ? 0 : plan->toggles.items[usual].member_value;
}

void groups_settle(Plan *plan, const Groups *groups)
{
    Strings used = {0};
    for (size_t i = 0; i < groups->all.count; i++) {
        const Group *group = &groups->all.items[i];
        if (group->parameter == NONE)
            continue;
        Parameter *parameter = &plan->parameters.items[group->parameter];
        number_members(plan, parameter, !group->spec || group->spec->allows_none);
        APPEND(plan->arena, &used,
               plan->toggles.items[parameter->toggles.items[0]].spec->group.text);
    }
    for (size_t i = 0; i < groups->all.count; i++) {
        const GroupSpec *spec = groups->all.items[i].spec;
        if (groups->all.items[i].parameter == NONE && *spec->name.text)
            REPORT_WARNING(&plan->diagnostics, "empty-group", name_span(spec->origin, spec->name),
                           "no toggle is in the group \"%s\"", spec->name.text)
                ->hint = diagnostics_suggest(&plan->diagnostics, spec->name.text, used,
                                             "set \"group\" on its toggles, or remove it");
    }
}
