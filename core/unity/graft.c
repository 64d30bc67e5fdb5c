#include "unity/graft.h"

/* Gives a list items of its own. */
#define UNSHARE(arena, list)                                                                       \
    ((list)->capacity = (list)->count,                                                             \
     (list)->items = duplicate(arena, (list)->items, (list)->count * sizeof *(list)->items))

static void *duplicate(Arena *arena, const void *items, size_t size)
{
    return size ? memcpy(arena_alloc(arena, 1, size), items, size) : NULL;
}

Graft graft_begin(Arena *arena, Controller *to, const Controller *from, Translation translation)
{
    return (Graft){arena,
                   to,
                   from,
                   translation,
                   no_indices(arena, from->parameters.count),
                   no_indices(arena, from->properties.count),
                   NEW_ARRAY(arena, Motion *, from->motions.count)};
}

static void graft_parameter(Graft *graft, size_t *parameter)
{
    if (*parameter == NONE)
        return;
    size_t *known = &graft->parameters[*parameter];
    const char *name = graft->from->parameters.items[*parameter].name;
    Translation translation = graft->translation;
    if (*known == NONE)
        *known = controller_parameter(
            graft->to, translation.rename ? translation.rename(translation.self, name) : name);
    *parameter = *known;
}

static void graft_curves(Graft *graft, Motion *clip)
{
    Translation translation = graft->translation;
    clip->properties =
        duplicate(graft->arena, clip->properties, clip->clip.curves.count * sizeof(size_t));
    if (translation.rebind)
        UNSHARE(graft->arena, &clip->clip.curves);
    for (size_t i = 0; i < clip->clip.curves.count; i++) {
        size_t *known = &graft->properties[clip->properties[i]];
        Binding *binding = &clip->clip.curves.items[i].binding;
        if (*known == NONE)
            *known = bindings_add(
                &graft->to->properties,
                translation.rebind ? translation.rebind(translation.self, *binding) : *binding);
        clip->properties[i] = *known;
        if (translation.rebind)
            *binding = graft->to->properties.items[*known];
    }
}

const Motion *graft_motion(Graft *graft, const Motion *motion)
{
    if (!motion)
        return NULL;
    if (motion->index != NONE && graft->motions[motion->index])
        return graft->motions[motion->index];
    Motion *copy = controller_add_motion(graft->to, motion->plays, motion->name);
    size_t index = copy->index;
    *copy = *motion;
    copy->index = index;
    if (motion->index != NONE)
        graft->motions[motion->index] = copy;
    graft_parameter(graft, &copy->parameter);
    graft_parameter(graft, &copy->parameter_y);
    graft_curves(graft, copy);
    UNSHARE(graft->arena, &copy->children);
    for (size_t i = 0; i < copy->children.count; i++) {
        Child *child = &copy->children.items[i];
        graft_parameter(graft, &child->weight);
        child->motion = graft_motion(graft, child->motion);
    }
    return copy;
}

static void graft_transitions(void *self, Transitions *list)
{
    Graft *graft = self;
    UNSHARE(graft->arena, list);
    for (size_t i = 0; i < list->count; i++) {
        Conditions *conditions = &list->items[i].conditions;
        UNSHARE(graft->arena, conditions);
        for (size_t j = 0; j < conditions->count; j++)
            graft_parameter(graft, &conditions->items[j].parameter);
    }
}

static void graft_state(Graft *graft, State *state)
{
    state->motion = graft_motion(graft, state->motion);
    graft_parameter(graft, &state->speed_parameter);
    graft_parameter(graft, &state->time_parameter);
    UNSHARE(graft->arena, &state->actions);
    for (size_t i = 0; i < state->actions.count; i++) {
        Behaviour *action = &state->actions.items[i];
        graft_parameter(graft, &action->source);
        if (action->does <= DOES_COPY)
            graft_parameter(graft, &action->target);
    }
}

void layer_visit_transitions(Layer *layer, void (*visit)(void *self, Transitions *list), void *self)
{
    visit(self, &layer->any_state);
    for (size_t i = 0; i < layer->machines.count; i++) {
        visit(self, &layer->machines.items[i].entries);
        visit(self, &layer->machines.items[i].exits);
    }
    for (size_t i = 0; i < layer->states.count; i++)
        visit(self, &layer->states.items[i].transitions);
}

Layer *graft_layer(Graft *graft, const Layer *layer)
{
    APPEND(graft->arena, &graft->to->layers, *layer);
    Layer *copy = &LAST(&graft->to->layers);
    copy->properties = copy->reads = copy->writes = (Indices){0};
    copy->unknown = NULL;
    UNSHARE(graft->arena, &copy->machines);
    UNSHARE(graft->arena, &copy->states);
    for (size_t i = 0; i < copy->states.count; i++)
        graft_state(graft, &copy->states.items[i]);
    layer_visit_transitions(copy, graft_transitions, graft);
    return copy;
}
