/* An earlier merge shows in the controller itself: its layers' names start with YOTS_, and its
 * parameters stand from the weight parameter on. */
#include "export/unity/merge.h"

#include "export/unity/merge_base.h"

enum { LAST_DANCE_LAYER = 2 };

typedef struct {
    Arena *arena;
    Plan *plan;
    MergeBase base;
    Map object_of;
} Merger;

/* The objects that some layers lead to, and every text in them. */
typedef struct {
    bool *objects;
    Map texts;
    LIST(const Json *) pending;
} Reach;

static size_t object_with_id(const Merger *merger, int64_t id)
{
    return map_get_bytes(&merger->object_of, BYTES_OF(id));
}

static bool is_ours(const BaseItem *layer)
{
    const char *name = unity_text(layer->fields, "m_Name");
    return text_equal(name, "YOTS_BaseLayer") || text_starts_with(name, "YOTS_OverrideLayer") ||
           text_equal(name, "YOTS_Presets");
}

static Reach reach_of(const Merger *merger, BaseItems layers, bool ours)
{
    const UnityObject *objects = merger->base.file.objects.items;
    Reach reach = {NEW_ARRAY(merger->arena, bool, merger->base.file.objects.count),
                   {.arena = merger->arena}};
    reach.objects[merger->base.main - objects] = true;
    for (size_t i = 0; i < layers.count; i++)
        if (is_ours(&layers.items[i]) == ours)
            APPEND(merger->arena, &reach.pending, layers.items[i].fields);
    while (reach.pending.count) {
        const Json *node = reach.pending.items[--reach.pending.count];
        size_t object = json_count(node) == 1 && json_member(node, "fileID")
                            ? object_with_id(merger, unity_file_id(node))
                            : NONE;
        if (object != NONE && !reach.objects[object]) {
            reach.objects[object] = true;
            node = objects[object].fields;
        }
        map_add(&reach.texts, json_string(node, ""));
        JSON_EACH (child, node)
            APPEND(merger->arena, &reach.pending, child);
    }
    return reach;
}

static const char *type_name(double type)
{
    return type == ANIMATOR_FLOAT  ? "a Float"
           : type == ANIMATOR_INT  ? "an Int"
           : type == ANIMATOR_BOOL ? "a Bool"
                                   : "a Trigger";
}

static void merge_parameter_list(Merger *merger, BaseItems theirs, const Reach *earlier,
                                 const Reach *kept)
{
    AnimatorParameters ours = animator_parameters(merger->arena, merger->plan);
    Map index_of = {.arena = merger->arena}, present = {.arena = merger->arena};
    for (size_t i = 0; i < ours.count; i++)
        map_claim(&index_of, ours.items[i].name, i);
    Buffer out = {.arena = merger->arena};
    bool past_weight = false;
    for (size_t i = 0; i < theirs.count; i++) {
        const char *name = unity_text(theirs.items[i].fields, "m_Name");
        double type = unity_number(theirs.items[i].fields, "m_Type");
        size_t same = map_get(&index_of, name);
        bool clashes = same != NONE && type != ours.items[same].type;
        past_weight |= text_equal(name, WEIGHT_PARAMETER);
        if (past_weight && !clashes &&
            (same != NONE ||
             (map_get(&earlier->texts, name) != NONE && map_get(&kept->texts, name) == NONE)))
            continue;
        if (clashes)
            REPORT_ERROR(&merger->plan->diagnostics, "parameter-clash", theirs.items[i].span,
                         "\"%s\" is %s in this controller, and the toggles need %s", name,
                         type_name(type), type_name(ours.items[same].type))
                ->hint = "change its type in Unity, or give the toggle another parameterName";
        map_add(&present, name);
        buffer_add(&out, theirs.items[i].text);
    }
    for (size_t i = 0; i < ours.count; i++)
        if (map_add(&present, ours.items[i].name))
            write_animator_parameter(&out, ours.items[i]);
    merge_base_set_list(&merger->base, "m_AnimatorParameters", buffer_text(&out));
}

