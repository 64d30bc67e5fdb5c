#include "commands.h"

#include "plan/checks/group_storage.h"
#include "plan/checks/layer_count.h"
#include "plan/checks/plugin.h"
#include "plan/explain.h"
#include "report/json_reports.h"
#include "report/upload_report.h"

static void say_summary(Arena *arena, const Forecast *forecast, bool fails)
{
    const Plan *plan = forecast->plan;
    size_t errors = plan->diagnostics.counts[SEVERITY_ERROR],
           warnings = plan->diagnostics.counts[SEVERITY_WARNING];
    if (fails)
        console_say(arena, "%zu error%s, %zu warning%s", errors, plural(errors), warnings,
                    plural(warnings));
    else if (forecast->merged)
        console_say(
            arena,
            "OK: %s; the whole avatar has %zu layer%s and %zu of %d synced bits%s; %zu warning%s",
            explain_layer_summary(arena, plan), forecast->layers, plural(forecast->layers),
            forecast->synced_bits, SYNCED_BIT_BUDGET, upload_own_count_suffix(forecast->uploaded),
            warnings, plural(warnings));
    else
        console_say(arena, "OK: %s, %zu of %d synced bits, %zu warning%s",
                    explain_layer_summary(arena, plan), plan->synced_bits, SYNCED_BIT_BUDGET,
                    warnings, plural(warnings));
    if (upload_has_addons(forecast->uploaded))
        console_say_lines(arena, upload_summary_lines(arena, forecast->uploaded));
}

int command_check(Arena *arena, const Arguments *arguments)
{
    const char *limit = option_value(arguments, OPTION_MAX_LAYERS);
    if (limit && limit[strspn(limit, "0123456789")])
        return console_give_up(arena, "--max-layers needs a whole number, not \"%s\"", limit);
    Forecast forecast = forecast_load(arena, arguments);
    Plan *plan = forecast.plan;
    if (!plan)
        return STATUS_CANNOT_RUN;
    group_storage_note_cheaper(plan);
    if (option_value(arguments, OPTION_PLUGIN))
        plugin_report_differences(plan);
    if (limit)
        layer_count_enforce(plan, strtoul(limit, NULL, 10));
    bool fails =
        diagnostics_have_errors(&plan->diagnostics) ||
        (option_value(arguments, OPTION_STRICT) && plan->diagnostics.counts[SEVERITY_WARNING]);
    if (option_value(arguments, OPTION_JSON)) {
        console_say_bytes(check_as_json(arena, &forecast));
    } else {
        console_report(arena, &plan->diagnostics);
        say_summary(arena, &forecast, fails);
    }
    return fails ? STATUS_FAULTY_INPUT : STATUS_FINE;
}
