/* Compares the plans before and after a change, so that it need not know what the change is. */
#include "change/member_numbers.h"

#include <math.h>

/* NAN if it was not in the group of this Int. */
static double number_before(const Plan *before, const Toggle *member, const Parameter *group)
{
    size_t was = map_get(&before->toggle_of_full_name, member->full_name);
    return was != NONE && toggle_is_enabled(&before->toggles.items[was]) &&
                   toggle_parameter(before, was)->is_group &&
                   text_equal(toggle_parameter(before, was)->name, group->name)
               ? before->toggles.items[was].member_value
               : NAN;
}

/* With the same members in the same order, a new number is what the user asked for. */
static bool has_same_members(const Plan *before, const Plan *after, const Parameter *group)
{
    size_t found = map_get(&before->parameter_of_name, group->name);
    Indices earlier = found == NONE ? (Indices){0} : before->parameters.items[found].toggles;
    bool is_same = earlier.count == group->toggles.count;
    for (size_t i = 0; i < earlier.count && is_same; i++)
        is_same = text_equal(before->toggles.items[earlier.items[i]].full_name,
                             after->toggles.items[group->toggles.items[i]].full_name);
    return is_same;
}

static bool is_renumbered(const Plan *before, const Plan *after, const Parameter *group)
{
    for (size_t i = 0; i < group->toggles.count; i++) {
        const Toggle *member = &after->toggles.items[group->toggles.items[i]];
        double number = number_before(before, member, group);
        if (!isnan(number) && number != member->member_value)
            return !has_same_members(before, after, group);
    }
    return false;
}

static bool is_pinned_by_a_member(const Plan *plan, const Parameter *group, double number)
{
    for (size_t i = 0; i < group->toggles.count; i++)
        if (plan->toggles.items[group->toggles.items[i]].spec->group_value == number)
            return true;
    return false;
}

static const char *group_name(const Plan *plan, const Parameter *group)
{
    return plan->toggles.items[group->toggles.items[0]].spec->group.text;
}

/* True if it pinned any. A member that was just disabled is pinned too, for when it comes back. */
static bool pin_group(Change *pins, const Plan *before, const Parameter *group)
{
    const Plan *after = pins->plan;
    bool keeps_zero = false, has_pinned = false;
    for (size_t i = 0; i < group->toggles.count; i++)
        keeps_zero |=
            number_before(before, &after->toggles.items[group->toggles.items[i]], group) == 0;
    for (size_t i = 0; i < after->toggles.count; i++) {
        const Toggle *toggle = &after->toggles.items[i];
        if (!text_is_set(toggle->spec->group.text) ||
            !text_equal(toggle->spec->group.text, group_name(after, group)))
            continue;
        double number = number_before(before, toggle, group);
        bool inherits_zero = toggle_is_enabled(toggle) && toggle->member_value == 0 && !keeps_zero;
        if (isnan(number) || inherits_zero || !isnan(toggle->spec->group_value) ||
            is_pinned_by_a_member(after, group, number) ||
            change_why_read_only(pins->arena, after, i))
            continue;
        edit_set(pins->edit, toggle_object(after, i), "groupValue",
                 text_format(pins->arena, "%g", number));
        has_pinned = true;
    }
    return has_pinned;
}

/* Makes the change one splice, of only the stretch in which `text` differs. */
static void replace_text(Change *change, Bytes text)
{
    Splice splice = splice_between(change->plan->files.items[0].origin.source->text, text);
    *change = change_begin(change->arena, change->plan);
    edit_splice(change->edit, splice.start, splice.end, splice.text);
}

Strings change_keep_member_numbers(Change *change, const Inputs *inputs)
{
    Arena *arena = change->arena;
    Strings groups = {0};
    if (!plan_has_int_groups(change->plan))
        return groups;
    const Plan *after = change_plan_after(arena, inputs, change_finish(change));
    Change pins = change_begin(arena, after);
    for (size_t i = 0; i < after->parameters.count; i++) {
        const Parameter *parameter = &after->parameters.items[i];
        if (parameter->is_group && is_renumbered(change->plan, after, parameter) &&
            pin_group(&pins, change->plan, parameter))
            APPEND(arena, &groups, group_name(after, parameter));
    }
    if (groups.count)
        replace_text(change, splices_apply(arena, after->files.items[0].origin.source->text,
                                           change_finish(&pins)));
    return groups;
}
