/* The layer whose drivers apply the presets. */
#include "lower/motions.h"

#include "plan/settings.h"

enum { IDLE };

/* A parameter that the file names is a Float here, as the toggles' are, whatever VRChat makes it.
 */
static void follow_button(Assembly *assembly, Layer *layer, const Preset *preset, size_t held)
{
    const Parameter *button = &assembly->plan->parameters.items[preset->button];
    const char *name = button->name;
    double number = preset->number;
    if (button->is_presets_own) {
        layer_add_transition(assembly, layer, IDLE, held, (Condition){WHEN_EQUAL, name, number});
        layer_add_transition(assembly, layer, held, IDLE,
                             (Condition){WHEN_NOT_EQUAL, name, number});
        return;
    }
    Transition *press = layer_add_transition(assembly, layer, IDLE, held,
                                             (Condition){WHEN_GREATER, name, number - 0.5});
    layer_add_transition(assembly, layer, held, IDLE, (Condition){WHEN_LESS, name, number - 0.5});
    if (button->type == PARAMETER_BOOL)
        return;
    APPEND(assembly->arena, &press->conditions, (Condition){WHEN_LESS, name, number + 0.5});
    layer_add_transition(assembly, layer, held, IDLE,
                         (Condition){WHEN_GREATER, name, number + 0.5});
}

void animator_add_preset_layer(Assembly *assembly)
{
    const Plan *plan = assembly->plan;
    Layer *layer = layer_new(assembly, PRESET_LAYER);
    layer_add_state(assembly, layer, (LayerState){"Idle", .toggle = NONE});
    for (size_t i = 0; i < plan->presets.count; i++) {
        const Preset *preset = &plan->presets.items[i];
        LayerState state = {preset->spec->name.text, .toggle = NONE, .is_preset = true};
        for (size_t j = 0; j < preset->settings.count; j++) {
            PresetSetting setting = preset->settings.items[j];
            APPEND(assembly->arena, &state.driven,
                   (DrivenValue){toggle_parameter(plan, setting.toggle)->name,
                                 settings_driven_value(plan, setting)});
        }
        follow_button(assembly, layer, preset, layer_add_state(assembly, layer, state));
    }
}
