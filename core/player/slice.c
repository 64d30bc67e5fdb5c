/* Cuts upwards: from a property's curves to their clips, to the trees that hold those, and on to
 * the states that play them. */
#include "player/slice.h"

/* A curve of a clip, or a child of a tree. */
typedef struct {
    size_t motion, item;
} Within;
typedef LIST(Within) Withins;

typedef struct {
    Withins holders;
    StatesAt players;
    Motion *copy; /* in the slice being cut, if `cut` is that one */
    size_t cut;
} MotionUse;

typedef struct {
    Withins curves;
    Indices animators;
    size_t cut;
} PropertyUse;

typedef struct {
    StatesAt drivers;
    size_t property; /* that animates it, or NONE */
} ParameterUse;

typedef struct {
    Weights weights;
    const Motion **motions;
    size_t cut;
} LayerUse;

struct Slicer {
    const Controller *controller;
    MotionUse *motions;
    PropertyUse *properties;
    ParameterUse *parameters;
    LayerUse *layers;
    size_t cuts;
};

static void index_layer(Arena *arena, Slicer *slicer, size_t index)
{
    const Layer *layer = &slicer->controller->layers.items[index];
    for (size_t i = 0; i < layer->properties.count; i++)
        APPEND(arena, &slicer->properties[layer->properties.items[i]].animators, index);
    for (size_t i = 0; i < layer->states.count; i++) {
        const State *state = &layer->states.items[i];
        if (state->motion)
            APPEND(arena, &slicer->motions[state->motion->index].players, (StateAt){index, i});
        for (size_t j = 0; j < state->actions.count; j++) {
            const Behaviour *action = &state->actions.items[j];
            if (action->does <= DOES_COPY)
                APPEND(arena, &slicer->parameters[action->target].drivers, (StateAt){index, i});
            else if (action->target < slicer->controller->layers.count)
                APPEND(arena, &slicer->layers[action->target].weights, action->value);
        }
    }
}

Slicer *slicer_create(Arena *arena, const Controller *controller)
{
    Slicer *slicer = NEW(arena, Slicer);
    *slicer = (Slicer){controller, NEW_ARRAY(arena, MotionUse, controller->motions.count),
                       NEW_ARRAY(arena, PropertyUse, controller->properties.count),
                       NEW_ARRAY(arena, ParameterUse, controller->parameters.count),
                       NEW_ARRAY(arena, LayerUse, controller->layers.count)};
    for (size_t i = 0; i < controller->motions.count; i++) {
        const Motion *motion = controller->motions.items[i];
        for (size_t j = 0; j < motion->clip.curves.count; j++)
            APPEND(arena, &slicer->properties[motion->properties[j]].curves, (Within){i, j});
        for (size_t j = 0; j < motion->children.count; j++)
            if (motion->children.items[j].motion)
                APPEND(arena, &slicer->motions[motion->children.items[j].motion->index].holders,
                       (Within){i, j});
    }
    for (size_t i = 0; i < controller->parameters.count; i++)
        slicer->parameters[i].property = NONE;
    for (size_t i = 0; i < controller->properties.count; i++)
        if (controller_animated_parameter(controller, i) != NONE)
            slicer->parameters[controller_animated_parameter(controller, i)].property = i;
    for (size_t i = 0; i < controller->layers.count; i++)
        index_layer(arena, slicer, i);
    return slicer;
}

Indices slicer_animators(const Slicer *slicer, size_t property)
{
    return slicer->properties[property].animators;
}

StatesAt slicer_drivers(const Slicer *slicer, size_t parameter)
{
    return slicer->parameters[parameter].drivers;
}

bool slicer_is_animated(const Slicer *slicer, size_t parameter)
{
    return slicer->parameters[parameter].property != NONE;
}

Weights slicer_weights(const Slicer *slicer, size_t layer)
{
    return slicer->layers[layer].weights;
}

typedef struct {
    Arena *arena;
    Slicer *slicer;
    SliceRequest request;
    Slice slice;
} Cutter;

static void add_parameter(Cutter *cutter, size_t parameter)
{
    if (parameter == NONE || cutter->slice.has_parameter[parameter])
        return;
    cutter->slice.has_parameter[parameter] = true;
    APPEND(cutter->arena, &cutter->slice.parameters, parameter);
}

