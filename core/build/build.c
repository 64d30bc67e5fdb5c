/* Names the build, merges, compares it with the one before, and writes it. */
#include "build/build.h"

#include "base/path.h"
#include "build/copies.h"
#include "build/next_step.h"
#include "build/package.h"
#include "build/saved_values.h"
#include "lower/expressions.h"
#include "merge/replacement.h"
#include "plan/explain.h"
#include "plan/stages.h"
#include "unity/write/expression_writer.h"

enum { LARGEST_EARLIER_ASSET = 256 << 20 };

static bool is_package(const char *output)
{
    return strcasecmp(path_extension(output), ".unitypackage") == 0;
}

/* What the output holds so far under this path. Empty if nothing. */
static Bytes earlier_asset(Arena *arena, const AssetSource *source, const char *output,
                           const char *path)
{
    if (is_package(output))
        return package_read_asset(arena, output, guid_for(source->name, "file", path));
    Bytes contents = text_bytes("");
    const char *file = path_join(arena, output, path);
    if (file_stamp(file).size)
        file_read(arena, file, LARGEST_EARLIER_ASSET, &contents);
    return contents;
}

/* At the first merge, the list before it lacks the avatar's own parameters, so that its positions
 * say nothing. */
static void check_parameters(Arena *arena, Plan *plan, const AssetSource *source,
                             const char *output)
{
    const MergedCopy *merged = assets_find_copy(source, MERGED_PARAMETERS);
    Bytes earlier = merged ? earlier_asset(arena, source, output, merged->path) : text_bytes("");
    bool is_first_merge = merged && !earlier.length;
    if (!earlier.length)
        earlier = earlier_asset(arena, source, output, "YOTS_Parameters.asset");
    if (!earlier.length)
        return;
    ParameterList ours = lower_parameters(arena, plan, source->parameter_suffix);
    saved_parameters_check(arena, plan, earlier,
                           merged ? merged->contents
                                  : write_parameter_list(arena, &ours, "YOTS_Parameters"),
                           !is_first_merge);
}

static void check_saved_values(Arena *arena, Plan *plan, const AssetSource *source,
                               const char *output, Lineage *lineage)
{
    Arena *scratch = arena_child(arena);
    MemberNumbers earlier = lineage->earlier.record.members;
    if (!lineage->earlier.record.name && plan_has_int_groups(plan))
        earlier = saved_members_in_report(scratch,
                                          earlier_asset(scratch, source, output, "YOTS_Plan.json"));
    lineage->record.members = saved_members_check(arena, plan, earlier);
    check_parameters(scratch, plan, source, output);
    arena_destroy(scratch);
}

static Failure write_out(Arena *arena, FolderJob job, Strings *report)
{
    const char *output = job.request->output;
    size_t layers = job.source->plan->layer_count;
    const char *built =
        text_format(arena, "Built %zu layer%s into %s", layers, plural(layers), output);
    if (is_package(output)) {
        APPEND(arena, report,
               text_format(arena, "%s. Double-click it to import it as %s.", built,
                           package_folder(arena, job.source->name)));
        return package_build(arena, job.source, output);
    }
    BuildCounts counts;
    Failure failure = folder_build(arena, job, &counts);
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

BuildResult unity_build(Arena *arena, Plan *plan, const BuildRequest *asked)
{
    BuildResult result = {0};
    BuildRequest completed = *asked, *request = &completed;
    request->merges_avatar |= plan_replaces(plan);
    if (diagnostics_have_errors(&plan->diagnostics) ||
        (request->merges_avatar &&
         (result.failure = copies_name_avatars_assets(arena, plan, request))))
        return result;
    Lineage lineage = {.record.name = request->name ? request->name
                                                    : identity_build_name(arena, request->output)};
    if (!is_package(request->output))
        result.failure = lineage_trace(arena, plan, request, &lineage);
    AssetSource source = {plan, lineage.record.name};
    if (!result.failure)
        result.failure =
            copies_make(arena, plan, request, &lineage.earlier.record, &lineage.record, &source);
    stage_settle_diagnostics(plan);
    if (result.failure || diagnostics_have_errors(&plan->diagnostics))
        return result;
    check_saved_values(arena, plan, &source, request->output, &lineage);
    result.report = explain_neighbours(arena, plan);
    result.failure = write_out(arena, (FolderJob){&source, request, &lineage, &plan->diagnostics},
                               &result.report);
    say_next_step(arena, request, &source, &result.report);
    if (result.failure)
        result.report.count = 0;
    return result;
}
