/* Writes the merged controller as a copy of the avatar's file. What is the avatar's stays as Unity
 * wrote it, apart from indices that must follow and conditions that must be converted. */
#include "merge/stages.h"
#include "merge/sweep.h"
#include "unity/float_conditions.h"
#include "unity/project.h"
#include "unity/write/state_writer.h"

#include <inttypes.h>

typedef struct {
    Arena *arena;
    const Merged *merged;
    const Controller *own, *fx;
    Alternatives *alternatives; /* for each object of the file that is a transition to convert */
    Map pruned_of_state;        /* by a state's ID, its layer in the merged FX */
    Map written_trees;
    ObjectTexts objects;
    Failure failure;
} Copier;

static void add_object(Copier *copier, int64_t id, Retouch *retouch)
{
    APPEND(copier->arena, &copier->objects, (ObjectText){id, text_bytes(retouch_text(retouch))});
}

static const char *local_reference(Arena *arena, int64_t id)
{
    return text_format(arena, "{fileID: %" PRId64 "}", id);
}

static const char *parameter_items(const Copier *copier)
{
    Buffer out = {.arena = copier->arena};
    for (size_t i = 0; i < copier->fx->parameters.count; i++) {
        AnimatorParameter parameter = copier->fx->parameters.items[i];
        if (provenance_is_ours(parameter.from))
            write_animator_parameter(&out, parameter);
        if (!parameter.from.node)
            continue;
        Retouch item = retouch_item(copier->arena, parameter.from);
        if (unity_number(item.fields, "m_Type") != parameter.type) {
            retouch_field(&item, "m_Type", text_format(copier->arena, "%d", parameter.type));
            retouch_field(&item, "m_DefaultFloat", float_text(parameter.default_value).text);
        }
        buffer_add(&out, retouch_text(&item));
    }
    return buffer_text(&out);
}

static const char *layer_items(const Copier *copier)
{
    Arena *arena = copier->arena;
    const Json *first = copier->own->layers.count ? copier->own->layers.items[0].from.node : NULL;
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < copier->fx->layers.count; i++) {
        const Layer *layer = &copier->fx->layers.items[i];
        if (provenance_is_ours(layer->from)) {
            write_layer_entry(&out, layer,
                              i ? NULL : unity_reference(arena, json_member(first, "m_Mask")),
                              copier->own->object->id);
            continue;
        }
        Retouch item = retouch_item(arena, layer->from);
        if (i && item.fields == first) /* the first layer's weight is never read */
            retouch_value(&item, json_member(first, "m_DefaultWeight"), "1");
        if (layer->synced_to != NONE)
            retouch_field(&item, "m_SyncedLayerIndex", text_format(arena, "%zu", layer->synced_to));
        buffer_add(&out, retouch_text(&item));
    }
    return buffer_text(&out);
}

static bool is_pruned_copy(const Motion *motion)
{
    return motion && motion->id && motion->id != motion->referent.object->id;
}

static void add_pruned_tree(Copier *copier, const Motion *tree)
{
    Arena *arena = copier->arena;
    const UnityFile *file = tree->referent.file;
    const void *guid = NULL;
    if (!copier->failure)
        copier->failure = unity_check_list(arena, file, tree->referent.object, "m_Childs");
    if (!copier->failure && !text_equal(file->source->path, copier->own->file->source->path))
        copier->failure =
            project_load_guid(arena, text_format(arena, "%s.meta", file->source->path), &guid);
    if (copier->failure || !map_add(&copier->written_trees, local_reference(arena, tree->id)))
        return;
    Buffer items = {.arena = arena};
    for (size_t i = 0; i < tree->children.count; i++) {
        const Child *child = &tree->children.items[i];
        Retouch item = retouch_item(arena, (Provenance){file, child->node});
        if (is_pruned_copy(child->motion)) {
            add_pruned_tree(copier, child->motion);
            retouch_field(&item, "m_Motion", local_reference(arena, child->motion->id));
        }
        if (guid)
            retouch_name_file(&item, guid);
        buffer_add(&items, retouch_text(&item));
    }
    Retouch copy = retouch_object(arena, file, tree->referent.object);
    retouch_id(&copy, tree->id);
    retouch_list(&copy, "m_Childs", buffer_text(&items));
    add_object(copier, tree->id, &copy);
}

static void play_pruned_tree(Copier *copier, Retouch *state, const Motion *tree)
{
    if (tree && !is_pruned_copy(tree))
        return;
    retouch_field(state, "m_Motion", local_reference(copier->arena, tree ? tree->id : 0));
    if (tree)
        add_pruned_tree(copier, tree);
}

/* Empty if none of the transition's conditions needs to change. */
static Alternatives convert_transition(Copier *copier, const UnityObject *object)
{
    Conditions conditions = {0};
    JSON_EACH (item, json_member(object->fields, "m_Conditions")) {
        APPEND(copier->arena, &conditions,
               condition_read(item, map_get(&copier->own->parameter_of_name,
                                            unity_text(item, "m_ConditionEvent"))));
        if (LAST(&conditions).parameter == NONE)
            return (Alternatives){0}; /* no layer leads to this transition */
    }
    Alternatives all = conditions_as_floats(copier->arena, conditions, copier->merged->least_true);
    if (all.count > MOST_ALTERNATIVES)
        copier->failure =
            fail(copier->arena, "give the toggles other parameterNames",
                 "%s:%zu: this transition has too many NotEqual conditions to be turned to Floats",
                 copier->own->file->source->path,
                 span_position(unity_span(copier->own->file, object)).line);
    return all;
}