static void add_conditions(Cutter *cutter, Transitions transitions)
{
    for (size_t i = 0; i < transitions.count; i++)
        for (size_t j = 0; j < transitions.items[i].conditions.count; j++) {
            Condition condition = transitions.items[i].conditions.items[j];
            add_parameter(cutter, condition.parameter);
            APPEND(cutter->arena, &cutter->slice.marks,
                   (Mark){condition.parameter,
                          condition.mode > WHEN_FALSE ? condition.threshold : 0, true});
        }
}

static LayerUse *add_layer(Cutter *cutter, size_t index)
{
    LayerUse *use = &cutter->slicer->layers[index];
    if (use->cut == cutter->slicer->cuts)
        return use;
    const Layer *layer = &cutter->slice.controller->layers.items[index];
    use->cut = cutter->slicer->cuts;
    use->motions = NEW_ARRAY(cutter->arena, const Motion *, layer->states.count);
    APPEND(cutter->arena, &cutter->slice.layers, (SliceLayer){index, use->motions});
    add_conditions(cutter, layer->any_state);
    for (size_t i = 0; i < layer->machines.count; i++) {
        add_conditions(cutter, layer->machines.items[i].entries);
        add_conditions(cutter, layer->machines.items[i].exits);
    }
    for (size_t i = 0; i < layer->states.count; i++) {
        const State *state = &layer->states.items[i];
        add_conditions(cutter, state->transitions);
        for (size_t j = 0; j < state->actions.count; j++)
            add_parameter(cutter, state->actions.items[j].source);
    }
    return use;
}

/* The children of a plain direct tree are independent, so those that do not matter can go. */
static bool drops_children(const Motion *tree)
{
    return tree->plays == PLAYS_DIRECT && !tree->is_normalized;
}

static Motion *copy_of(Cutter *cutter, size_t index)
{
    MotionUse *use = &cutter->slicer->motions[index];
    if (use->cut == cutter->slicer->cuts)
        return use->copy;
    const Motion *motion = cutter->slice.controller->motions.items[index];
    Motion *copy = use->copy = NEW(cutter->arena, Motion);
    use->cut = cutter->slicer->cuts;
    *copy = (Motion){motion->plays,
                     motion->name,
                     index,
                     motion->referent,
                     {motion->name, {0}, motion->clip.length, motion->clip.loops},
                     NULL,
                     motion->parameter,
                     motion->parameter_y,
                     motion->is_normalized};
    for (size_t i = 0; i < motion->children.count && !drops_children(motion); i++) {
        APPEND(cutter->arena, &copy->children, motion->children.items[i]);
        LAST(&copy->children).motion = NULL;
    }

    for (size_t i = 0; i < use->holders.count; i++) {
        Within within = use->holders.items[i];
        Motion *holder = copy_of(cutter, within.motion);
        if (drops_children(holder))
            APPEND(cutter->arena, &holder->children,
                   cutter->slice.controller->motions.items[within.motion]
                       ->children.items[within.item]);
        holder->children.items[drops_children(holder) ? holder->children.count - 1 : within.item]
            .motion = copy;
    }
    for (size_t i = 0; i < use->players.count; i++) {
        StateAt at = use->players.items[i];
        if (cutter->request.only_layer == NONE || cutter->request.only_layer == at.layer)
            add_layer(cutter, at.layer)->motions[at.state] = copy;
    }
    return copy;
}

static void add_property(Cutter *cutter, size_t property)
{
    APPEND(cutter->arena, &cutter->slice.properties, property);
    if (property == NONE)
        return;
    PropertyUse *use = &cutter->slicer->properties[property];
    use->cut = cutter->slicer->cuts;
    for (size_t i = 0; i < use->curves.count; i++) {
        Within within = use->curves.items[i];
        Motion *clip = copy_of(cutter, within.motion);
        size_t capacity = clip->clip.curves.capacity, count = clip->clip.curves.count;
        APPEND(
            cutter->arena, &clip->clip.curves,
            cutter->slice.controller->motions.items[within.motion]->clip.curves.items[within.item]);
        clip->properties = arena_grow(cutter->arena, clip->properties, capacity * sizeof(size_t),
                                      clip->clip.curves.capacity * sizeof(size_t));
        clip->properties[count] = cutter->slice.properties.count - 1;
    }
}

