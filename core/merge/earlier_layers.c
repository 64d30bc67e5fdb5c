/* Tells which layers an earlier merge of this build put in a controller. Their names start with
 * YOTS_. The first build in a controller has just those names, and each further one has its own
 * name after them. */
#include "merge/stages.h"
#include "unity/write/identity.h"

static Indices layers_with(Arena *arena, const Controller *fx, const char *suffix)
{
    Indices layers = {0};
    for (size_t i = 0; i < fx->layers.count; i++) {
        const char *found = built_layer_suffix(fx->layers.items[i].name);
        if (found && text_equal(found, suffix))
            APPEND(arena, &layers, i);
    }
    return layers;
}

/* A clip's GUID comes from the build's name and its own. The clip itself may be gone. */
static bool has_our_clip(Arena *arena, const Motion *tree, const char *build_name, const char *stem)
{
    static const char *const endings[] = {"_On", "_Off", "_0", "_At_0", "_At_1"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        Guid guid = guid_for(build_name, "clip", text_format(arena, "%s%s", stem, endings[i]));
        for (size_t j = 0; j < tree->children.count; j++)
            if (text_equal(
                    unity_text(json_member(tree->children.items[j].node, "m_Motion"), "guid"),
                    guid.text))
                return true;
    }
    return false;
}

/* A clip's name starts with its tree's, or with that less an ending such as "_When 2" or "_Even".
 * `is_seen` has a flag for each motion. */
static bool plays_our_clip(Arena *arena, const Motion *tree, const char *build_name, bool *is_seen)
{
    if (!tree || !tree->children.count || is_seen[tree->index])
        return false;
    is_seen[tree->index] = true;
    const char *ending = strrchr(tree->name, '_');
    if (has_our_clip(arena, tree, build_name, tree->name) ||
        (ending && has_our_clip(arena, tree, build_name,
                                text_slice(arena, tree->name, (size_t)(ending - tree->name)))))
        return true;
    for (size_t i = 0; i < tree->children.count; i++)
        if (plays_our_clip(arena, tree->children.items[i].motion, build_name, is_seen))
            return true;
    return false;
}

static bool play_our_clips(Arena *arena, const MergeJob *job, Indices layers)
{
    const Controller *fx = job->own.fx;
    bool *is_seen = NEW_ARRAY(arena, bool, fx->motions.count);
    for (size_t i = 0; i < layers.count; i++)
        if (plays_our_clip(arena, layer_direct_tree(&fx->layers.items[layers.items[i]]),
                           job->build_name, is_seen))
            return true;
    return false;
}

/* A parameter that a build makes for its own use, and that says nothing of what the build does. */
static bool is_machinery(const char *parameter)
{
    return text_equal(parameter, WEIGHT_PARAMETER) || text_equal(parameter, PRESET_PARAMETER) ||
           text_starts_with(parameter, FADE_PREFIX) || text_starts_with(parameter, MEMORY_PREFIX) ||
           text_starts_with(parameter, RELAY_PREFIX);
}

/* True if replacing these layers loses nothing: all that they do, we do too; or their clips have
 * left the project, as when a build was made again under another name. */
static bool are_superseded(const MergeJob *job, Indices layers)
{
    const Controller *fx = job->own.fx;
    const Plan *plan = job->plan;
    bool is_covered = true, has_clips = false;
    for (size_t i = 0; i < layers.count; i++) {
        const Layer *layer = &fx->layers.items[layers.items[i]];
        for (size_t j = 0; j < layer->properties.count; j++) {
            Binding own = fx->properties.items[layer->properties.items[j]];
            is_covered &=
                is_machinery(own.attribute) || bindings_find(&plan->bindings, own) != NONE;
            has_clips = true;
        }
        for (size_t j = 0; j < layer->reads.count; j++) {
            const char *name = fx->parameters.items[layer->reads.items[j]].name;
            is_covered &= is_machinery(name) || map_get(&plan->parameter_of_name, name) != NONE;
        }
    }
    return is_covered || (!has_clips && plan->project);
}

const char *merge_find_earlier_layers(Arena *arena, Merged *merged)
{
    const MergeJob *job = &merged->job;
    const char *suffix = text_format(arena, " (%s)", job->build_name);
    Indices named = layers_with(arena, job->own.fx, suffix),
            plain = layers_with(arena, job->own.fx, "");
    bool is_first = !named.count && (!plain.count || play_our_clips(arena, job, plain) ||
                                     are_superseded(job, plain));
    Indices earlier = is_first ? plain : named;
    for (size_t i = 0; i < earlier.count; i++)
        merged->fates[earlier.items[i]].is_earlier = true;
    return is_first ? NULL : suffix;
}
