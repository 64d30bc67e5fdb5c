#include "commands.h"

#include "export/json_reports.h"
#include "plan/evaluate.h"

int command_eval(Arena *arena, const Arguments *arguments)
{
    const Plan *plan = plan_load(arena, arguments);
    if (!plan)
        return STATUS_CANNOT_RUN;
    int status = plan_report(arena, plan);
    if (status != STATUS_FINE)
        return status;
    Settings settings = default_settings(arena, plan);
    Strings assignments = arguments->values[OPTION_SET];
    Failure failure = NULL;
    for (size_t i = 0; i < assignments.count && !failure; i++)
        failure = assign_setting(arena, plan, settings, assignments.items[i]);
    if (failure)
        return give_up(arena, "%s", failure);

    if (option_value(arguments, OPTION_JSON)) {
        say_bytes(values_as_json(arena, plan, settings));
        return status;
    }
    for (size_t i = 0; i < plan->properties.count; i++) {
        const Property *property = &plan->properties.items[i];
        Outcome outcome = evaluate_property(plan, settings, i);
        say(arena, "%s = %s  (%s)", property_label(arena, property),
            value_text(arena, plan, property, outcome.value),
            toggle_reference(plan, outcome.toggle));
    }
    return status;
}
