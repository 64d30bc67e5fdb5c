/* Puts the build's layers and parameters into a copy of the user's controller. What is theirs stays
 * as they wrote it, apart from indices that must follow and conditions that must be converted. */
#include "avatar/descriptor.h"
#include "base/path.h"
#include "merge/layer_order.h"
#include "merge/merge.h"
#include "merge/merge_base.h"
#include "merge/merge_pruning.h"
#include "merge/merge_rewrite.h"
#include "merge/merge_sweep.h"
#include "merge/our_layers.h"
#include "unity/project.h"

/* Under half of the smallest step in which VRChat syncs a Float. */
#define LEAST_TRUE_FLOAT 0.001

typedef struct {
    Arena *arena;
    Plan *plan;
    MergeBase base;
    OwnLayers own;
    ControllerSource ours;
    Reach earlier, kept;      /* from the dropped layers, and from the others */
    bool is_avatars_own;      /* compiling has then reported all that it has to say of the layers */
    Replacement *replacement; /* or NULL */
    double *least_true;       /* as in Rewrite */
} Merger;

static const char *type_name(int type)
{
    return type == ANIMATOR_FLOAT  ? "a Float"
           : type == ANIMATOR_INT  ? "an Int"
           : type == ANIMATOR_BOOL ? "a Bool"
                                   : "a Trigger";
}

/* A random Float is not a random Bool or Int. */
static bool is_set_at_random(const Merger *merger, size_t parameter)
{
    const UnityController *controller = merger->own.controller;
    for (size_t i = 0; i < controller->layers.count; i++) {
        const UnityLayer *layer = &controller->layers.items[i];
        for (size_t j = 0; j < layer->states.count && !merger->own.is_dropped[i]; j++) {
            UnityActions actions = layer->states.items[j].actions;
            for (size_t k = 0; k < actions.count; k++)
                if (actions.items[k].does == DOES_RANDOM && actions.items[k].target == parameter)
                    return true;
        }
    }
    return false;
}

/* Returns the item as the copy has it. */
static const char *convert_parameter(Merger *merger, const BaseItem *item, size_t index, int wanted)
{
    Arena *arena = merger->arena;
    AnimatorParameter theirs = merger->own.controller->parameters.items[index];
    bool is_random = is_set_at_random(merger, index);
    if (wanted != ANIMATOR_FLOAT || theirs.type == ANIMATOR_TRIGGER || is_random) {
        REPORT_ERROR(&merger->plan->diagnostics, "parameter-clash", item->span,
                     "\"%s\" is %s%s in this controller, and the toggles need %s", theirs.name,
                     type_name(theirs.type), is_random ? " that a driver sets at random" : "",
                     type_name(wanted))
            ->hint = "give the toggle another parameterName";
        return item->text;
    }
    size_t ours = map_get(&merger->plan->parameter_of_name, theirs.name);
    bool is_whole = ours != NONE && merger->plan->parameters.items[ours].type != PARAMETER_FLOAT;
    merger->least_true[index] = is_whole ? 0.5 : LEAST_TRUE_FLOAT;
    return merge_set_field(arena, merge_set_field(arena, item->text, "m_Type", "1"),
                           "m_DefaultFloat", float_text(theirs.default_value).text);
}

/* An earlier merge's stand from the weight parameter on, and only its layers name them. */
static void merge_parameter_list(Merger *merger, BaseItems theirs)
{
    const UnityController *controller = merger->own.controller;
    AnimatorParameters ours = animator_parameters(merger->arena, merger->plan);
    Map index_of = {.arena = merger->arena}, present = {.arena = merger->arena};
    for (size_t i = 0; i < ours.count; i++)
        map_claim(&index_of, ours.items[i].name, i);

    Buffer out = {.arena = merger->arena};
    bool past_weight = false;
    for (size_t i = 0; i < theirs.count; i++) {
        const char *name = unity_text(theirs.items[i].fields, "m_Name");
        size_t same = map_get(&index_of, name),
               index = map_get(&controller->parameter_of_name, name);
        past_weight |= text_equal(name, WEIGHT_PARAMETER);
        bool was_ours = past_weight && map_get(&merger->earlier.texts, name) != NONE &&
                        map_get(&merger->kept.texts, name) == NONE;
        bool is_freed = merger->replacement && same == NONE &&
                        replacement_frees(merger->replacement, merger->plan, name) &&
                        map_get(&merger->kept.texts, name) == NONE;
        map_add(&present, name);
        if (was_ours && same != NONE)
            write_animator_parameter(&out, ours.items[same]);
        else if (same != NONE && controller->parameters.items[index].type != ours.items[same].type)
            buffer_add(&out,
                       convert_parameter(merger, &theirs.items[i], index, ours.items[same].type));
        else if (!was_ours && !is_freed)
            buffer_add(&out, theirs.items[i].text);
    }
    for (size_t i = 0; i < ours.count; i++)
        if (map_add(&present, ours.items[i].name))
            write_animator_parameter(&out, ours.items[i]);
    merge_base_set_list(&merger->base, "m_AnimatorParameters", buffer_text(&out));
}

