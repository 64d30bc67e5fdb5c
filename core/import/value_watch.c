/* Watches each aim of each part, and decides what becomes of the time that a change takes. */
#include "import/chain_watch.h"
#include "import/toggle_keys.h"

#include <math.h>

/* Unity gives a new transition a quarter of a second. Anything longer was asked for. */
#define LONGEST_IDLE_FADE 0.2501
/* Dragging a transition's handle to its start leaves some nanoseconds. */
#define SHORTEST_TIME 1e-3

typedef LIST(Aim) Aims;

/* The properties of the part that differ from this one only in the last letter, one for each of
 * `letters`. False unless all are there. */
static bool find_channels(const Survey *survey, size_t part, Binding binding, const char *letters,
                          Aim *aim)
{
    size_t length = strlen(binding.attribute);
    if (length < 2 || binding.attribute[length - 2] != '.' ||
        !strchr(letters, binding.attribute[length - 1]))
        return false;
    char *attribute = text_copy(survey->arena, binding.attribute);
    binding.attribute = attribute;
    for (aim->count = 0; letters[aim->count]; aim->count++) {
        attribute[length - 1] = letters[aim->count];
        size_t property = aim->properties[aim->count] =
            bindings_find(&survey->original->fx->properties, binding);
        Indices parts = property == NONE ? (Indices){0} : survey->parts_of[property];
        if (!parts.count || !bsearch(&part, parts.items, parts.count, sizeof part, compare_indices))
            return false;
    }
    return true;
}

static Aims find_aims(const Survey *survey, size_t index)
{
    const LayerPart *part = &survey->parts.items[index];
    Aims aims = {0};
    for (size_t i = 0; i < part->properties.count; i++) {
        size_t property = part->properties.items[i];
        Binding binding = survey->original->fx->properties.items[property];
        const char *letters = binding.class_id == CLASS_TRANSFORM                    ? "xyz"
                              : text_starts_with(binding.attribute, MATERIAL_PREFIX) ? "rgba"
                                                                                     : NULL;
        Aim aim;
        if (!letters || !find_channels(survey, index, binding, letters, &aim))
            aim = (Aim){{property}, 1};
        if (aim.properties[0] == property && !survey->is_settled[property])
            APPEND(survey->arena, &aims, aim);
    }
    return aims;
}

static bool is_lowest_layer(const Survey *survey, const LayerPart *part, Aim aim)
{
    for (size_t i = 0; i < aim.count; i++)
        if (slicer_animators(survey->original->slicer, aim.properties[i]).items[0] < part->layer)
            return false;
    return true;
}

static bool is_known_in_scene(const Survey *survey, Aim aim)
{
    const Original *original = survey->original;
    for (size_t i = 0; i < aim.count; i++)
        if (original_scene_value(original, original->fx->properties.items[aim.properties[i]]).doubt)
            return false;
    return true;
}

static bool leaves_something(const Chain *chain)
{
    bool leaves = !chain->base.is_written;
    for (size_t i = 0; i < chain->rules.count; i++)
        leaves |= !chain->rules.items[i].on.is_written;
    return leaves;
}

static const char *watch_aims(const Survey *survey, LayerPart *part, Aims aims,
                              WatchOptions options, Passages *passages)
{
    part->chains.count = 0;
    for (size_t i = 0; i < aims.count; i++) {
        Chain chain;
        const char *reason = chain_watch(survey, part, aims.items[i], options, &chain, passages);
        if (reason)
            return reason;
        APPEND(survey->arena, &part->chains, chain);
    }
    return NULL;
}

/* Dance worlds move the shapes of the mesh of this name. */
#define DANCED_MESH "Body"

static bool has_other_writer(const Survey *survey, Binding binding)
{
    if (binding_is_shape(binding) && text_equal(binding.path, DANCED_MESH))
        return true;
    for (size_t i = 0; i < survey->with_all_clips.others.count; i++) {
        const Controller *other = survey->with_all_clips.others.items[i].controller;
        if (other && bindings_find(&other->properties, binding) != NONE)
            return true;
    }
    return false;
}

