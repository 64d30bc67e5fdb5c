/* The layer whose drivers apply the presets. */
#include "animator/motions.h"

#include "plan/settings.h"

void animator_add_preset_layer(Assembly *assembly)
{
    const Plan *plan = assembly->plan;
    const char *button = plan_preset_parameter(plan)->name;
    Layer *layer = layer_new(assembly, PRESET_LAYER);
    size_t idle = layer_add_state(assembly, layer, (LayerState){"Idle", .toggle = NONE});
    for (size_t i = 0; i < plan->presets.count; i++) {
        const Preset *preset = &plan->presets.items[i];
        LayerState state = {preset->spec->name.text, .toggle = NONE, .is_preset = true};
        for (size_t j = 0; j < preset->settings.count; j++) {
            PresetSetting setting = preset->settings.items[j];
            APPEND(assembly->arena, &state.driven,
                   (DrivenValue){toggle_parameter(plan, setting.toggle)->name,
                                 settings_driven_value(plan, setting)});
        }
        size_t held = layer_add_state(assembly, layer, state);
        double number = (double)i + 1;
        layer_add_transition(assembly, layer, idle, held, (Condition){WHEN_EQUAL, button, number});
        layer_add_transition(assembly, layer, held, idle,
                             (Condition){WHEN_NOT_EQUAL, button, number});
    }
}
