#include "upload/pile.h"

#include "unity/float_conditions.h"

Pile *pile_create(Arena *arena, bool is_fx)
{
    Pile *pile = NEW(arena, Pile);
    *pile = (Pile){arena, is_fx, controller_create(arena)};
    return pile;
}

/* Modular Avatar and VRCFury both settle two types for one name on a Float. */
static size_t declare(Pile *pile, AnimatorParameter parameter)
{
    size_t index = controller_declare(pile->controller, parameter);
    AnimatorParameter *known = &pile->controller->parameters.items[index];
    if (parameter.type != ANIMATOR_UNDECLARED && known->type != parameter.type)
        known->type = ANIMATOR_FLOAT;
    return index;
}

size_t pile_float(Pile *pile, const char *name, double default_value)
{
    return declare(pile, (AnimatorParameter){name, ANIMATOR_FLOAT, default_value});
}

static void note_arrival(Pile *pile)
{
    APPEND(pile->arena, &pile->order, pile->priorities.count);
    APPEND(pile->arena, &pile->priorities, 0);
}

static void note_clips(Pile *pile, const Graft *graft)
{
    for (size_t i = 0; i < graft->from->motions.count; i++)
        if (graft->motions[i] && graft->motions[i]->clip.curves.count)
            APPEND(pile->arena, &pile->clips, graft->motions[i]);
}

/* `places` has `count` new numbers; any other number of a layer becomes NONE. */
static void redirect_layer_controls(Layer *layer, const size_t *places, size_t count)
{
    for (size_t i = 0; i < layer->states.count; i++)
        for (size_t j = 0; j < layer->states.items[i].actions.count; j++) {
            Behaviour *action = &layer->states.items[i].actions.items[j];
            if (action->does == DOES_LAYER_WEIGHT)
                action->target = action->target < count ? places[action->target] : NONE;
        }
}

size_t pile_add_controller(Pile *pile, const Controller *from, Translation translation,
                           const char *owner)
{
    PiledController source = {graft_begin(pile->arena, pile->controller, from, translation),
                              pile->controller->layers.count};
    for (size_t i = 0; i < from->parameters.count; i++) {
        AnimatorParameter parameter = from->parameters.items[i];
        if (translation.rename)
            parameter.name = translation.rename(translation.self, parameter.name);
        parameter.from.owner = owner ? owner : parameter.from.owner;
        source.graft.parameters[i] = declare(pile, parameter);
    }
    size_t *numbers = NEW_ARRAY(pile->arena, size_t, from->layers.count);
    for (size_t i = 0; i < from->layers.count; i++)
        numbers[i] = source.first_layer + i;
    for (size_t i = 0; i < from->layers.count; i++) {
        Layer *layer = graft_layer(&source.graft, &from->layers.items[i]);
        layer->from.owner = owner ? owner : layer->from.owner;
        layer->synced_to = layer->synced_to == NONE ? NONE : numbers[layer->synced_to];
        if (pile->is_fx)
            redirect_layer_controls(layer, numbers, from->layers.count);
        note_arrival(pile);
    }
    note_clips(pile, &source.graft);
    APPEND(pile->arena, &pile->sources, source);
    return source.first_layer;
}

const Motion *pile_add_motion(Pile *pile, const Controller *from, Translation translation)
{
    Graft graft = graft_begin(pile->arena, pile->controller, from, translation);
    const Motion *motion = graft_motion(&graft, from->motions.items[0]);
    for (size_t i = 0; i < from->parameters.count; i++)
        if (graft.parameters[i] != NONE)
            pile_float(pile, pile->controller->parameters.items[graft.parameters[i]].name, 0);
    note_clips(pile, &graft);
    return motion;
}

const Motion *pile_clip(Pile *pile, const char *name, CurveList curves)
{
    Motion *clip = controller_add_motion(pile->controller, PLAYS_CLIP, name);
    clip->clip.curves.items = curves.items;
    clip->clip.curves.count = curves.count;
    controller_bind_clip(pile->controller, clip);
    APPEND(pile->arena, &pile->clips, clip);
    return clip;
}

const Motion *pile_switch(Pile *pile, const char *name, size_t parameter, const Motion *at_0,
                          const Motion *at_1)
{
    Motion *tree = controller_add_motion(pile->controller, PLAYS_1D, name);
    tree->parameter = parameter;
    APPEND(pile->arena, &tree->children, (Child){at_0, 0, .time_scale = 1, NONE});
    APPEND(pile->arena, &tree->children, (Child){at_1, 1, .time_scale = 1, NONE});
    return tree;
}

size_t pile_add_layer(Pile *pile, const char *name, const Motion *motion, const char *owner)
{
    Layer layer = {name, 1, .synced_to = NONE, .from.owner = owner};
    APPEND(pile->arena, &layer.machines, (Machine){NONE, 0, .name = name});
    APPEND(pile->arena, &layer.states, (State){name, 0, motion, 1, NONE, NONE, true});
    APPEND(pile->arena, &pile->controller->layers, layer);
    note_arrival(pile);
    return pile->controller->layers.count - 1;
}

size_t pile_add_common_layer(Pile *pile, const char *name, const Motion *motion, const char *owner)
{
    APPEND(pile->arena, &pile->common, pile_add_layer(pile, name, motion, owner));
    return LAST(&pile->common);
}

SharedTree pile_add_shared_tree(Pile *pile, const char *name, const char *owner)
{
    Motion *tree = controller_add_motion(pile->controller, PLAYS_DIRECT, name);
    return (SharedTree){tree, pile_add_common_layer(pile, name, tree, owner),
                        pile_float(pile, ALWAYS_ONE_NAME, 1)};
}