/* An off value reads better than leaveWhenOff, and is the same where nothing else could show. */
static bool may_fill(const Survey *survey, const LayerPart *part, const Chain *chain)
{
    Binding binding = survey->original->fx->properties.items[chain->aim.properties[0]];
    if (!is_lowest_layer(survey, part, chain->aim) || !is_known_in_scene(survey, chain->aim) ||
        binding.is_swap || has_other_writer(survey, binding) ||
        keys_kind(survey->original, chain) == KEY_NONE)
        return false;
    double scene = original_scene_value(survey->original, binding).number;
    for (size_t i = 0; i < chain->rules.count; i++)
        if (chain->rules.items[i].on.is_written && chain->rules.items[i].on.at[0] != scene)
            return true;
    return chain->aim.count > 1; /* else filling would leave nothing of it */
}

static const char *watch_part(const Survey *survey, size_t index, bool keeps_values,
                              Passages *passages)
{
    LayerPart *part = &survey->parts.items[index];
    Aims aims = find_aims(survey, index);
    const char *reason = watch_aims(survey, part, aims, (WatchOptions){0}, passages);
    bool leaves = false, fills = !keeps_values;
    for (size_t i = 0; i < part->chains.count && !reason; i++) {
        const Chain *chain = &part->chains.items[i];
        leaves |= leaves_something(chain);
        fills &= !leaves_something(chain) || may_fill(survey, part, chain);
    }
    return leaves ? watch_aims(survey, part, aims, (WatchOptions){fills, !fills}, passages)
                  : reason;
}

/* True if the part lets go of something that no other layer is sure to write. */
static bool abandons_something(const Survey *survey, const LayerPart *part)
{
    const Original *original = survey->original;
    for (size_t i = 0; i < part->chains.count; i++) {
        size_t property = part->chains.items[i].aim.properties[0];
        Indices layers = slicer_animators(original->slicer, property);
        bool is_written = !leaves_something(&part->chains.items[i]);
        for (size_t j = 0; j < layers.count && !is_written; j++)
            is_written = survey_is_always_written(survey, layers.items[j], property);
        if (!is_written)
            return true;
    }
    return false;
}

static const char *settle_timing(Arena *arena, LayerPart *part, Passages seen, bool may_fade)
{
    double in = fmax(seen.on.cross_fade, seen.on.clip),
           out = fmax(seen.off.cross_fade, seen.off.clip), longest = fmax(in, out),
           clip = fmax(seen.on.clip, seen.off.clip), wait = fmax(seen.on.wait, seen.off.wait);
    if (clip > LONGEST_IDLE_FADE && GREATER(seen.on.clip_keys, seen.off.clip_keys) > 2)
        return text_format(arena, "it plays a clip of %.2g s", clip);
    part->fade = may_fade && longest > LONGEST_IDLE_FADE ? longest : 0;
    if (wait > SHORTEST_TIME)
        APPEND(arena, &part->differences,
               text_format(arena, "it no longer waits up to %.2g s for an exit time", wait));
    if (longest > SHORTEST_TIME && part->fade == 0)
        APPEND(arena, &part->differences,
               text_format(arena, "it switches at once, without its %s of %.2g s",
                           clip > 0 ? "clip" : "cross-fade", longest));
    else if (clip > SHORTEST_TIME || fabs(in - out) > SHORTEST_TIME)
        APPEND(arena, &part->differences,
               text_format(arena,
                           "it fades evenly for %.2g s each way; it took %.2g s on and %.2g s off",
                           longest, in, out));
    return NULL;
}

static bool has_defaults_off(const Controller *fx)
{
    for (size_t i = 0; i < fx->layers.count; i++)
        if (layer_states_without_defaults(&fx->layers.items[i]))
            return true;
    return false;
}

void survey_watch_values(Survey *survey)
{
    bool keeps_values = has_defaults_off(survey->original->fx);
    survey->with_all_clips = descriptor_with_all_clips(survey->arena, survey->original->descriptor);
    for (size_t i = 0; i < survey->parts.count; i++) {
        LayerPart *part = &survey->parts.items[i];
        Passages passages = {0};
        part->reason = part->reason ? part->reason : watch_part(survey, i, keeps_values, &passages);
        if (part->reason)
            continue;
        /* Their fade into an empty state leaves a kept value alone. Ours would wear it away. */
        bool may_fade = !keeps_values || !abandons_something(survey, part);
        part->reason = settle_timing(survey->arena, part, passages, may_fade);
    }
}
