/* The 1D tree of one toggle, and the chain of several. */
#include "animator/motions.h"

#include "plan/evaluate.h"

#include <math.h>

Motion *motion_toggle_tree(Assembly *assembly, const char *stem, Indices writes,
                           const Motion *lower)
{
    const Plan *plan = assembly->plan;
    size_t index = plan->writes.items[writes.items[0]].toggle;
    const Toggle *toggle = &plan->toggles.items[index];
    if (toggle->track)
        return motion_track_tree(assembly, stem, writes);
    if (toggle_parameter(plan, index)->is_group)
        return motion_group_tree(assembly, stem, writes, lower);
    Range thresholds = toggle->spec->thresholds;

    Child off = {.motion = lower ? lower : motion_off_clip(assembly, stem, writes),
                 .threshold = thresholds.off};
    Child on = {.motion = motion_on_clip(assembly, stem, writes), .threshold = thresholds.on};
    Motion *tree = motion_new(assembly, MOTION_1D, stem, index);
    tree->parameter = toggle_parameter(plan, index)->name;
    bool inverted = on.threshold < off.threshold;
    if (stack_of_write(plan, writes.items[0])->is_swap) { /* no float lies between these two */
        (inverted ? &off : &on)->threshold = evaluate_swap_point(thresholds);
        (inverted ? &on : &off)->threshold = nextafterf(evaluate_swap_point(thresholds), -INFINITY);
    }
    motion_add_child(assembly, tree, inverted ? on : off);
    motion_add_child(assembly, tree, inverted ? off : on);
    return tree;
}

Motion *motion_chain_tree(Assembly *assembly, const Stack *stack, size_t count)
{
    const Plan *plan = assembly->plan;
    const Property *properties = plan->properties.items;
    const char *label = property_label(assembly->arena, &properties[stack->properties.items[0]]);
    Indices writes = {0};
    Motion *tree = NULL;
    for (size_t place = 0; place < count; place++) {
        size_t toggle = stack->writers.items[place];
        for (size_t i = 0; i < stack->properties.count; i++)
            APPEND(assembly->scratch, &writes,
                   properties[stack->properties.items[i]].writes[place]);
        const Parameter *parameter = toggle_parameter(plan, toggle);
        if (parameter->is_group && place + 1 < count &&
            toggle_parameter(plan, stack->writers.items[place + 1]) == parameter)
            continue;
        tree = motion_toggle_tree(
            assembly,
            text_format(assembly->arena, "%s_%s", motion_clip_stem(assembly, toggle), label),
            writes, tree);
        writes.count = 0;
    }
    return tree;
}
