/* The layer whose drivers keep the members of each group of Bools exclusive.
 *
 * Two Bools that are on do not tell which came last, so each group remembers its member in a
 * parameter. One that is on and not remembered is new, and wins. Idle serves one group at a time;
 * the conditions of the others hold until their turn. A state is left only if the memory is set,
 * so other players, for whom no driver runs, rest in the first one that they enter. */
#include "lower/assembly.h"

enum { IDLE };

static Condition bool_is(size_t parameter, bool on)
{
    return (Condition){on ? WHEN_GREATER : WHEN_LESS, lowered_parameter(parameter), 0.5};
}

static size_t add_winning_state(Assembly *assembly, Layer *layer, const BoolGroup *group,
                                size_t memory, size_t place)
{
    const Plan *plan = assembly->plan;
    size_t toggle = plan->parameters.items[group->parameters.items[place]].toggles.items[0];
    const char *name = text_format(assembly->arena, "%s %s", group->spec->name.text,
                                   plan->toggles.items[toggle].name);
    size_t index = layer_add_state(assembly, layer, name, NULL, false);
    for (size_t i = 0; i < group->parameters.count; i++)
        state_drive(assembly, &LAST(&layer->states), lowered_parameter(group->parameters.items[i]),
                    i == place);
    state_drive(assembly, &LAST(&layer->states), memory, (double)place + 1);
    layer_add_transition(assembly, layer, index, IDLE, (Condition){WHEN_GREATER, memory, 0.5});
    return index;
}

static void add_member(Assembly *assembly, Layer *layer, const BoolGroup *group, size_t memory,
                       size_t place)
{
    size_t parameter = group->parameters.items[place],
           state = add_winning_state(assembly, layer, group, memory, place);
    Condition not_remembered[] = {{WHEN_LESS, memory, (double)place + 0.5},
                                  {WHEN_GREATER, memory, (double)place + 1.5}};
    for (size_t i = 0; i < COUNT_OF(not_remembered); i++) {
        Transition *is_new =
            layer_add_transition(assembly, layer, IDLE, state, bool_is(parameter, true));
        APPEND(assembly->arena, &is_new->conditions, not_remembered[i]);
    }
    if (group->spec->allows_none || parameter != group->usual)
        return;
    Transition *all_off =
        layer_add_transition(assembly, layer, IDLE, state, bool_is(parameter, false));
    for (size_t i = 0; i < group->parameters.count; i++)
        if (i != place)
            APPEND(assembly->arena, &all_off->conditions,
                   bool_is(group->parameters.items[i], false));
}

void assembly_add_group_layer(Assembly *assembly)
{
    const Plan *plan = assembly->plan;
    Layer *layer = layer_new(assembly, GROUP_LAYER);
    layer_add_state(assembly, layer, "Idle", NULL, false);
    for (size_t i = 0; i < plan->bool_groups.count; i++) /* of several new ones, the last wins */
        for (size_t place = plan->bool_groups.items[i]->parameters.count; place-- > 0;)
            add_member(assembly, layer, plan->bool_groups.items[i], assembly->first_memory + i,
                       place);
}