void shared_tree_add(const Pile *pile, SharedTree shared, const Motion *motion)
{
    APPEND(pile->arena, &shared.tree->children,
           (Child){motion, .time_scale = 1, shared.always_one});
}

void followers_add(Followers *followers, Binding leader, Binding follower)
{
    Arena *arena = followers->leaders.index_of.arena;
    size_t index = bindings_add(&followers->leaders, leader);
    if (index == followers->of_leader.count)
        APPEND(arena, &followers->of_leader, (BindingList){0});
    APPEND(arena, &followers->of_leader.items[index], follower);
}

BindingList followers_of(const Followers *followers, Binding leader)
{
    size_t index = bindings_find(&followers->leaders, leader);
    return index == NONE ? (BindingList){0} : followers->of_leader.items[index];
}

/* `of_property` has the followers of each property that the clip has. */
static void follow_in_clip(Pile *pile, Motion *clip, const BindingList *of_property)
{
    size_t own = clip->clip.curves.count, count = own;
    for (size_t i = 0; i < own; i++)
        count += of_property[clip->properties[i]].count;
    if (count == own)
        return;
    Curve *curves = NEW_ARRAY(pile->arena, Curve, count);
    size_t *properties = NEW_ARRAY(pile->arena, size_t, count);
    memcpy(curves, clip->clip.curves.items, own * sizeof *curves);
    memcpy(properties, clip->properties, own * sizeof *properties);
    count = own;
    for (size_t i = 0; i < own; i++)
        for (size_t j = 0; j < of_property[properties[i]].count; j++) {
            curves[count] = curves[i];
            curves[count].binding = of_property[properties[i]].items[j];
            properties[count] = bindings_add(&pile->controller->properties, curves[count].binding);
            count += !indices_contain((Indices){properties, count}, properties[count]);
        }
    clip->clip.curves.items = curves;
    clip->clip.curves.count = clip->clip.curves.capacity = count;
    clip->properties = properties;
}

void pile_add_followers(Pile *pile, const Followers *followers)
{
    if (!followers->leaders.count)
        return;
    const Bindings *properties = &pile->controller->properties;
    BindingList *of_property = NEW_ARRAY(pile->arena, BindingList, properties->count);
    for (size_t i = 0; i < followers->leaders.count; i++) {
        size_t property = bindings_find(properties, followers->leaders.items[i]);
        if (property != NONE)
            of_property[property] = followers->of_leader.items[i];
    }
    for (size_t i = 0; i < pile->clips.count; i++)
        follow_in_clip(pile, pile->clips.items[i], of_property);
}

void pile_drop(Pile *pile, const bool *goes)
{
    size_t kept = 0;
    for (size_t i = 0; i < pile->order.count; i++)
        if (!goes[pile->order.items[i]])
            pile->order.items[kept++] = pile->order.items[i];
    pile->order.count = kept;
}

typedef struct {
    double priority;
    size_t layer;
} Ranked;

static int compare_ranked(const void *a, const void *b)
{
    const Ranked *first = a, *second = b;
    int order = COMPARE(first->priority, second->priority);
    return order ? order : COMPARE(first->layer, second->layer);
}

void pile_sort(Pile *pile)
{
    LIST(Ranked) all = {0};
    for (size_t i = 0; i < pile->order.count; i++)
        APPEND(pile->arena, &all,
               (Ranked){pile->priorities.items[pile->order.items[i]], pile->order.items[i]});
    SORT(&all, compare_ranked);
    for (size_t i = 0; i < all.count; i++)
        pile->order.items[i] = all.items[i].layer;
}

size_t *pile_places(const Pile *pile)
{
    size_t *places = no_indices(pile->arena, pile->controller->layers.count);
    for (size_t i = 0; i < pile->order.count; i++)
        places[pile->order.items[i]] = i;
    return places;
}

/* For the parameters that were no Floats where these layers came from. */
static void convert_conditions(Pile *pile, const PiledController *source)
{
    Controller *to = pile->controller;
    const Controller *from = source->graft.from;
    double *least_true = NULL;
    for (size_t i = 0; i < from->parameters.count; i++) {
        int type = from->parameters.items[i].type;
        size_t now = source->graft.parameters[i];
        if (type == ANIMATOR_UNDECLARED || type == to->parameters.items[now].type)
            continue;
        least_true = least_true ? least_true : NEW_ARRAY(pile->arena, double, to->parameters.count);
        least_true[now] = LEAST_TRUE_WHOLE;
    }
    for (size_t i = 0; least_true && i < from->layers.count; i++)
        layer_convert_conditions(pile->arena, &to->layers.items[source->first_layer + i],
                                 least_true);
}

const Controller *pile_finish(Pile *pile, const size_t *fx_places, size_t fx_count)
{
    Controller *controller = pile->controller;
    for (size_t i = 0; i < pile->sources.count; i++)
        convert_conditions(pile, &pile->sources.items[i]);
    const size_t *places = pile_places(pile);
    Layer *layers = NEW_ARRAY(pile->arena, Layer, pile->order.count);
    for (size_t i = 0; i < pile->order.count; i++) {
        layers[i] = controller->layers.items[pile->order.items[i]];
        layers[i].synced_to = layers[i].synced_to == NONE ? NONE : places[layers[i].synced_to];
        redirect_layer_controls(&layers[i], fx_places, fx_count);
    }
    controller->layers.items = layers;
    controller->layers.count = controller->layers.capacity = pile->order.count;
    controller_sum_up(pile->arena, controller);
    return controller;
}