static int64_t alternative_id(Arena *arena, int64_t transition, size_t number)
{
    return number ? file_id_for("alternative",
                                text_format(arena, "%" PRId64 " %zu", transition, number))
                  : transition;
}

static void add_alternatives(Copier *copier, const UnityObject *object, Alternatives all)
{
    for (size_t i = 0; i < all.count; i++) {
        Buffer items = {.arena = copier->arena};
        for (size_t j = 0; j < all.items[i].count; j++)
            states_write_condition(&items, copier->own, all.items[i].items[j]);
        int64_t id = alternative_id(copier->arena, object->id, i);
        Retouch copy = retouch_object(copier->arena, copier->own->file, object);
        retouch_id(&copy, id);
        retouch_list(&copy, "m_Conditions", buffer_text(&items));
        add_object(copier, id, &copy);
    }
}

/* Wherever a transition is listed, its alternatives follow. */
static void list_alternatives(const Copier *copier, Retouch *copy, const Json *node)
{
    const UnityFile *file = copier->own->file;
    JSON_EACH (item, node) {
        const UnityObject *listed = item->key ? NULL : unity_object(file, unity_local_id(item));
        for (size_t i = 1; listed && i < copier->alternatives[listed - file->objects.items].count;
             i++)
            retouch_add_reference(copy, item, alternative_id(copier->arena, listed->id, i));
        list_alternatives(copier, copy, item);
    }
}

static void add_own_object(Copier *copier, const UnityObject *object)
{
    Retouch copy = retouch_object(copier->arena, copier->own->file, object);
    size_t controlled = controller_layer_controlled(object),
           pruned = map_get_bytes(&copier->pruned_of_state, BYTES_OF(object->id));
    if (controlled < copier->own->layers.count && copier->merged->fates[controlled].heir != NONE)
        retouch_field(&copy, "layer",
                      text_format(copier->arena, "%zu", copier->merged->fates[controlled].heir));
    if (pruned != NONE)
        play_pruned_tree(copier, &copy, copier->fx->layers.items[pruned].states.items[0].motion);
    list_alternatives(copier, &copy, object->fields);
    add_object(copier, object->id, &copy);
}

/* For each object of the avatar's file, whether the copy has it. Strays stay, as Unity keeps them.
 */
static bool *choose_objects(Copier *copier, const bool *in_kept)
{
    const UnityFile *file = copier->own->file;
    bool *stays = merge_reach(copier->arena, copier->merged, true, NULL, NULL);
    for (size_t i = 0; i < file->objects.count; i++)
        stays[i] = &file->objects.items[i] != copier->own->object && (in_kept[i] || !stays[i]);
    for (size_t i = 0; i < copier->objects.count; i++) {
        const UnityObject *same = unity_object(file, copier->objects.items[i].id);
        if (same)
            stays[same - file->objects.items] = false;
    }
    return stays;
}

static void add_own_objects(Copier *copier, const bool *stays)
{
    const UnityFile *file = copier->own->file;
    for (size_t i = 0; i < copier->fx->layers.count; i++) {
        size_t own = copier->merged->own_layers[i];
        if (own != NONE && copier->merged->fates[own].replaced.children.count)
            map_claim_bytes(&copier->pruned_of_state,
                            BYTES_OF(copier->fx->layers.items[i].states.items[0].id), i);
    }
    for (size_t i = 0; i < file->objects.count; i++)
        if (stays[i])
            copier->alternatives[i] = convert_transition(copier, &file->objects.items[i]);
    for (size_t i = 0; i < file->objects.count && !copier->failure; i++) {
        if (copier->alternatives[i].count)
            add_alternatives(copier, &file->objects.items[i], copier->alternatives[i]);
        else if (stays[i])
            add_own_object(copier, &file->objects.items[i]);
    }
}

Failure merged_fx_text(Arena *arena, const Merged *merged, const char *file_stem, Bytes *text)
{
    const Controller *own = merged->job.own.fx;
    ControllerSource source = {merged->setup.fx, merged->job.build_name, WEIGHT_PARAMETER};
    if (!own->file) {
        Buffer out = {.arena = arena};
        write_controller(&out, source, file_stem);
        *text = buffer_bytes(&out);
        return NULL;
    }
    Failure failure = unity_check_list(arena, own->file, own->object, "m_AnimatorParameters");
    if (failure)
        return failure;
    Copier copier = {arena,
                     merged,
                     own,
                     source.fx,
                     NEW_ARRAY(arena, Alternatives, own->file->objects.count),
                     {.arena = arena},
                     {.arena = arena},
                     controller_objects(arena, source)};
    const bool *in_kept = merge_reach(arena, merged, false, NULL, NULL);
    add_own_objects(&copier, choose_objects(&copier, in_kept));
    Retouch main = retouch_object(arena, own->file, own->object);
    retouch_field(&main, "m_Name", file_stem);
    retouch_list(&main, "m_AnimatorParameters", parameter_items(&copier));
    retouch_list(&main, "m_AnimatorLayers", layer_items(&copier));
    add_object(&copier, own->object->id, &main);
    if (merged->replacement)
        sweep_objects(arena, own->file, in_kept, &copier.objects);
    *text = retouch_file(arena, own->file, copier.objects);
    return copier.failure;
}
