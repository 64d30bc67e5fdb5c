#include "commands.h"

#include "build/verify.h"
#include "report/import_report.h"
#include "views/progress_line.h"

enum { MOST_SHOWN = 20 };

int command_verify(Arena *arena, const Arguments *arguments)
{
    Forecast forecast = forecast_load(arena, arguments);
    const Plan *plan = forecast.plan;
    if (!plan)
        return STATUS_CANNOT_RUN;
    Proof proof = {0};
    progress_line_start();
    Failure failure = diagnostics_have_errors(&plan->diagnostics)
                          ? NULL
                          : verify_forecast(arena, &forecast, &proof);
    progress_line_stop();
    if (failure) {
        plan_report(arena, plan);
        return console_fail(arena, failure);
    }

    bool has_errors = diagnostics_have_errors(&plan->diagnostics);
    size_t count = proof.mismatches.count;
    int status = has_errors || count ? STATUS_FAULTY_INPUT : STATUS_FINE;
    if (option_value(arguments, OPTION_JSON)) {
        console_say_bytes(verify_as_json(arena, plan, &proof));
        return status;
    }
    plan_report(arena, plan);
    if (has_errors) {
        console_say(arena, "Nothing was compared: mend the errors first.");
        return status;
    }
    for (size_t i = 0; i < LESSER(count, MOST_SHOWN); i++)
        console_say(arena, "%s", proof_describe(arena, &proof.mismatches.items[i]));
    for (size_t i = 0; i < proof.menu_changes.count; i++)
        console_say(arena, "%s", proof.menu_changes.items[i]);
    console_say(arena, "%s", proof_summary(arena, &proof));
    if (count)
        console_say(arena, "%zu differ%s%s.", count, count == 1 ? "s" : "",
                    count > MOST_SHOWN ? "; --json lists them all" : "");
    else
        console_say(arena, "OK: the build shows what the avatar's own FX shows.");
    return status;
}
