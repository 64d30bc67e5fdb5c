/* A group is one 1D tree with a child at each value. Its parameter is always whole, so just one
 * child has weight. Members with a fade, a condition or points go around that tree, each with one
 * of its own; their stacks are chains, so all the clips there animate the same properties. */
#include "lower/assembly.h"

/* Every property of the writes once, at its lowest writer's off value, unless that one leaves it.
 */
static Motion *off_clip(Assembly *assembly, const char *stem, Indices writes)
{
    const Plan *plan = assembly->plan;
    Motion *clip = motion_new(assembly, PLAYS_CLIP, text_format(assembly->arena, "%s_Off", stem),
                              plan->writes.items[writes.items[0]].toggle);
    Map seen = {.arena = assembly->scratch};
    for (size_t i = 0; i < writes.count; i++) {
        const size_t *index = &plan->writes.items[writes.items[i]].property;
        const Property *property = &plan->properties.items[*index];
        if (!property_is_left_when_off(plan, property) &&
            map_claim_bytes(&seen, BYTES_OF(*index), i) == i)
            motion_add_curve(assembly, clip, *index, plan->writes.items[property->writes[0]].off);
    }
    return clip;
}

/* With nothing below it, a member's clip must also switch off what the others animate. */
static void fill_from(Assembly *assembly, Motion *clip, const Motion *off)
{
    const Motion own = *clip;
    Arena *scratch = arena_child(assembly->scratch);
    Map place_of = {.arena = scratch};
    clip->clip = (Clip){clip->name};
    clip->properties = NULL;
    for (size_t i = 0; i < off->clip.curves.count; i++) {
        map_claim_bytes(&place_of, BYTES_OF(off->properties[i]), i);
        motion_add_curve(assembly, clip, off->properties[i],
                         off->clip.curves.items[i].keys.items->value);
    }
    for (size_t i = 0; i < own.clip.curves.count; i++) {
        size_t place = map_get_bytes(&place_of, BYTES_OF(own.properties[i]));
        if (place == NONE)
            motion_add_curve(assembly, clip, own.properties[i],
                             own.clip.curves.items[i].keys.items->value);
        else
            clip->clip.curves.items[place] = own.clip.curves.items[i];
    }
    arena_destroy(scratch);
}

static Motion *choice_tree(Assembly *assembly, const char *stem, size_t first,
                           const Motion *const *at_value, const Motion *otherwise)
{
    const Parameter *parameter = toggle_parameter(assembly->plan, first);
    size_t count = (size_t)parameter->highest_member + 1;
    Motion *tree = motion_new(assembly, PLAYS_1D, stem, first);
    tree->parameter = lowered_parameter(assembly->plan->toggles.items[first].parameter);
    for (size_t value = 0; value < count; value++) /* a run without members needs only its ends */
        if (at_value[value] || at_value[value + 1] || (value && at_value[value - 1]))
            motion_add_child(assembly, tree, at_value[value] ? at_value[value] : otherwise,
                             (double)value);
    return tree;
}

static const Toggle *writer_of(const Plan *plan, size_t write)
{
    return &plan->toggles.items[plan->writes.items[write].toggle];
}

static const char *member_stem(Assembly *assembly, const char *stem, Indices writes)
{
    return text_format(assembly->arena, "%s_%s", stem,
                       writer_of(assembly->plan, writes.items[0])->name);
}

/* Members whose order among themselves does not matter, since at rest at most one has weight. */
typedef struct {
    const Motion **at_value; /* the clips of those that the Int alone switches; NULL without any */
    LIST(Indices) others;    /* the writes of each of the rest */
} Run;

static const Motion *run_tree(Assembly *assembly, const char *stem, size_t first, Run run,
                              const Motion *lower)
{
    const Motion *tree =
        run.at_value ? choice_tree(assembly, stem, first, run.at_value, lower) : lower;
    for (size_t i = 0; i < run.others.count; i++)
        tree = motion_rule_tree(assembly, member_stem(assembly, stem, run.others.items[i]),
                                run.others.items[i], tree);
    return tree;
}

const Motion *motion_group_tree(Assembly *assembly, const char *stem, Indices writes,
                                const Motion *lower)
{
    const Plan *plan = assembly->plan;
    const Write *lowest = &plan->writes.items[writes.items[0]];
    const Motion *off = lower || lowest->grid ? NULL : off_clip(assembly, stem, writes),
                 *tree = lower ? lower : off;
    Run run = {0};
    for (size_t start = 0, end = 0; start < writes.count; start = end) {
        const Toggle *member = writer_of(plan, writes.items[start]);
        while (end < writes.count && writer_of(plan, writes.items[end]) == member)
            end++;
        Indices own = {.items = writes.items + start, .count = end - start};
        bool outlasts_choice =
            plan->writes.items[own.items[0]].grid || (member->rule && toggle_otherwise(member) > 0);
        if (member->fade || member->rule || outlasts_choice) {
            APPEND(assembly->scratch, &run.others, own);
        } else {
            Motion *clip = motion_on_clip(assembly, member_stem(assembly, stem, own), own);
            if (off)
                fill_from(assembly, clip, off);
            if (!run.at_value)
                run.at_value =
                    NEW_ARRAY(assembly->scratch, const Motion *,
                              (size_t)toggle_parameter(plan, lowest->toggle)->highest_member + 2);
            run.at_value[(size_t)member->member_value] = clip;
        }
        if (outlasts_choice || end == writes.count) {
            tree = run_tree(assembly, stem, lowest->toggle, run, tree);
            run = (Run){0};
        }
    }
    return tree;
}
