#include "commands.h"

#include "export/json_reports.h"

static void say_summary(Arena *arena, const Plan *plan)
{
    size_t errors = plan->diagnostics.counts[SEVERITY_ERROR],
           warnings = plan->diagnostics.counts[SEVERITY_WARNING];
    if (errors)
        say(arena, "%zu error%s, %zu warning%s", errors, plural(errors), warnings,
            plural(warnings));
    else
        say(arena, "OK: %zu layer%s, %zu of %d synced bits, %zu warning%s", plan->layer_count,
            plural(plan->layer_count), plan->synced_bits, SYNCED_BIT_BUDGET, warnings,
            plural(warnings));
}

int command_check(Arena *arena, const Arguments *arguments)
{
    Plan *plan = plan_load(arena, arguments);
    if (!plan)
        return STATUS_CANNOT_RUN;
    if (option_value(arguments, OPTION_JSON)) {
        say_bytes(check_as_json(arena, plan));
    } else {
        print_diagnostics(arena, &plan->diagnostics);
        say_summary(arena, plan);
    }
    return diagnostics_have_errors(&plan->diagnostics) ? STATUS_FAULTY_INPUT : STATUS_FINE;
}
