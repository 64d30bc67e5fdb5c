#include "lower/assembly.h"

#include "unity/write/identity.h"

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

int64_t assembly_object_id(const Assembly *assembly, const char *kind, const char *name)
{
    const char *suffix = assembly->adaptation.layer_suffix;
    return file_id_for(kind, name) ^ (suffix ? file_id_for("", suffix) >> 1 : 0);
}

Motion *motion_new(Assembly *assembly, Plays plays, const char *name, size_t toggle)
{
    bool is_clip = plays == PLAYS_CLIP;
    name = unused_name(assembly, is_clip ? &assembly->clip_names : &assembly->tree_names, name);
    Motion *motion = controller_add_motion(assembly->fx, plays, name);
    motion->toggle = toggle;
    motion->id = is_clip ? 0 : assembly_object_id(assembly, "tree", name);
    APPEND(assembly->scratch, &assembly->easings, 0);
    return motion;
}

void motion_add_child(Assembly *assembly, Motion *tree, const Motion *child, double threshold)
{
    size_t *easings = assembly->easings.items;
    APPEND(assembly->arena, &tree->children,
           (Child){child, threshold, .time_scale = 1, .weight = NONE});
    easings[tree->index] = GREATER(easings[tree->index], easings[child->index]);
}

void motion_add_curve(Assembly *assembly, Motion *clip, size_t property, double value)
{
    const Plan *plan = assembly->plan;
    Binding binding = plan->properties.items[property].binding;
    size_t count = clip->clip.curves.count, capacity = clip->clip.curves.capacity;
    APPEND(assembly->arena, &clip->clip.curves,
           curve_holding(assembly->arena, binding, value,
                         binding.is_swap && !isnan(value)
                             ? plan->assets.items[(size_t)value].reference
                             : NULL));
    if (count == capacity)
        clip->properties = arena_grow(assembly->arena, clip->properties, capacity * sizeof(size_t),
                                      clip->clip.curves.capacity * sizeof(size_t));
    clip->properties[count] = property;
}

const char *motion_clip_stem(Assembly *assembly, size_t toggle)
{
    const Toggle *owner = &assembly->plan->toggles.items[toggle];
    const Parameter *parameter = toggle_parameter(assembly->plan, toggle);
    if (owner->track)
        return owner->name;
    if (parameter == &no_parameter)
        return owner->full_name;
    if (parameter->toggles.count == 1 || parameter->is_group)
        return parameter->name;
    return text_format(assembly->arena, "%s_%s", parameter->name, owner->name);
}

static Motion *clip_of(Assembly *assembly, const char *stem, Indices writes, bool on)
{
    const Write *all = assembly->plan->writes.items;
    const char *name = text_format(assembly->arena, "%s_%s", stem, on ? "On" : "Off");
    Motion *clip = motion_new(assembly, PLAYS_CLIP, name, all[writes.items[0]].toggle);

    for (size_t i = 0; i < writes.count; i++) {
        const Write *write = &all[writes.items[i]];
        double value = on ? write->on : write_value_when_off(write);
        if (!isnan(value))
            motion_add_curve(assembly, clip, write->property, value);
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
