/* The layer of one fade. Off and On each hold the fade's Float at one end, and the transitions
 * between them take the time. Start is left at once, so nothing fades on loading. */
#include "lower/assembly.h"

#include "unity/clip.h"

enum { START, OFF, ON };

size_t assembly_toggle_input(const Assembly *assembly, size_t toggle)
{
    const Plan *plan = assembly->plan;
    const size_t *place = plan->toggles.items[toggle].fade
                              ? bsearch(&toggle, plan->fading.items, plan->fading.count,
                                        sizeof toggle, compare_indices)
                              : NULL;
    return place ? assembly->first_fade + (size_t)(place - plan->fading.items)
                 : lowered_parameter(plan->toggles.items[toggle].parameter);
}

const Toggle *lowered_layer_fade(const Plan *plan, const Layer *layer)
{
    const Motion *start = layer->states.items[START].motion;
    return start && start->plays == PLAYS_CLIP ? &plan->toggles.items[start->toggle] : NULL;
}

static const Motion *holding_clip(Assembly *assembly, size_t toggle, bool on)
{
    Arena *arena = assembly->arena;
    const char *name = text_format(
        arena, "%s_Fade_%s", assembly->plan->toggles.items[toggle].full_name, on ? "On" : "Off");
    Binding fade = {"",
                    assembly->fx->parameters.items[assembly_toggle_input(assembly, toggle)].name,
                    CLASS_ANIMATOR};
    Motion *clip = motion_new(assembly, PLAYS_CLIP, name, toggle);
    APPEND(arena, &clip->clip.curves, curve_holding(arena, fade, on, NULL));
    controller_bind_clip(assembly->fx, clip);
    return clip;
}

/* The toggle is on while its parameter is nearest to its number, which for a Bool is 1. Any value
 * above the highest number counts as that. */
static void add_way(Assembly *assembly, Layer *layer, size_t from, size_t to)
{
    const Toggle *toggle = lowered_layer_fade(assembly->plan, layer);
    const Parameter *parameter = &assembly->plan->parameters.items[toggle->parameter];
    double number = parameter->is_group ? toggle->member_value : 1;
    bool has_higher = parameter->is_group && number < parameter->highest_member;
    Condition below = {to == ON ? WHEN_GREATER : WHEN_LESS, lowered_parameter(toggle->parameter),
                       number - 0.5},
              above = {to == ON ? WHEN_LESS : WHEN_GREATER, lowered_parameter(toggle->parameter),
                       number + 0.5};
    double seconds = from == START ? 0 : toggle->spec->fade_seconds;
    Transition *way = layer_add_transition(assembly, layer, from, to, below);
    way->duration = seconds;
    if (has_higher && to == ON)
        APPEND(assembly->arena, &way->conditions, above);
    else if (has_higher)
        layer_add_transition(assembly, layer, from, to, above)->duration = seconds;
}

static void add_fade_layer(Assembly *assembly, size_t number)
{
    size_t index = assembly->plan->fading.items[number];
    Layer *layer = layer_new(assembly, text_format(assembly->arena, FADE_LAYER "%02zu", number));
    bool starts_on =
        assembly->fx->parameters.items[assembly->first_fade + number].default_value > 0;
    const Motion *off = holding_clip(assembly, index, false),
                 *on = holding_clip(assembly, index, true);
    layer_add_state(assembly, layer, "Start", starts_on ? on : off, false);
    layer_add_state(assembly, layer, "Off", off, false);
    layer_add_state(assembly, layer, "On", on, false);
    add_way(assembly, layer, START, OFF);
    add_way(assembly, layer, START, ON);
    add_way(assembly, layer, OFF, ON);
    add_way(assembly, layer, ON, OFF);
}

void assembly_add_fade_layers(Assembly *assembly)
{
    for (size_t i = 0; i < assembly->plan->fading.count; i++)
        add_fade_layer(assembly, i);
}