static const char *their_layer(Merger *merger, const BaseItem *item, size_t index,
                               const LayerOrder *order)
{
    Arena *arena = merger->arena;
    const UnityLayer *layer = &merger->own.controller->layers.items[index];
    const char *text = item->text;
    if (index == 0 && order->new_index[0] != 0) /* the first layer's weight is never read */
        text = merge_set_field(arena, text, "m_DefaultWeight", "1");
    if (layer->synced_to == NONE)
        return text;
    if (order->new_index[layer->synced_to] != NONE)
        return merge_set_field(arena, text, "m_SyncedLayerIndex",
                               text_format(arena, "%zu", order->new_index[layer->synced_to]));
    REPORT_ERROR(&merger->plan->diagnostics, "merge-clash", item->span,
                 "\"%s\" is synced to \"%s\", which this build would remove", layer->name,
                 merger->own.controller->layers.items[layer->synced_to].name)
        ->hint = "in Unity, give it states of its own, or delete it";
    return text;
}

static void merge_layer_list(Merger *merger, BaseItems theirs, const LayerOrder *order)
{
    Arena *arena = merger->arena;
    const char *mask =
        theirs.count ? unity_reference(arena, json_member(theirs.items[0].fields, "m_Mask")) : NULL;
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < order->places.count; i++) {
        LayerPlace place = order->places.items[i];
        if (place.ours == NONE) {
            buffer_add(&out, their_layer(merger, &theirs.items[place.theirs], place.theirs, order));
            continue;
        }
        Buffer entry = {.arena = arena};
        write_layer_entry(&entry, &merger->ours, &merger->ours.animator->layers.items[place.ours],
                          merger->base.main->id);
        /* The first layer's mask is that of all FX, so it stays first. */
        buffer_add(&out, i == 0 && mask
                             ? merge_set_field(arena, buffer_text(&entry), "m_Mask", mask)
                             : buffer_text(&entry));
    }
    merge_base_set_list(&merger->base, "m_AnimatorLayers", buffer_text(&out));
}

static Failure merge_objects(Merger *merger, const LayerOrder *order, LazyTexts *objects)
{
    Arena *arena = merger->arena;
    const UnityFile *file = merger->own.controller->file;
    bool *is_kept = NEW_ARRAY(arena, bool, file->objects.count), clashes = false;
    for (size_t i = 0; i < file->objects.count; i++)
        is_kept[i] = &file->objects.items[i] != merger->base.main &&
                     (merger->kept.objects[i] || !merger->earlier.objects[i]);

    *objects = controller_objects(arena, merger->ours);
    for (size_t i = 0; i < objects->count; i++) {
        const UnityObject *same = unity_object(file, objects->items[i].id);
        clashes |= same && merger->kept.objects[same - file->objects.items];
        if (same)
            is_kept[same - file->objects.items] = false;
        Buffer out = {.arena = arena};
        write_object(&out, &merger->ours, &objects->items[i]);
        objects->items[i] = (LazyText){objects->items[i].id, buffer_bytes(&out)};
    }
    if (clashes)
        REPORT_ERROR(&merger->plan->diagnostics, "merge-clash", (Span){0},
                     "a layer of %s holds part of an earlier merge under another name",
                     file->source->path)
            ->hint = "give that layer its YOTS_ name back, or delete it";

    Rewrite rewrite = {arena, merger->own.controller, order->heir, merger->least_true};
    Failure failure = merge_rewrite_objects(&rewrite, is_kept, objects);
    for (size_t i = 0; i < rewrite.controller->layers.count && !failure; i++)
        if (merger->own.replaced[i].children.count)
            failure =
                merge_prune_layer(arena, rewrite.controller, &rewrite.controller->layers.items[i],
                                  merger->own.replaced[i].children, objects);
    if (merger->replacement)
        merge_sweep(arena, &merger->base, merger->kept.objects, objects);
    for (size_t i = 0; i < objects->count && merger->base.uses_crlf; i++)
        objects->items[i].text =
            text_bytes(merge_base_adapt(&merger->base, objects->items[i].text.data));
    return failure;
}

