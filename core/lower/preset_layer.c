/* The layer whose drivers apply the presets. */
#include "lower/assembly.h"

#include "plan/settings.h"

enum { IDLE };

/* A parameter that the file names is a Float here, as the toggles' are, whatever VRChat makes it.
 */
static void follow_button(Assembly *assembly, Layer *layer, const Preset *preset, size_t held)
{
    const Parameter *button = &assembly->plan->parameters.items[preset->button];
    size_t held_by = lowered_parameter(preset->button);
    double number = preset->number;
    if (button->is_presets_own) {
        layer_add_transition(assembly, layer, IDLE, held, (Condition){WHEN_EQUAL, held_by, number});
        layer_add_transition(assembly, layer, held, IDLE,
                             (Condition){WHEN_NOT_EQUAL, held_by, number});
        return;
    }
    Transition *press = layer_add_transition(assembly, layer, IDLE, held,
                                             (Condition){WHEN_GREATER, held_by, number - 0.5});
    layer_add_transition(assembly, layer, held, IDLE,
                         (Condition){WHEN_LESS, held_by, number - 0.5});
    if (button->type == PARAMETER_BOOL)
        return;
    APPEND(assembly->arena, &press->conditions, (Condition){WHEN_LESS, held_by, number + 0.5});
    layer_add_transition(assembly, layer, held, IDLE,
                         (Condition){WHEN_GREATER, held_by, number + 0.5});
}

void assembly_add_preset_layer(Assembly *assembly)
{
    const Plan *plan = assembly->plan;
    Layer *layer = layer_new(assembly, PRESET_LAYER);
    layer_add_state(assembly, layer, "Idle", NULL, false);
    for (size_t i = 0; i < plan->presets.count; i++) {
        const Preset *preset = &plan->presets.items[i];
        size_t held = layer_add_state(assembly, layer, preset->spec->name.text, NULL, true);
        for (size_t j = 0; j < preset->settings.count; j++) {
            PresetSetting setting = preset->settings.items[j];
            state_drive(assembly, &layer->states.items[held],
                        lowered_parameter(plan->toggles.items[setting.toggle].parameter),
                        settings_driven_value(plan, setting));
        }
        follow_button(assembly, layer, preset, held);
    }
}
