#include "plan/motions.h"

#include "plan/evaluate.h"

#include <math.h>

static const char *unused_name(Assembly *assembly, Map *names, const char *wanted)
{
    const char *name = wanted;
    size_t first = map_claim(names, name, assembly->uses.count);
    for (size_t index = first; index < assembly->uses.count;) {
        name = text_format(assembly->arena, "%s %zu", wanted, ++assembly->uses.items[first]);
        index = map_claim(names, name, assembly->uses.count);
    }
    APPEND(assembly->scratch, &assembly->uses, 1);
    return name;
}

Motion *new_motion(Assembly *assembly, MotionKind kind, const char *name, size_t toggle)
{
    bool is_clip = kind == MOTION_CLIP;
    Motions *all = is_clip ? &assembly->animator->clips : &assembly->animator->trees;
    name = unused_name(assembly, is_clip ? &assembly->clip_names : &assembly->tree_names, name);
    Motion *motion = NEW(assembly->arena, Motion);
    *motion = (Motion){.kind = kind, .name = name, .index = all->count, .toggle = toggle};
    APPEND(assembly->arena, all, motion);
    return motion;
}

void add_child(Assembly *assembly, Motion *tree, Child child)
{
    APPEND(assembly->arena, &tree->children, child);
}

const char *clip_stem(Assembly *assembly, size_t toggle)
{
    const Toggle *owner = &assembly->plan->toggles.items[toggle];
    const Parameter *parameter = toggle_parameter(assembly->plan, toggle);
    if (owner->track)
        return owner->name;
    if (parameter->toggles.count == 1 || parameter->is_group)
        return parameter->name;
    return text_format(assembly->arena, "%s_%s", parameter->name, owner->name);
}

static Motion *clip_of(Assembly *assembly, const char *stem, Indices writes, bool on)
{
    const Write *all = assembly->plan->writes.items;
    const char *name = text_format(assembly->arena, "%s_%s", stem, on ? "On" : "Off");
    Motion *clip = new_motion(assembly, MOTION_CLIP, name, all[writes.items[0]].toggle);
    clip->curves.items = NEW_ARRAY(assembly->arena, Curve, clip->curves.capacity = writes.count);
    for (size_t i = 0; i < writes.count; i++) {
        const Write *write = &all[writes.items[i]];
        APPEND(assembly->arena, &clip->curves,
               (Curve){write->property, on ? write->on : write->off});
    }
    return clip;
}

Motion *on_clip(Assembly *assembly, const char *stem, Indices writes)
{
    return clip_of(assembly, stem, writes, true);
}

Motion *blend_tree(Assembly *assembly, const char *stem, Indices writes, const Motion *lower)
{
    const Plan *plan = assembly->plan;
    size_t index = plan->writes.items[writes.items[0]].toggle;
    const Toggle *toggle = &plan->toggles.items[index];
    if (toggle->track)
        return track_tree(assembly, stem, writes);
    if (toggle_parameter(plan, index)->is_group)
        return group_tree(assembly, stem, writes, lower);
    Range thresholds = toggle->spec->thresholds;

    Child off = {.motion = lower ? lower : clip_of(assembly, stem, writes, false),
                 .threshold = thresholds.off};
    Child on = {.motion = on_clip(assembly, stem, writes), .threshold = thresholds.on};
    Motion *tree = new_motion(assembly, MOTION_1D, stem, index);
    tree->parameter = toggle_parameter(plan, index)->name;
    bool inverted = on.threshold < off.threshold;
    if (stack_of_write(plan, writes.items[0])->is_swap) { /* no float lies between these two */
        (inverted ? &off : &on)->threshold = swap_point(thresholds);
        (inverted ? &on : &off)->threshold = nextafterf(swap_point(thresholds), -INFINITY);
    }
    add_child(assembly, tree, inverted ? on : off);
    add_child(assembly, tree, inverted ? off : on);
    return tree;
}

Motion *chain_tree(Assembly *assembly, const Stack *stack, size_t count)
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
        tree = blend_tree(assembly,
                          text_format(assembly->arena, "%s_%s", clip_stem(assembly, toggle), label),
                          writes, tree);
        writes.count = 0;
    }
    return tree;
}
