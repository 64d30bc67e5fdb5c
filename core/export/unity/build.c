#include "export/unity/build.h"

#include "base/path.h"
#include "export/unity/merge.h"
#include "export/unity/package.h"
#include "plan/explain.h"

static Failure write_out(Arena *arena, const AssetSource *source, const char *output,
                         Strings *report)
{
    size_t layers = source->plan->layer_count;
    const char *built =
        text_format(arena, "Built %zu layer%s into %s", layers, plural(layers), output);
    if (strcasecmp(path_extension(output), ".unitypackage") == 0) {
        APPEND(arena, report,
               text_format(arena, "%s. Double-click it to import it as %s.", built,
                           package_folder(arena, source->name)));
        return package_build(arena, source, output);
    }
    BuildCounts counts;
    Failure failure = folder_build(arena, source, output, &counts);
    APPEND(arena, report,
           text_format(arena, "%s: %zu asset%s written, %zu unchanged, %zu removed.", built,
                       counts.written, plural(counts.written), counts.unchanged, counts.removed));
    if (counts.outdated_copies)
        APPEND(
            arena, report,
            "A " MERGED_PREFIX
            " copy from an earlier build was left as it is. If the avatar uses it, merge again.");
    return failure;
}

BuildResult unity_build(Arena *arena, Plan *plan, const BuildRequest *request)
{
    BuildResult result = {0};
    AssetSource source = {plan, request->name ? request->name
                                              : identity_build_name(arena, request->output)};
    if (!diagnostics_have_errors(&plan->diagnostics))
        result.failure = merge_all(arena, plan, request, &source);
    if (result.failure || diagnostics_have_errors(&plan->diagnostics))
        return result;
    result.report = explain_neighbours(arena, plan);
    result.failure = write_out(arena, &source, request->output, &result.report);
    merge_say_next_step(arena, request, &source, &result.report);
    if (result.failure)
        result.report.count = 0;
    return result;
}
