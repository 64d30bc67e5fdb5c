/* Reads a controller's parameters and layers, and sums up what each layer touches. */
#include "unity/read/controller_reading.h"
#include "unity/read/damage.h"
#include "unity/yaml_lines.h"

size_t controller_find_layer(const UnityController *controller, const char *name)
{
    for (size_t i = 0; i < controller->layers.count; i++)
        if (text_equal(controller->layers.items[i].name, name))
            return i;
    return NONE;
}

size_t controller_animated_parameter(const UnityController *controller, size_t property)
{
    Binding binding = controller->properties.items[property];
    return binding_is_on_animator(binding)
               ? map_get(&controller->parameter_of_name, binding.attribute)
               : NONE;
}

const char **controller_weighings(Arena *arena, const UnityController *controller)
{
    size_t count = controller->layers.count;
    const char **texts = NEW_ARRAY(arena, const char *, count);
    for (size_t i = 0; i < count; i++)
        texts[i] = "";
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < controller->layers.items[i].states.count; j++) {
            UnityActions actions = controller->layers.items[i].states.items[j].actions;
            for (size_t k = 0; k < actions.count; k++) {
                size_t target = actions.items[k].target;
                if (actions.items[k].does == DOES_LAYER_WEIGHT && target < count)
                    texts[target] = text_format(arena, "%s%zu %zu %g;", texts[target], i, j,
                                                actions.items[k].value);
            }
        }
    return texts;
}

static void read_parameter(ControllerReader *reader, const Json *item)
{
    size_t index = controller_parameter(reader, unity_text(item, "m_Name"));
    AnimatorParameter *parameter = &reader->controller->parameters.items[index];
    if (parameter->type != ANIMATOR_UNDECLARED)
        return;
    parameter->type = (int)strtol(unity_text(item, "m_Type"), NULL, 10);
    parameter->default_value =
        unity_number(item, parameter->type == ANIMATOR_FLOAT ? "m_DefaultFloat"
                           : parameter->type == ANIMATOR_INT ? "m_DefaultInt"
                                                             : "m_DefaultBool");
}

static void read_layer(ControllerReader *reader, const Json **entries, size_t count)
{
    UnityController *controller = reader->controller;
    const Json *entry = entries[controller->layers.count];
    double synced =
        json_member(entry, "m_SyncedLayerIndex") ? unity_number(entry, "m_SyncedLayerIndex") : -1;
    UnityLayer layer = {
        unity_text(entry, "m_Name"),
        controller->layers.count ? unity_number(entry, "m_DefaultWeight") : 1,
        unity_flag(entry, "m_BlendingMode"),
        synced >= 0 && synced < (double)count ? (size_t)synced : NONE,
        guid_index_follow(reader->index, controller->file, json_member(entry, "m_Mask"))};
    bool is_synced = layer.synced_to != NONE;
    controller_read_machines(
        reader, &layer, json_member(is_synced ? entries[layer.synced_to] : entry, "m_StateMachine"),
        is_synced ? entry : NULL);
    APPEND(reader->arena, &controller->layers, layer);
}

/* Each array holds the last layer that listed the item. */
typedef struct {
    Arena *arena;
    UnityController *controller;
    size_t layer;
    size_t *motions, *properties, *reads, *writes;
} Summary;

static void list_once(Summary *summary, size_t *last, Indices *list, size_t item)
{
    if (item == NONE || last[item] == summary->layer)
        return;
    last[item] = summary->layer;
    APPEND(summary->arena, list, item);
}

static void sum_up_motion(Summary *summary, UnityLayer *layer, const UnityMotion *motion)
{
    if (!motion || summary->motions[motion->index] == summary->layer)
        return;
    summary->motions[motion->index] = summary->layer;
    if (motion->plays == PLAYS_UNKNOWN && !layer->unknown)
        layer->unknown = motion;
    for (size_t i = 0; i < motion->clip.curves.count; i++) {
        list_once(summary, summary->properties, &layer->properties, motion->properties[i]);
        list_once(summary, summary->writes, &layer->writes,
                  controller_animated_parameter(summary->controller, motion->properties[i]));
    }
    list_once(summary, summary->reads, &layer->reads, motion->parameter);
    list_once(summary, summary->reads, &layer->reads, motion->parameter_y);
    for (size_t i = 0; i < motion->children.count; i++) {
        list_once(summary, summary->reads, &layer->reads, motion->children.items[i].weight);
        sum_up_motion(summary, layer, motion->children.items[i].motion);
    }
}

