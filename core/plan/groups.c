/* Toggles that are never on together share one Int parameter, and each has a value of it; or each
 * keeps a Bool of its own. */
#include "plan/groups.h"

#include "plan/parameter_names.h"
#include "plan/stages.h"

#include <math.h>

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

static void check_member(Plan *plan, const ToggleSpec *spec, bool keeps_parameter)
{
    static const char *const unfit[] = {"parameterName", "offThreshold", "onThreshold"};
    Diagnostics *diagnostics = &plan->diagnostics;
    if (spec->type != TYPE_TOGGLE)
        REPORT_ERROR(diagnostics, "bad-value", key_span(spec->origin, "type"),
                     "only a toggle can be in a group, and \"%s\" is not one", spec->name.text)
            ->hint = "remove its type or its group";
    bool is_set[] = {!keeps_parameter && text_is_set(spec->parameter_name.text),
                     spec->thresholds.off != 0, spec->thresholds.on != 1};
    for (size_t i = 0; i < COUNT_OF(unfit); i++)
        if (is_set[i])
            REPORT_ERROR(diagnostics, "bad-value", key_span(spec->origin, unfit[i]),
                         "\"%s\" is in a group, so it cannot have its own %s", spec->name.text,
                         unfit[i])
                ->hint = "remove this key; a group's parameter is named under \"groups\"";
}