/* `visited` keeps a motion that several hold from being walked more than once. */
static void add_motion_parameters(Cutter *cutter, const Motion *motion, size_t time, Map *visited)
{
    if (!motion || (time == NONE && motion->plays == PLAYS_CLIP))
        return;
    size_t count = visited->count;
    if (motion->plays != PLAYS_CLIP &&
        map_claim_bytes(visited, BYTES_OF(motion->index), count) != count)
        return;
    add_parameter(cutter, motion->parameter);
    add_parameter(cutter, motion->parameter_y);
    for (size_t i = 0; i < motion->clip.curves.count && motion->clip.length > 0; i++) {
        const Curve *curve = &motion->clip.curves.items[i];
        for (size_t j = 0; j < curve->keys.count; j++)
            APPEND(cutter->arena, &cutter->slice.marks,
                   (Mark){time, curve->keys.items[j].time / motion->clip.length});
    }
    for (size_t i = 0; i < motion->children.count; i++) {
        const Child *child = &motion->children.items[i];
        add_parameter(cutter, child->weight);
        if (motion->plays == PLAYS_1D)
            APPEND(cutter->arena, &cutter->slice.marks,
                   (Mark){motion->parameter, child->threshold});
        add_motion_parameters(cutter, child->motion, time, visited);
    }
}

static void add_state_parameters(Cutter *cutter)
{
    Map visited = {.arena = cutter->arena};
    for (size_t i = 0; i < cutter->slice.layers.count; i++) {
        SliceLayer sliced = cutter->slice.layers.items[i];
        const Layer *layer = &cutter->slice.controller->layers.items[sliced.index];
        for (size_t j = 0; j < layer->states.count; j++) {
            if (!sliced.motions[j])
                continue;
            add_parameter(cutter, layer->states.items[j].time_parameter);
            add_parameter(cutter, layer->states.items[j].speed_parameter);
            add_motion_parameters(cutter, sliced.motions[j], layer->states.items[j].time_parameter,
                                  &visited);
        }
    }
}

/* Returns whether that brought in more curves. */
static bool add_setters(Cutter *cutter, size_t parameter)
{
    const ParameterUse *use = &cutter->slicer->parameters[parameter];
    for (size_t i = 0; i < use->drivers.count && cutter->request.joins_by_drivers; i++)
        if (cutter->request.joins_by_drivers[use->drivers.items[i].layer])
            add_layer(cutter, use->drivers.items[i].layer);
    if (use->property == NONE || !cutter->request.joins_by_curves)
        return false;
    const PropertyUse *property = &cutter->slicer->properties[use->property];
    for (size_t i = 0; i < property->animators.count && property->cut != cutter->slicer->cuts; i++)
        if (cutter->request.joins_by_curves[property->animators.items[i]]) {
            add_property(cutter, use->property);
            return true;
        }
    return false;
}

static int compare_layers(const void *a, const void *b)
{
    return COMPARE(((const SliceLayer *)a)->index, ((const SliceLayer *)b)->index);
}

Slice slicer_cut(Arena *arena, Slicer *slicer, SliceRequest request)
{
    const Controller *controller = slicer->controller;
    Cutter cutter = {
        arena,
        slicer,
        request,
        {controller, .has_parameter = NEW_ARRAY(arena, bool, controller->parameters.count)}};
    slicer->cuts++;
    for (size_t i = 0; i < request.parameters.count; i++)
        add_parameter(&cutter, request.parameters.items[i]);
    for (size_t i = 0; i < request.properties.count; i++)
        add_property(&cutter, request.properties.items[i]);
    if (request.only_layer != NONE)
        add_layer(&cutter, request.only_layer);
    add_state_parameters(&cutter);
    for (size_t i = 0; i < cutter.slice.parameters.count; i++)
        if (add_setters(&cutter, cutter.slice.parameters.items[i]))
            add_state_parameters(&cutter);
    SORT(&cutter.slice.layers, compare_layers);
    return cutter.slice;
}
