/* Ties each diagnostic to a toggle, so that the panes can mark it. */
#include "plan/stages.h"

static int compare_with_toggle(const void *span, const void *toggle)
{
    size_t at = ((const Span *)span)->start;
    const Json *object = ((const ToggleSpec *)toggle)->origin.object;
    return at < object->start ? -1 : at >= object->end;
}

/* A diagnostic that names no toggle is about the one in whose text it stands. */
static void attribute_diagnostics(Plan *plan)
{
    size_t first = 0;
    for (size_t i = 0; i < plan->files.count; i++) {
        const FileSpec *file = &plan->files.items[i];
        for (size_t j = 0; j < plan->diagnostics.all.count && file->toggles.count; j++) {
            Diagnostic *diagnostic = plan->diagnostics.all.items[j];
            if (diagnostic->toggles.count || diagnostic->span.source != file->origin.source)
                continue;
            const ToggleSpec *spec =
                bsearch(&diagnostic->span, file->toggles.items, file->toggles.count, sizeof *spec,
                        compare_with_toggle);
            size_t toggle = spec ? first + (size_t)(spec - file->toggles.items) : NONE;
            if (toggle < LESSER(plan->toggles.count, MOST_TOGGLES))
                plan_about(plan, toggle, diagnostic);
        }
        first += file->toggles.count;
    }
}

void stage_settle_diagnostics(Plan *plan)
{
    attribute_diagnostics(plan);
    diagnostics_sort(&plan->diagnostics);
}
