/* A group is one 1D tree with a child at each value. Its parameter is always whole, so just one
 * child has weight. */
#include "animator/motions.h"

/* Every property of the writes once, at its lowest writer's off value, unless that one leaves it.
 */
static Motion *off_clip(Assembly *assembly, const char *stem, Indices writes, Map *curve_of)
{
    const Plan *plan = assembly->plan;
    Motion *clip = motion_new(assembly, MOTION_CLIP, text_format(assembly->arena, "%s_Off", stem),
                              plan->writes.items[writes.items[0]].toggle);
    for (size_t i = 0; i < writes.count; i++) {
        const size_t *property = &plan->writes.items[writes.items[i]].property;
        if (!property_is_left_when_off(plan, &plan->properties.items[*property]) &&
            map_claim_bytes(curve_of, BYTES_OF(*property), clip->curves.count) ==
                clip->curves.count)
            APPEND(assembly->arena, &clip->curves,
                   (Curve){*property,
                           plan->writes.items[plan->properties.items[*property].writes[0]].off});
    }
    return clip;
}

/* With nothing below it, a member's clip must also switch off what the others animate. */
static void fill_from(Assembly *assembly, Motion *clip, const Motion *off, const Map *curve_of)
{
    const Curve *own = clip->curves.items;
    size_t own_count = clip->curves.count;
    clip->curves.count = 0;
    clip->curves.capacity = off->curves.count + own_count;
    clip->curves.items = NEW_ARRAY(assembly->arena, Curve, clip->curves.capacity);
    for (size_t i = 0; i < off->curves.count; i++)
        APPEND(assembly->arena, &clip->curves, off->curves.items[i]);
    for (size_t i = 0; i < own_count; i++) {
        size_t place = map_get_bytes(curve_of, BYTES_OF(own[i].property));
        clip->curves.items[place == NONE ? clip->curves.count++ : place] = own[i];
    }
}

Motion *motion_group_tree(Assembly *assembly, const char *stem, Indices writes, const Motion *lower)
{
    const Plan *plan = assembly->plan;
    size_t first = plan->writes.items[writes.items[0]].toggle;
    const Parameter *parameter = toggle_parameter(plan, first);
    Map curve_of = {.arena = assembly->arena};
    const Motion *otherwise = lower ? lower : off_clip(assembly, stem, writes, &curve_of);
    size_t count = (size_t)parameter->highest_member + 1;
    const Motion **at_value = NEW_ARRAY(assembly->arena, const Motion *, count + 1);
    for (size_t start = 0, end = 0; start < writes.count; start = end) {
        const Toggle *member = &plan->toggles.items[plan->writes.items[writes.items[start]].toggle];
        while (end < writes.count &&
               &plan->toggles.items[plan->writes.items[writes.items[end]].toggle] == member)
            end++;
        Motion *clip =
            motion_on_clip(assembly, text_format(assembly->arena, "%s_%s", stem, member->name),
                           (Indices){.items = writes.items + start, .count = end - start});
        if (!lower)
            fill_from(assembly, clip, otherwise, &curve_of);
        at_value[(size_t)member->member_value] = clip;
    }

    Motion *tree = motion_new(assembly, MOTION_1D, stem, first);
    tree->parameter = parameter->name;
    for (size_t value = 0; value < count; value++) /* a run without members needs only its ends */
        if (at_value[value] || at_value[value + 1] || (value && at_value[value - 1]))
            motion_add_child(
                assembly, tree,
                (Child){at_value[value] ? at_value[value] : otherwise, (double)value, NULL});
    return tree;
}
