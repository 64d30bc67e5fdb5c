#include "commands.h"

#include "change/fix.h"
#include "config/document.h"
#include "plan/explain.h"
#include "plan/order/rivalry.h"

static void say_dependencies(Arena *arena, const Plan *after, const Fix *fix, bool pruned)
{
    for (size_t i = 0; i < fix->added.count; i++) {
        const Dependency *link = &fix->added.items[i];
        const char *winner = rivalry_describe_winner(arena, after, link);
        console_say(arena, "\"%s\" now depends on \"%s\".%s%s",
                    toggle_reference(after, link->toggle), toggle_reference(after, link->on),
                    winner ? " So " : "", winner ? winner : "");
    }
    for (size_t i = 0; i < fix->idle.count; i++)
        console_say(
            arena,
            pruned ? "\"%s\" no longer depends on \"%s\": they animate nothing in common."
                   : "\"%s\" depends on \"%s\", which costs a layer though they animate nothing in "
                     "common.",
            toggle_reference(after, fix->idle.items[i].toggle), fix->idle.items[i].node->string);
    if (fix->idle.count && !pruned)
        console_say(arena,
                    "With --prune, layered would take %zu layer%s, and no value would change.",
                    fix->layers_without_idle, plural(fix->layers_without_idle));
    if (fix->commas)
        console_say(arena, "%zu trailing comma%s removed.", fix->commas, plural(fix->commas));
}

int command_fix(Arena *arena, const Arguments *arguments)
{
    Document *document;
    Inputs inputs;
    Failure failure = inputs_load(arena, arguments, false, &inputs, &document);
    if (failure)
        return console_fail(arena, failure);
    const Plan *plan = plan_compile(arena, &inputs);
    if (!file_object(plan))
        return plan_report(arena, plan);

    bool prune = option_value(arguments, OPTION_PRUNE),
         dry_run = option_value(arguments, OPTION_DRY_RUN);
    Change change = change_begin(arena, plan);
    Fix fix;
    failure = fix_order(&change, prune, &fix);
    if (failure) {
        plan_report(arena, plan);
        console_say(arena, "Nothing was changed: %s.", failure_text(arena, failure));
        return STATUS_FAULTY_INPUT;
    }
    Splices splices = change_finish(&change);
    Inputs mended = change_inputs_after(arena, &inputs, splices);
    const Plan *after = forecast_build(arena, &mended).plan;
    const char *path = document_path(document);
    bool changed = document_apply(document, splices, "Fix");
    if (changed && dry_run)
        console_say_diff(arena, path,
                         diff_texts(arena, document_saved_text(document), document_text(document)));
    else if (changed && (failure = document_save(arena, document, path)))
        return console_fail(arena, failure);

    say_dependencies(arena, after, &fix, prune);
    console_say(arena, "%s %s: %s%s.",
                !changed  ? "Nothing to change in"
                : dry_run ? "A dry run, so nothing was written to"
                          : "Wrote",
                path, explain_layer_summary(arena, after),
                !fix.added.count ? ""
                : fix.is_minimal ? ", proven minimal"
                                 : ", not proven minimal");
    return diagnostics_have_errors(&after->diagnostics) ? plan_report(arena, after) : STATUS_FINE;
}
