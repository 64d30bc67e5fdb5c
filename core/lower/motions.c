#include "lower/motions.h"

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

Motion *motion_new(Assembly *assembly, MotionKind kind, const char *name, size_t toggle)
{
    bool is_clip = kind == MOTION_CLIP;
    Motions *all = is_clip ? &assembly->animator->clips : &assembly->animator->trees;
    name = unused_name(assembly, is_clip ? &assembly->clip_names : &assembly->tree_names, name);
    Motion *motion = NEW(assembly->arena, Motion);
    *motion = (Motion){.kind = kind, .name = name, .index = all->count, .toggle = toggle};
    APPEND(assembly->arena, all, motion);
    return motion;
}

void motion_add_child(Assembly *assembly, Motion *tree, Child child)
{
    APPEND(assembly->arena, &tree->children, child);
    tree->easings = GREATER(tree->easings, child.motion->easings);
}

const char *motion_clip_stem(Assembly *assembly, size_t toggle)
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
    Motion *clip = motion_new(assembly, MOTION_CLIP, name, all[writes.items[0]].toggle);
    clip->curves.items = NEW_ARRAY(assembly->arena, Curve, clip->curves.capacity = writes.count);
    for (size_t i = 0; i < writes.count; i++) {
        const Write *write = &all[writes.items[i]];
        double value = on ? write->on : write_value_when_off(assembly->plan, write);
        if (!isnan(value))
            APPEND(assembly->arena, &clip->curves,
                   (Curve){&assembly->plan->properties.items[write->property], value});
    }
    return clip;
}

Motion *motion_on_clip(Assembly *assembly, const char *stem, Indices writes)
{
    return clip_of(assembly, stem, writes, true);
}

Motion *motion_off_clip(Assembly *assembly, const char *stem, Indices writes)
{
    return clip_of(assembly, stem, writes, false);
}