/* Beside another build, or its buttons would fire our presets, and its fades move our toggles. */
static void rename_own_parameters(Plan *plan, const char *suffix)
{
    size_t shared = map_get(&plan->parameter_of_name, PRESET_PARAMETER);
    if (shared != NONE) {
        Parameter *parameter = &plan->parameters.items[shared];
        parameter->name = text_format(plan->arena, PRESET_PARAMETER "%s", suffix);
        map_claim(&plan->parameter_of_name, parameter->name, shared);
    }
    for (size_t i = 0; i < plan->bool_groups.count; i++) {
        BoolGroup *group = plan->bool_groups.items[i];
        group->memory = text_format(plan->arena, "%s%s", group->memory, suffix);
    }
    for (size_t i = 0; i < plan->fading.count; i++) {
        Toggle *toggle = &plan->toggles.items[plan->fading.items[i]];
        toggle->fade = text_format(plan->arena, "%s%s", toggle->fade, suffix);
    }
}

static LayerOrder place_build(Merger *merger, const char *build_name)
{
    Arena *arena = merger->arena;
    Plan *plan = merger->plan;
    OwnLayers *own = &merger->own;
    merger->ours = assets_controller_source(arena, plan, build_name);
    bool *is_dropped = merge_find_own_layers(arena, own->controller, build_name, &merger->ours);
    Replacement replacement = replacement_find(arena, plan, own->controller);
    for (size_t i = 0; i < own->controller->layers.count; i++)
        is_dropped[i] |= replacement.layers[i].is_whole;
    own->is_dropped = is_dropped;
    own->replaced = replacement.layers;
    own->position = own_layers_position(plan, own->controller);
    if (merger->ours.suffix && plan_state_layers(plan)) {
        rename_own_parameters(plan, merger->ours.suffix);
        merger->ours.animator = animator_build(arena, plan);
    }
    DefaultsCount defaults = own_layers_count_defaults(*own);
    merger->ours.defaults_off = defaults.off > defaults.on;

    merger->earlier = merge_reach(arena, own->controller, own->is_dropped, true);
    merger->kept = merge_reach(arena, own->controller, own->is_dropped, false);
    merger->least_true = NEW_ARRAY(arena, double, own->controller->parameters.count);
    LayerOrder order = merge_order_layers(arena, plan, *own, &merger->ours);
    own->position = order.position;
    if (!merger->is_avatars_own)
        own_layers_check(plan, *own);
    return order;
}

static void tell_readers(const Merger *merger, Replacement *replacement)
{
    const OwnLayers *own = &merger->own;
    for (size_t i = 0; i < own->controller->layers.count; i++)
        if (!own->replaced[i].is_whole && !own->replaced[i].children.count)
            replacement_add_reads(own->is_dropped[i] ? &replacement->built : &replacement->shared,
                                  own->controller, own->controller->layers.items[i].reads);
}

static Failure open_controller(Merger *merger, const char *path)
{
    Arena *arena = merger->arena;
    const Plan *plan = merger->plan;
    const Descriptor *descriptor = plan->whole.is_known ? plan->avatar->descriptor : NULL;
    merger->is_avatars_own =
        descriptor && descriptor->fx &&
        text_equal(path_absolute(arena, descriptor->fx_asset.path), path_absolute(arena, path));
    if (merger->is_avatars_own) {
        merger->own.controller = descriptor->fx;
        merger->base = merge_base_of(arena, descriptor->fx->file, descriptor->fx->object);
        return NULL;
    }
    const char *project = project_above(arena, path);
    Failure failure = merge_base_open(arena, path, CLASS_CONTROLLER, "m_AnimatorLayers",
                                      "an animator controller", &merger->base);
    return failure
               ? failure
               : controller_read(arena,
                                 guid_index_create(arena, project ? project : plan->project, path),
                                 &merger->base.file, &merger->own.controller);
}

Failure merge_controller_replacing(Arena *arena, Plan *plan, AssetSource *source, const char *path,
                                   Replacement *replacement)
{
    Merger *merger = NEW(arena, Merger); /* diagnostics point into its file */
    *merger = (Merger){arena, plan, .replacement = replacement};
    BaseItems layers, parameters;
    Failure failure = open_controller(merger, path);
    if (failure || (failure = merge_base_items(&merger->base, "m_AnimatorLayers", &layers)) ||
        (failure = merge_base_items(&merger->base, "m_AnimatorParameters", &parameters)))
        return failure;

    LayerOrder order = place_build(merger, source->name);
    if (replacement)
        tell_readers(merger, replacement);
    merge_parameter_list(merger, parameters);
    merge_layer_list(merger, layers, &order);
    LazyTexts objects;
    if ((failure = merge_objects(merger, &order, &objects)))
        return failure;
    Bytes contents = merge_base_finish(&merger->base, MERGED_PREFIX "FX", objects);
    APPEND(arena, &source->copies, (MergedCopy){MERGED_FX, contents, merger->base.main->id, ""});
    return NULL;
}

Failure merge_controller(Arena *arena, Plan *plan, AssetSource *source, const char *path)
{
    return merge_controller_replacing(arena, plan, source, path, NULL);
}
