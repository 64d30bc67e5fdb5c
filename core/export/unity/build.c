#include "export/unity/build.h"

static void refuse_external_animations(Plan *plan)
{
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (toggle_is_enabled(toggle) && toggle->spec->externals.count)
            REPORT_ERROR(&plan->diagnostics, "unsupported",
                         key_span(toggle->spec->origin, "externalAnimations"),
                         "externalAnimations cannot be built yet")
                ->hint = "build this file with the YOTS plugin";
    }
}

BuildResult unity_build(Arena *arena, Plan *plan, const BuildRequest *request)
{
    BuildResult result = {0};
    refuse_external_animations(plan);
    if (diagnostics_have_errors(&plan->diagnostics))
        return result;
    AssetSource source = {plan, request->name ? request->name
                                              : default_build_name(arena, request->output)};
    result.failure = build_into_folder(arena, &source, request->output, &result.counts);
    if (!result.failure)
        result.summary = text_format(
            arena, "Built %zu layer%s into %s: %zu asset%s written, %zu unchanged, %zu removed.",
            plan->layer_count, plural(plan->layer_count), request->output, result.counts.written,
            plural(result.counts.written), result.counts.unchanged, result.counts.removed);
    return result;
}
