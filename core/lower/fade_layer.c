/* The layer of one fade. Off and On each hold the fade's Float at one end, and the transitions
 * between them take the time. Start is left at once, so nothing fades on loading. */
#include "lower/motions.h"

#include "plan/settings.h"
#include "unity/clip.h"

enum { START, OFF, ON };

static const Motion *holding_clip(Assembly *assembly, size_t toggle, const Property *fade, bool on)
{
    const char *name =
        text_format(assembly->arena, "%s_Fade_%s", assembly->plan->toggles.items[toggle].full_name,
                    on ? "On" : "Off");
    Motion *clip = motion_new(assembly, MOTION_CLIP, name, toggle);
    APPEND(assembly->arena, &clip->curves, (Curve){fade, on});
    return clip;
}

/* The toggle is on while its parameter is nearest to its number, which for a Bool is 1. Any value
 * above the highest number counts as that. */
static void add_way(Assembly *assembly, Layer *layer, size_t from, size_t to)
{
    const Toggle *toggle = layer->fading;
    const Parameter *parameter = &assembly->plan->parameters.items[toggle->parameter];
    double number = parameter->is_group ? toggle->member_value : 1;
    bool has_higher = parameter->is_group && number < parameter->highest_member;
    Condition below = {to == ON ? WHEN_GREATER : WHEN_LESS, parameter->name, number - 0.5},
              above = {to == ON ? WHEN_LESS : WHEN_GREATER, parameter->name, number + 0.5};
    double seconds = from == START ? 0 : toggle->spec->fade_seconds;
    Transition *way = layer_add_transition(assembly, layer, from, to, below);
    way->seconds = seconds;
    if (has_higher && to == ON)
        APPEND(assembly->arena, &way->conditions, above);
    else if (has_higher)
        layer_add_transition(assembly, layer, from, to, above)->seconds = seconds;
}

static void add_fade_layer(Assembly *assembly, size_t number, bool starts_on)
{
    size_t index = assembly->plan->fading.items[number];
    Layer *layer = layer_new(assembly, text_format(assembly->arena, FADE_LAYER "%02zu", number));
    layer->fading = &assembly->plan->toggles.items[index];
    Property *fade = NEW(assembly->arena, Property);
    *fade = (Property){{"", layer->fading->fade, CLASS_ANIMATOR}, .stack = NONE};
    const Motion *off = holding_clip(assembly, index, fade, false),
                 *on = holding_clip(assembly, index, fade, true);
    layer_add_state(assembly, layer, (LayerState){"Start", starts_on ? on : off, index});
    layer_add_state(assembly, layer, (LayerState){"Off", off, index});
    layer_add_state(assembly, layer, (LayerState){"On", on, index});
    add_way(assembly, layer, START, OFF);
    add_way(assembly, layer, START, ON);
    add_way(assembly, layer, OFF, ON);
    add_way(assembly, layer, ON, OFF);
}

void animator_add_fade_layers(Assembly *assembly)
{
    const Plan *plan = assembly->plan;
    Settings defaults = settings_default(assembly->scratch, plan);
    for (size_t i = 0; i < plan->fading.count; i++)
        add_fade_layer(assembly, i, settings_of_toggle(plan, defaults, plan->fading.items[i]) > 0);
}
