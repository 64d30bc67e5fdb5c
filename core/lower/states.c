/* The pieces of a layer. */
#include "lower/assembly.h"
#include "unity/write/identity.h"

#include <inttypes.h>

Layer *layer_new(Assembly *assembly, const char *name)
{
    const char *suffix = assembly->adaptation.layer_suffix;
    Layer layer = {suffix ? text_format(assembly->arena, "%s%s", name, suffix) : name, .weight = 1,
                   .synced_to = NONE, .from.owner = our_owner};
    APPEND(assembly->arena, &layer.machines,
           (Machine){NONE, 0, .name = name, assembly_object_id(assembly, "machine", name)});
    APPEND(assembly->arena, &assembly->fx->layers, layer);
    assembly->state_names = (Map){.arena = assembly->scratch};
    return &LAST(&assembly->fx->layers);
}

/* Unity takes a dot or a slash for a path, and confuses two states of one name. */
static const char *state_name(Assembly *assembly, const char *wanted)
{
    Arena *arena = assembly->arena;
    const char *plain = text_replace(arena, text_replace(arena, wanted, '.', '_'), '/', '_'),
               *name = plain;
    for (size_t number = 2; !map_add(&assembly->state_names, name); number++)
        name = text_format(arena, "%s %zu", plain, number);
    return name;
}

size_t layer_add_state(Assembly *assembly, Layer *layer, const char *name, const Motion *clip,
                       bool is_preset)
{
    const char *machine = layer->machines.items[0].name;
    State state = {state_name(assembly, name),
                   .motion = clip,
                   .speed = 1,
                   .speed_parameter = NONE,
                   .time_parameter = NONE,
                   .writes_defaults = !assembly->adaptation.defaults_off};
    state.id = !layer->states.count ? assembly_object_id(assembly, "state", machine)
               : is_preset          ? assembly_object_id(assembly, "preset", name)
                                    : assembly_object_id(assembly, machine, state.name);
    state.driver_id = is_preset ? assembly_object_id(assembly, "driver", name) : 0;
    APPEND(assembly->arena, &layer->states, state);
    return layer->states.count - 1;
}

void layer_add_tree(Assembly *assembly, const Motion *tree)
{
    Layer *layer = layer_new(assembly, tree->name);
    /* The ending keeps other tools from switching Write Defaults off, which breaks the tree. */
    layer_add_state(assembly, layer, text_format(assembly->arena, "%s (WD On)", tree->name), tree,
                    false);
    layer->states.items[0].writes_defaults = true;
}

void state_drive(Assembly *assembly, State *state, size_t parameter, double value)
{
    if (!state->driver_id)
        state->driver_id =
            file_id_for("state driver", text_format(assembly->scratch, "%" PRId64, state->id));
    APPEND(assembly->arena, &state->actions,
           (Behaviour){DOES_SET, parameter, NONE, value, .is_local = true});
}

Transition *layer_add_transition(Assembly *assembly, Layer *layer, size_t from, size_t to,
                                 Condition condition)
{
    Transition transition = {.state = to, .machine = NONE, .has_fixed_duration = true};
    APPEND(assembly->arena, &transition.conditions, condition);
    APPEND(assembly->arena, &layer->states.items[from].transitions, transition);
    return &LAST(&layer->states.items[from].transitions);
}
