/* Sums up what each layer of a controller touches. */
#include "unity/controller.h"

/* Each array holds the last layer that listed the item. */
typedef struct {
    Arena *arena;
    Controller *controller;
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

static void sum_up_motion(Summary *summary, Layer *layer, const Motion *motion)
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

static void sum_up_transitions(Summary *summary, Layer *layer, Transitions transitions)
{
    for (size_t i = 0; i < transitions.count; i++)
        for (size_t j = 0; j < transitions.items[i].conditions.count; j++)
            list_once(summary, summary->reads, &layer->reads,
                      transitions.items[i].conditions.items[j].parameter);
}

static void sum_up_layer(Summary *summary, Layer *layer)
{
    sum_up_transitions(summary, layer, layer->any_state);
    for (size_t i = 0; i < layer->machines.count; i++) {
        sum_up_transitions(summary, layer, layer->machines.items[i].entries);
        sum_up_transitions(summary, layer, layer->machines.items[i].exits);
    }
    for (size_t i = 0; i < layer->states.count; i++) {
        const State *state = &layer->states.items[i];
        sum_up_transitions(summary, layer, state->transitions);
        sum_up_motion(summary, layer, state->motion);
        list_once(summary, summary->reads, &layer->reads, state->speed_parameter);
        list_once(summary, summary->reads, &layer->reads, state->time_parameter);
        for (size_t j = 0; j < state->actions.count; j++) {
            const Behaviour *action = &state->actions.items[j];
            list_once(summary, summary->reads, &layer->reads, action->source);
            if (action->does <= DOES_COPY)
                list_once(summary, summary->writes, &layer->writes, action->target);
        }
    }
}

void controller_sum_up(Arena *arena, Controller *controller)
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