static void check_flags(Plan *plan, const ToggleSpec *spec, const Parameter *parameter)
{
    const char *key = !spec->synced && parameter->synced ? "synced"
                      : !spec->saved && parameter->saved ? "saved"
                                                         : NULL;
    if (key)
        REPORT_WARNING(&plan->diagnostics, "parameter-mismatch", key_span(spec->origin, key),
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

static bool is_bools(const Group *group)
{
    return group->spec && group->spec->storage == STORAGE_BOOLS;
}

bool groups_join(Plan *plan, Groups *groups, size_t index)
{
    Toggle *toggle = &plan->toggles.items[index];
    size_t found = map_claim(&groups->index_of, toggle->spec->group.text, groups->all.count);
    if (found == groups->all.count)
        APPEND(plan->arena, &groups->all, (Group){NULL, NONE});
    Group *group = &groups->all.items[found];
    check_member(plan, toggle->spec, is_bools(group));
    if (group->members.count == MOST_MEMBERS)
        REPORT_ERROR(
            &plan->diagnostics, "limit", name_span(toggle->spec->origin, toggle->spec->group),
            "the group \"%s\" has more than %d members", toggle->spec->group.text, MOST_MEMBERS)
            ->hint = "split it in two";
    APPEND(plan->arena, &group->members, index);
    if (is_bools(group))
        return false;
    if (group->parameter == NONE)
        group->parameter = add_parameter(plan, toggle, group->spec);
    toggle->parameter = group->parameter;
    Parameter *parameter = &plan->parameters.items[group->parameter];
    check_flags(plan, toggle->spec, parameter);
    APPEND(plan->arena, &parameter->toggles, index);
    return true;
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

/* Gives the member its "groupValue". False if it has none that it can keep. */
static bool claim_pinned(Plan *plan, size_t member, size_t *owner_of)
{
    Toggle *toggle = &plan->toggles.items[member];
    double value = toggle->spec->group_value;
    if (!(value >= 0 && value <= MOST_MEMBERS))
        return false; /* the reader reports a number out of range */
    Span span = key_span(toggle->spec->origin, "groupValue");
    size_t *owner = &owner_of[(size_t)value];
    if (value != floor(value)) {
        REPORT_ERROR(&plan->diagnostics, "bad-value", span, "an Int cannot hold %g", value)->hint =
            "write a whole number from 0 to 255";
        return false;
    }
    if (*owner != NONE) {
        Diagnostic *problem = REPORT_ERROR(
            &plan->diagnostics, "group-value", span,
            "\"%s\" and \"%s\" are both number %g of the group \"%s\"",
            plan->toggles.items[*owner].name, toggle->name, value, toggle->spec->group.text);
        plan_about(plan, member, plan_about(plan, *owner, problem))->hint =
            "change one groupValue, or remove it to take a free number";
        return false;
    }
    *owner = member;
    toggle->member_value = (double)(size_t)value;
    return true;
}

/* The member that takes 0 where none may be off: the default if it is free, or else the first. */
static size_t choose_fallback(Plan *plan, const GroupSpec *spec, Indices unpinned, size_t usual)
{
    for (size_t i = 0; i < unpinned.count; i++)
        if (unpinned.items[i] == usual)
            return usual;
    if (unpinned.count)
        return unpinned.items[0];
    REPORT_WARNING(&plan->diagnostics, "group-value", key_span(spec->origin, "allowNone"),
                   "no member of \"%s\" is number 0, so switching one off leaves none on",
                   spec->name.text)
        ->hint = "set \"groupValue\": 0 on the member to return to";
    return NONE;
}

/* Switching a menu toggle off sets its parameter to 0, so 0 is nothing or the member to return to.
 */
static void number_members(Plan *plan, Parameter *parameter, const GroupSpec *spec)
{
    Toggle *toggles = plan->toggles.items;
    Arena *scratch = arena_child(plan->arena);
    size_t *owner_of = no_indices(scratch, MOST_MEMBERS + 1);
    Indices members = parameter->toggles, unpinned = {0};
    for (size_t i = 0; i < members.count; i++)
        if (!claim_pinned(plan, members.items[i], owner_of))
            APPEND(scratch, &unpinned, members.items[i]);

    size_t usual = find_default(plan, members);
    if (spec && !spec->allows_none) {
        if (owner_of[0] == NONE)
            owner_of[0] = choose_fallback(plan, spec, unpinned, usual);
        if (usual == NONE)
            usual = owner_of[0] == NONE ? members.items[0] : owner_of[0];
    }
    for (size_t i = 0, next = 1; i < unpinned.count; i++) {
        while (next <= MOST_MEMBERS && owner_of[next] != NONE)
            next++;
        if (unpinned.items[i] != owner_of[0])
            toggles[unpinned.items[i]].member_value = (double)next++;
    }
    for (size_t i = 0; i < members.count; i++)
        parameter->highest_member =
            fmax(parameter->highest_member, toggles[members.items[i]].member_value);
    if (unpinned.count < members.count && parameter->highest_member < MOST_MEMBERS)
        parameter->highest_member++; /* no member's, so that all above it mean none */
    parameter->default_value = usual == NONE ? 0 : toggles[usual].member_value;
    arena_destroy(scratch);
}

static void add_bool(Plan *plan, BoolGroup *bools, const Toggle *member)
{
    const ToggleSpec *spec = member->spec;
    Parameter *parameter = &plan->parameters.items[member->parameter];
    if (spec_has_key(spec->origin, "groupValue"))
        REPORT_WARNING(
            &plan->diagnostics, "group-value", key_span(spec->origin, "groupValue"),
            "this groupValue has no effect: \"%s\" is stored as Bools, which have no numbers",
            spec->group.text)
            ->hint = "remove this key, or set the group's \"storage\" to \"int\"";
    if (parameter->bools == bools)
        return;
    if (parameter->bools || parameter->built_in || parameter->is_group) {
        REPORT_ERROR(&plan->diagnostics, "parameter-clash", name_span(spec->origin, spec->group),
                     "the group \"%s\" cannot switch \"%s\": %s sets it", spec->group.text,
                     parameter->name, parameter->built_in ? "VRChat" : "another group")
            ->hint = "give this member a parameterName of its own";
        return;
    }
    parameter->bools = bools;
    parameter->default_value = member->parameter == bools->usual;
    parameter->saved &= bools->spec->saved || spec_has_key(spec->origin, "saved");
    parameter->synced &= bools->spec->synced || spec_has_key(spec->origin, "synced");
    APPEND(plan->arena, &bools->parameters, member->parameter);
}

static void settle_bools(Plan *plan, const Group *group)
{
    const GroupSpec *spec = group->spec;
    size_t usual = find_default(plan, group->members);
    usual = usual == NONE && !spec->allows_none ? group->members.items[0] : usual;
    BoolGroup *bools = NEW(plan->arena, BoolGroup);
    /* Not after the group: two builds on one avatar may both have a group of that name. */
    const char *first = toggle_parameter(plan, group->members.items[0])->name;
    *bools = (BoolGroup){spec, .usual = usual == NONE ? NONE : plan->toggles.items[usual].parameter,
                         .memory = text_format(plan->arena, MEMORY_PREFIX "%s", first)};
    for (size_t i = 0; i < group->members.count; i++)
        add_bool(plan, bools, &plan->toggles.items[group->members.items[i]]);
    APPEND(plan->arena, &plan->bool_groups, bools);
    plan->has_bool_groups = true;
    if (map_get(&plan->parameter_of_name, bools->memory) != NONE)
        REPORT_ERROR(&plan->diagnostics, "parameter-clash", name_span(spec->origin, spec->name),
                     "the parameter \"%s\" is needed by this group", bools->memory)
            ->hint = "give the other user of that parameter another parameterName";
    if (text_is_set(spec->parameter_name.text))
        REPORT_WARNING(
            &plan->diagnostics, "parameter-mismatch", key_span(spec->origin, "parameterName"),
            "this parameterName has no effect: each member of \"%s\" has its own", spec->name.text)
            ->hint = "remove it, or set it on the members";
}

void groups_settle(Plan *plan, const Groups *groups)
{
    Strings used = {0};
    for (size_t i = 0; i < groups->all.count; i++) {
        const Group *group = &groups->all.items[i];
        if (!group->members.count)
            continue;
        if (is_bools(group))
            settle_bools(plan, group);
        else
            number_members(plan, &plan->parameters.items[group->parameter], group->spec);
        APPEND(plan->arena, &used, plan->toggles.items[group->members.items[0]].spec->group.text);
    }
    for (size_t i = 0; i < groups->all.count; i++) {
        const GroupSpec *spec = groups->all.items[i].spec;
        if (!groups->all.items[i].members.count && *spec->name.text)
            REPORT_WARNING(&plan->diagnostics, "empty-group", name_span(spec->origin, spec->name),
                           "no toggle is in the group \"%s\"", spec->name.text)
                ->hint = diagnostics_suggest(&plan->diagnostics, spec->name.text, used,
                                             "set \"group\" on its toggles, or remove it");
    }
}
