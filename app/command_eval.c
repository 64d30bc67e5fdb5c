#include "commands.h"

#include "plan/evaluate.h"
#include "report/json_reports.h"

static int refuse_preset(Arena *arena, const Plan *plan, const char *name)
{
    Strings names = {0};
    for (size_t i = 0; i < plan->presets.count; i++)
        APPEND(arena, &names, plan->presets.items[i].spec->name.text);
    return console_give_up(arena, "there is no preset \"%s\"; the file has %s", name,
                           names.count ? text_join(arena, names, ", ") : "none");
}

int command_eval(Arena *arena, const Arguments *arguments)
{
    int status;
    const Plan *plan = plan_load_sound(arena, arguments, &status);
    if (!plan)
        return status;
    Settings settings = settings_default(arena, plan);
    Strings presets = arguments->values[OPTION_PRESET], assignments = arguments->values[OPTION_SET];
    for (size_t i = 0; i < presets.count; i++) {
        const Preset *preset = plan_find_preset(plan, presets.items[i]);
        if (!preset)
            return refuse_preset(arena, plan, presets.items[i]);
        settings_apply_preset(plan, settings, preset);
    }
    Failure failure = NULL;
    for (size_t i = 0; i < assignments.count && !failure; i++)
        failure = settings_assign(arena, plan, settings, assignments.items[i]);
    if (failure)
        return console_fail(arena, failure);

    if (option_value(arguments, OPTION_JSON)) {
        console_say_bytes(values_as_json(arena, plan, settings));
        return status;
    }
    for (size_t i = 0; i < plan->properties.count; i++) {
        const Property *property = &plan->properties.items[i];
        Outcome outcome = evaluate_property(plan, settings, i);
        console_say(arena, "%s = %s  (%s)", binding_label(arena, property->binding),
                    outcome_text(arena, plan, i, outcome), toggle_reference(plan, outcome.toggle));
    }
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const char *hold = settings_hold_text(arena, plan, settings, i);
        if (hold)
            console_say(arena, "%s", hold);
    }
    return status;
}
