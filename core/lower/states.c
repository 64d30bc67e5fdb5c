/* The pieces of a layer of states. */
#include "lower/motions.h"

Layer *layer_new(Assembly *assembly, const char *name)
{
    APPEND(assembly->arena, &assembly->animator->layers, (Layer){name});
    return &LAST(&assembly->animator->layers);
}

size_t layer_add_state(Assembly *assembly, Layer *layer, LayerState state)
{
    APPEND(assembly->arena, &layer->states, state);
    return layer->states.count - 1;
}

Transition *layer_add_transition(Assembly *assembly, Layer *layer, size_t from, size_t to,
                                 Condition condition)
{
    Transition transition = {to};
    APPEND(assembly->arena, &transition.conditions, condition);
    APPEND(assembly->arena, &layer->states.items[from].transitions, transition);
    return &LAST(&layer->states.items[from].transitions);
}
