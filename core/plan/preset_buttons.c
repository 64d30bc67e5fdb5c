#include "plan/preset_buttons.h"

#include "plan/parameter_names.h"

#include <math.h>

static void claim(Plan *plan, Preset *preset, Parameter parameter, double number)
{
    preset->number = number;
    preset->button = map_claim(&plan->parameter_of_name, parameter.name, plan->parameters.count);
    if (preset->button == plan->parameters.count)
        APPEND(plan->arena, &plan->parameters, parameter);
}

static void assign_named(Plan *plan, Preset *preset, Map *taken)
{
    const PresetSpec *spec = preset->spec;
    const char *name = spec->parameter_name.text;
    bool is_int = !isnan(spec->parameter_value);
    Parameter own = {.name = name, .type = is_int ? PARAMETER_INT : PARAMETER_BOOL};
    claim(plan, preset, own, is_int ? spec->parameter_value : 1);

    const Parameter *shared = &plan->parameters.items[preset->button];
    if (preset->number != floor(preset->number))
        REPORT_ERROR(&plan->diagnostics, "bad-value", key_span(spec->origin, "parameterValue"),
                     "an Int cannot hold %g", preset->number)
            ->hint = "write a whole number from 1 to 255";
    else if (shared->toggles.count || shared->type != own.type || parameter_is_reserved(name) ||
             !map_add(taken, text_format(plan->arena, "%g %s", preset->number, name)))
        REPORT_ERROR(&plan->diagnostics, "parameter-clash",
                     name_span(spec->origin, spec->parameter_name),
                     "the preset \"%s\" cannot have the parameter \"%s\", which is in use",
                     spec->name.text, name)
            ->hint = "choose another parameterName; presets share one if each has a parameterValue "
                     "of its own";
}

void presets_assign_buttons(Plan *plan)
{
    Map taken = {.arena = plan->arena};
    for (size_t i = 0; i < plan->presets.count; i++) {
        Preset *preset = &plan->presets.items[i];
        const PresetSpec *spec = preset->spec;
        if (text_is_set(spec->parameter_name.text)) {
            assign_named(plan, preset, &taken);
            continue;
        }
        claim(plan, preset,
              (Parameter){.name = PRESET_PARAMETER, .type = PARAMETER_INT, .is_presets_own = true},
              (double)i + 1);
        if (!isnan(spec->parameter_value))
            REPORT_WARNING(
                &plan->diagnostics, "bad-value", key_span(spec->origin, "parameterValue"),
                "this parameterValue has no effect: \"%s\" has no parameterName", spec->name.text)
                ->hint = "set its parameterName, or remove this key";
    }
}
