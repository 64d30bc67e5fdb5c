#include "build/upload_checks.h"

#include "plan/stages.h"

enum { MOST_NAMED = 5 };

void check_upload(Arena *arena, Plan *plan, const Upload *uploaded)
{
    diagnostics_take(&plan->diagnostics, &uploaded->findings, SEVERITY_WARNING);
    if (!upload_is_exact(uploaded) && !diagnostics_find(&plan->diagnostics, "not-counted"))
        REPORT_NOTE(&plan->diagnostics, "not-counted",
                    key_span(plan->files.items[0].origin, "avatar"),
                    "the avatar's layers and synced bits are counted without %s",
                    text_enumerate(arena, uploaded->not_understood, MOST_NAMED))
            ->hint = "the SDK's build panel shows the final counts";
}