static void merge_layer_list(Merger *merger, BaseItems theirs, const Animator *animator)
{
    Diagnostics *diagnostics = &merger->plan->diagnostics;
    Buffer out = {.arena = merger->arena};
    size_t count = 0;
    for (size_t i = 0; i < theirs.count; i++) {
        if (is_ours(&theirs.items[i]))
            continue;
        if (count++ != i)
            REPORT_WARNING(diagnostics, "layer-moved", theirs.items[i].span,
                           "\"%s\" moves from index %zu to %zu, ahead of the toggles",
                           unity_text(theirs.items[i].fields, "m_Name"), i, count - 1)
                ->hint = "check any Layer Control or synced layer that refers to it by index";
        buffer_add(&out, theirs.items[i].text);
    }
    if (count <= LAST_DANCE_LAYER && count + animator->layers.count > 1)
        REPORT_WARNING(diagnostics, "dance-layers", (Span){0},
                       "the toggles start at layer %zu of %s, and some dance (MMD) worlds switch "
                       "off the second and third",
                       count + 1, merger->base.file.source->path)
            ->hint = "in Unity, add empty layers until your controller has three, and merge again";
    write_layer_entries(&out, animator, merger->base.main->id);
    merge_base_set_list(&merger->base, "m_AnimatorLayers", buffer_text(&out));
}

static ObjectTexts merge_objects(Merger *merger, ControllerSource source, const Reach *earlier,
                                 const Reach *kept)
{
    ObjectTexts objects = controller_objects(merger->arena, source);
    Buffer out = {.arena = merger->arena};
    const UnityFile *file = &merger->base.file;
    bool clashes = false;
    for (size_t i = 0; i < objects.count; i++) {
        size_t same = object_with_id(merger, objects.items[i].id);
        clashes |= same != NONE && kept->objects[same];
        if (same != NONE)
            earlier->objects[same] = true;
        out.length = 0;
        write_object(&out, &source, &objects.items[i]);
        objects.items[i] = (ObjectText){
            objects.items[i].id, text_bytes(merge_base_adapt(&merger->base, buffer_text(&out)))};
    }
    if (clashes)
        REPORT_ERROR(&merger->plan->diagnostics, "merge-clash", (Span){0},
                     "a layer of %s holds part of an earlier merge under another name",
                     file->source->path)
            ->hint = "give that layer its YOTS_ name back, or delete it";
    for (size_t i = 0; i < file->objects.count; i++)
        if (&file->objects.items[i] != merger->base.main &&
            (kept->objects[i] || !earlier->objects[i]))
            APPEND(merger->arena, &objects,
                   (ObjectText){file->objects.items[i].id, file->objects.items[i].text});
    return objects;
}

Failure merge_controller(Arena *arena, Plan *plan, AssetSource *source, const char *path)
{
    Merger merger = {arena, plan, .object_of.arena = arena};
    BaseItems layers, parameters;
    Failure failure = merge_base_open(arena, path, CLASS_CONTROLLER, "m_AnimatorLayers",
                                      "an animator controller", &merger.base);
    if (failure || (failure = merge_base_items(&merger.base, "m_AnimatorLayers", &layers)) ||
        (failure = merge_base_items(&merger.base, "m_AnimatorParameters", &parameters)))
        return failure;
    for (size_t i = 0; i < merger.base.file.objects.count; i++)
        map_claim_bytes(&merger.object_of, BYTES_OF(merger.base.file.objects.items[i].id), i);

    const Animator *animator = animator_build(arena, plan);
    Reach earlier = reach_of(&merger, layers, true), kept = reach_of(&merger, layers, false);
    merge_parameter_list(&merger, parameters, &earlier, &kept);
    merge_layer_list(&merger, layers, animator);
    ControllerSource ours = {plan, animator, clip_guids(arena, source->name, animator)};
    Bytes contents = merge_base_finish(&merger.base, MERGED_PREFIX "FX",
                                       merge_objects(&merger, ours, &earlier, &kept));
    APPEND(arena, &source->copies,
           (MergedCopy){MERGED_PREFIX "FX.controller", contents, merger.base.main->id, ""});
    return NULL;
}
