#include "merge/our_layers.h"

#include "merge/layer_checks.h"

Reach merge_reach(Arena *arena, const UnityController *controller, const bool *flags, bool wanted)
{
    const UnityFile *file = controller->file;
    Reach reach = {NEW_ARRAY(arena, bool, file->objects.count), {.arena = arena}};
    reach.objects[controller->object - file->objects.items] = true;
    LIST(const Json *) pending = {0};
    size_t index = 0;
    JSON_EACH (layer, json_member(controller->object->fields, "m_AnimatorLayers"))
        if (flags[index++] == wanted)
            APPEND(arena, &pending, layer);
    while (pending.count) {
        const Json *node = pending.items[--pending.count], *first = json_first(node);
        const UnityObject *object =
            first && !first->next ? unity_object(file, unity_file_id(node)) : NULL;
        if (object && !reach.objects[object - file->objects.items]) {
            reach.objects[object - file->objects.items] = true;
            node = object->fields;
        }
        map_add(&reach.texts, json_string(node, ""));
        JSON_EACH (child, node)
            APPEND(arena, &pending, child);
    }
    return reach;
}

/* NULL if no layer has this suffix. */
static bool *layers_with(Arena *arena, const UnityController *controller, const char *suffix)
{
    bool *flags = NEW_ARRAY(arena, bool, controller->layers.count), any = false;
    for (size_t i = 0; i < controller->layers.count; i++) {
        const char *own = own_layers_build_suffix(controller->layers.items[i].name);
        any |= flags[i] = own && text_equal(own, suffix);
    }
    return any ? flags : NULL;
}

/* A clip's GUID comes from the build's name and its own, which starts with its tree's. */
static bool play_our_clips(Arena *arena, const UnityController *controller, const bool *layers,
                           const char *build_name, const ControllerSource *ours)
{
    static const char *const endings[] = {"_On", "_Off", "_0"};
    Reach reach = merge_reach(arena, controller, layers, true);
    for (size_t i = 0; i < ours->animator->clips.count; i++)
        if (map_get(&reach.texts, ours->clip_guids[i].text) != NONE)
            return true;
    for (size_t i = 0; i < controller->file->objects.count; i++) {
        const char *tree = unity_text(controller->file->objects.items[i].fields, "m_Name");
        for (size_t j = 0; j < COUNT_OF(endings) && reach.objects[i]; j++) {
            Guid guid = guid_for(build_name, "clip", text_format(arena, "%s%s", tree, endings[j]));
            if (map_get(&reach.texts, guid.text) != NONE)
                return true;
        }
    }
    return false;
}

/* One that a build makes for its own use, and that says nothing of what the build does. */
static bool is_machinery(const char *parameter)
{
    return text_equal(parameter, WEIGHT_PARAMETER) || text_equal(parameter, PRESET_PARAMETER) ||
           text_starts_with(parameter, FADE_PREFIX) || text_starts_with(parameter, MEMORY_PREFIX);
}

/* True if replacing these layers loses nothing: all that they do, we do too; or their clips have
 * left the project, as when a build was made again under another name. */
static bool are_superseded(const UnityController *controller, const bool *layers, const Plan *plan)
{
    bool is_covered = true, has_clips = false;
    for (size_t i = 0; i < controller->layers.count; i++) {
        const UnityLayer *layer = &controller->layers.items[i];
        for (size_t j = 0; layers[i] && j < layer->properties.count; j++) {
            Binding theirs = controller->properties.items[layer->properties.items[j]];
            is_covered &=
                is_machinery(theirs.attribute) || bindings_find(&plan->bindings, theirs) != NONE;
            has_clips = true;
        }
        for (size_t j = 0; layers[i] && j < layer->reads.count; j++) {
            const char *name = controller->parameters.items[layer->reads.items[j]].name;
            is_covered &= is_machinery(name) || map_get(&plan->parameter_of_name, name) != NONE;
        }
    }
    return is_covered || (!has_clips && plan->project);
}

bool *merge_find_own_layers(Arena *arena, const UnityController *controller, const char *build_name,
                            ControllerSource *ours)
{
    const char *suffix = text_format(arena, " (%s)", build_name);
    bool *named = layers_with(arena, controller, suffix),
         *plain = layers_with(arena, controller, "");
    if (!named && plain &&
        (play_our_clips(arena, controller, plain, build_name, ours) ||
         are_superseded(controller, plain, ours->plan)))
        return plain;
    ours->suffix = named || plain ? suffix : NULL;
    return named ? named : NEW_ARRAY(arena, bool, controller->layers.count);
}
