/* `verify`, on the text as it stands. */
#include "editor/actions.h"

#include "build/verify.h"
#include "plan/compile.h"
#include "views/report_view.h"

static void add_proof(Rows *rows, const Proof *proof)
{
    size_t count = proof->mismatches.count;
    if (count)
        report_add_paragraph(rows, STYLE_WARNING,
                             text_format(rows->arena,
                                         "%zu differ%s from the avatar's own FX. After an edit, "
                                         "that is what the edit changed.",
                                         count, count == 1 ? "s" : ""));
    else
        report_add_paragraph(rows, STYLE_GOOD, "The build shows what the avatar's own FX shows.");
    rows_add_wrapped(rows, STYLE_PLAIN, proof_summary(rows->arena, proof), dialog_width());
    for (size_t i = 0; i < count; i++)
        report_add_paragraph(rows, STYLE_PLAIN,
                             proof_describe(rows->arena, &proof->mismatches.items[i]));
    for (size_t i = 0; i < proof->menu_changes.count; i++)
        report_add_paragraph(rows, STYLE_PLAIN, proof->menu_changes.items[i]);
}

void verify_against_avatar(Editor *editor)
{
    if (!editor->forecast.merged) {
        editor_say(editor, STYLE_WARNING,
                   "Not possible: set \"avatar\" to a prefab or a scene first; press o.");
        return;
    }
    Arena *arena = editor->scratch;
    editor_say(editor, STYLE_PLAIN, "Verifying...");
    terminal_draw(editor->terminal);
    Forecast forecast = forecast_build(arena, &editor->inputs); /* the proof may add diagnostics */
    const Plan *plan = forecast.plan;

    Proof proof = {0};
    Failure failure = diagnostics_have_errors(&plan->diagnostics)
                          ? NULL
                          : verify_forecast(arena, &forecast, &proof);
    if (!failure && diagnostics_have_errors(&plan->diagnostics))
        failure = fail(editor->scratch, NO_HINT, "Nothing was compared: mend the errors first.");

    Rows rows = {.arena = arena};
    if (failure)
        report_add_paragraph(&rows, STYLE_ERROR, failure_text(arena, failure));
    else
        add_proof(&rows, &proof);
    report_add_findings(&rows, &plan->diagnostics, &editor->plan->diagnostics);
    const char *outcome = failure                  ? "Not verified"
                          : proof.mismatches.count ? "The build differs"
                                                   : "Verified";
    editor_say(editor, failure || proof.mismatches.count ? STYLE_WARNING : STYLE_GOOD, "%s.",
               outcome);
    dialog_show(editor->terminal, outcome, &rows, NULL);
}
