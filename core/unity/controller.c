/* Facts about a controller. Each is worked out here alone. */
#include "unity/controller.h"

#include "unity/read/damage.h"

size_t controller_find_layer(const Controller *controller, const char *name)
{
    for (size_t i = 0; i < controller->layers.count; i++)
        if (text_equal(controller->layers.items[i].name, name))
            return i;
    return NONE;
}

size_t controller_animated_parameter(const Controller *controller, size_t property)
{
    Binding binding = controller->properties.items[property];
    return binding_is_on_animator(binding)
               ? map_get(&controller->parameter_of_name, binding.attribute)
               : NONE;
}

const char **controller_weighings(Arena *arena, const Controller *controller)
{
    size_t count = controller->layers.count;
    const char **texts = NEW_ARRAY(arena, const char *, count);
    for (size_t i = 0; i < count; i++)
        texts[i] = "";
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < controller->layers.items[i].states.count; j++) {
            Behaviours actions = controller->layers.items[i].states.items[j].actions;
            for (size_t k = 0; k < actions.count; k++) {
                size_t target = actions.items[k].target;
                if (actions.items[k].does == DOES_LAYER_WEIGHT && target < count)
                    texts[target] = text_format(arena, "%s%zu %zu %g;", texts[target], i, j,
                                                actions.items[k].value);
            }
        }
    return texts;
}

size_t layer_states_without_defaults(const Layer *layer)
{
    size_t count = 0;
    for (size_t i = 0; i < layer->states.count; i++)
        count += !layer->states.items[i].writes_defaults;
    return count;
}

Failure layer_damage(Arena *arena, const Controller *controller, const Layer *layer)
{
    if (layer->lost_object)
        return damage_of_reference(arena, controller->file, layer->lost_object);
    return layer->unknown ? layer->unknown->referent.failure : NULL;
}

const Motion *layer_direct_tree(const Layer *layer)
{
    const Motion *motion = layer->states.count == 1 ? layer->states.items[0].motion : NULL;
    return motion && motion->plays == PLAYS_DIRECT ? motion : NULL;
}

DefaultsVotes layer_defaults_votes(const Layer *layer)
{
    DefaultsVotes votes = {0};
    for (size_t i = 0; i < layer->states.count && !layer->is_additive; i++) {
        const State *state = &layer->states.items[i];
        if (!state->motion || state->motion->plays != PLAYS_DIRECT)
            *(state->writes_defaults ? &votes.on : &votes.off) += 1;
    }
    return votes;
}

bool layer_mask_may_block(const Layer *layer, Binding binding)
{
    const Referent *mask = &layer->mask;
    return binding_can_be_masked(binding) &&
           (mask->failure ||
            (mask->object && json_first(json_member(mask->object->fields, "m_Elements"))));
}

DefaultsVotes controller_defaults_votes(const Controller *controller)
{
    DefaultsVotes all = {0};
    for (size_t i = 0; i < controller->layers.count; i++) {
        DefaultsVotes votes = layer_defaults_votes(&controller->layers.items[i]);
        all = (DefaultsVotes){all.on + votes.on, all.off + votes.off};
    }
    return all;
}