static void sum_up_transitions(Summary *summary, UnityLayer *layer, UnityTransitions transitions)
{
    for (size_t i = 0; i < transitions.count; i++)
        for (size_t j = 0; j < transitions.items[i].conditions.count; j++)
            list_once(summary, summary->reads, &layer->reads,
                      transitions.items[i].conditions.items[j].parameter);
}

static void sum_up_layer(Summary *summary, UnityLayer *layer)
{
    sum_up_transitions(summary, layer, layer->any_state);
    for (size_t i = 0; i < layer->machines.count; i++) {
        sum_up_transitions(summary, layer, layer->machines.items[i].entries);
        sum_up_transitions(summary, layer, layer->machines.items[i].exits);
    }
    for (size_t i = 0; i < layer->states.count; i++) {
        const UnityState *state = &layer->states.items[i];
        sum_up_transitions(summary, layer, state->transitions);
        sum_up_motion(summary, layer, state->motion);
        list_once(summary, summary->reads, &layer->reads, state->speed_parameter);
        list_once(summary, summary->reads, &layer->reads, state->time_parameter);
        for (size_t j = 0; j < state->actions.count; j++) {
            const UnityAction *action = &state->actions.items[j];
            list_once(summary, summary->reads, &layer->reads, action->source);
            if (action->does <= DOES_COPY)
                list_once(summary, summary->writes, &layer->writes, action->target);
        }
    }
}

static void sum_up(Arena *arena, UnityController *controller)
{
    Arena *scratch = arena_child(arena);
    Summary summary = {arena,
                       controller,
                       0,
                       no_indices(scratch, controller->motions.count),
                       no_indices(scratch, controller->properties.count),
                       no_indices(scratch, controller->parameters.count),
                       no_indices(scratch, controller->parameters.count)};
    for (; summary.layer < controller->layers.count; summary.layer++)
        sum_up_layer(&summary, &controller->layers.items[summary.layer]);
    arena_destroy(scratch);
}

Failure controller_read(Arena *arena, GuidIndex *index, const UnityFile *file,
                        const UnityController **result)
{
    const UnityObject *object = unity_find(file, CLASS_CONTROLLER, "m_AnimatorLayers");
    if (!object && unity_find(file, CLASS_OVERRIDE_CONTROLLER, NULL))
        return fail(arena,
                    "in Unity, duplicate the controller that it overrides, put its clips into the "
                    "copy, and use that",
                    "%s is an override controller, which cannot be read or added to",
                    file->source->path);
    if (!object)
        return unity_find(file, CLASS_STATE, NULL)
                   ? damage_of_cut(arena, file->source)
                   : damage_of_other_kind(arena, file, "an animator controller");
    Failure failure = unity_list_items(arena, file, object, "m_AnimatorLayers", &(UnityItems){0});
    if (failure)
        return failure;
    UnityController *controller = NEW(arena, UnityController);
    *controller = (UnityController){file, object, .parameter_of_name.arena = arena,
                                    .properties.index_of.arena = arena};
    ControllerReader reader = {arena, index, controller, .motion_of_object.arena = arena};

    JSON_EACH (item, json_member(object->fields, "m_AnimatorParameters"))
        read_parameter(&reader, item);
    LIST(const Json *) entries = {0};
    JSON_EACH (entry, json_member(object->fields, "m_AnimatorLayers"))
        APPEND(arena, &entries, entry);
    while (controller->layers.count < entries.count)
        read_layer(&reader, entries.items, entries.count);
    /* Unity writes a controller's objects in the order of their IDs. */
    for (size_t i = 0; i < entries.count; i++)
        if (controller->layers.items[i].lost_object > GREATER(LAST(&file->objects).id, 0))
            return damage_of_cut(arena, file->source);
    sum_up(arena, controller);
    *result = controller;
    return NULL;
}

size_t layer_states_without_defaults(const UnityLayer *layer)
{
    size_t count = 0;
    for (size_t i = 0; i < layer->states.count; i++)
        count += !layer->states.items[i].writes_defaults;
    return count;
}

Failure layer_damage(Arena *arena, const UnityController *controller, const UnityLayer *layer)
{
    if (layer->lost_object)
        return damage_of_reference(arena, controller->file, layer->lost_object);
    return layer->unknown ? layer->unknown->referent.failure : NULL;
}
