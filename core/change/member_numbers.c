/* Compares the plans before and after a change, so that it need not know what the change is. */
#include "change/member_numbers.h"

#include <math.h>

static bool has_groups(const Plan *plan)
{
    for (size_t i = 0; i < plan->parameters.count; i++)
        if (plan->parameters.items[i].is_group)
            return true;
    return false;
}

/* NAN if it was not in this group. */
static double number_before(const Plan *before, const Plan *after, size_t member)
{
    size_t was = map_get(&before->toggle_of_full_name, after->toggles.items[member].full_name);
    return was != NONE && toggle_parameter(before, was)->is_group &&
                   text_equal(toggle_parameter(before, was)->name,
                              toggle_parameter(after, member)->name)
               ? before->toggles.items[was].member_value
               : NAN;
}

/* True if it pinned any. */
static bool pin_group(Change *pins, const Plan *before, Indices members)
{
    const Plan *after = pins->plan;
    bool is_renumbered = false, keeps_zero = false, has_pinned = false;
    for (size_t i = 0; i < members.count; i++) {
        double number = number_before(before, after, members.items[i]);
        is_renumbered |=
            !isnan(number) && number != after->toggles.items[members.items[i]].member_value;
        keeps_zero |= number == 0;
    }
    for (size_t i = 0; i < members.count && is_renumbered; i++) {
        size_t member = members.items[i];
        const Toggle *toggle = &after->toggles.items[member];
        double number = number_before(before, after, member);
        bool inherits_zero = toggle->member_value == 0 && !keeps_zero; /* someone must have it */
        if (isnan(number) || inherits_zero || !isnan(toggle->spec->group_value) ||
            change_why_read_only(pins->arena, after, member))
            continue;
        edit_set(pins->edit, toggle_object(after, member), "groupValue",
                 text_format(pins->arena, "%g", number));
        has_pinned = true;
    }
    return has_pinned;
}

/* Makes the change one splice, of only the stretch in which `text` differs. */
static void replace_text(Change *change, Bytes text)
{
    Bytes old = change->plan->files.items[0].origin.source->text;
    size_t shorter = LESSER(old.length, text.length), head = 0, tail = 0;
    while (head < shorter && old.data[head] == text.data[head])
        head++;
    while (head + tail < shorter &&
           old.data[old.length - tail - 1] == text.data[text.length - tail - 1])
        tail++;
    *change = change_begin(change->arena, change->plan);
    edit_splice(change->edit, head, old.length - tail,
                (Bytes){text.data + head, text.length - head - tail});
}

Strings change_keep_member_numbers(Change *change, const Inputs *inputs)
{
    Arena *arena = change->arena;
    Strings groups = {0};
    if (!has_groups(change->plan))
        return groups;
    const Plan *after = change_plan_after(arena, inputs, change_finish(change));
    Change pins = change_begin(arena, after);
    for (size_t i = 0; i < after->parameters.count; i++) {
        const Parameter *parameter = &after->parameters.items[i];
        if (parameter->is_group && pin_group(&pins, change->plan, parameter->toggles))
            APPEND(arena, &groups,
                   after->toggles.items[parameter->toggles.items[0]].spec->group.text);
    }
    replace_text(change, splices_apply(arena, after->files.items[0].origin.source->text,
                                       change_finish(&pins)));
    return groups;
}
