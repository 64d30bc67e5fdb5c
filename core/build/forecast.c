#include "build/forecast.h"

#include "build/lineage.h"
#include "build/upload_checks.h"
#include "merge/components.h"
#include "plan/scene.h"
#include "plan/stages.h"
#include "unity/write/identity.h"

/* A file that replaces nothing can still be built as a prefab, which these do not stop. */
static void pass_on_clashes(Arena *arena, Plan *plan, const Diagnostics *clashes, bool was_merged)
{
    Diagnostics told = {.arena = arena};
    for (size_t i = 0; i < clashes->all.count; i++)
        if (was_merged || plan_replaces(plan) || clashes->all.items[i]->severity == SEVERITY_ERROR)
            APPEND(arena, &told.all, clashes->all.items[i]);
    diagnostics_take(&plan->diagnostics, &told,
                     plan_replaces(plan) ? SEVERITY_ERROR : SEVERITY_WARNING);
}

MergeJob forecast_job(const Plan *plan, const char *build_name)
{
    return (MergeJob){plan, build_name, plan_descriptor(plan)->own,
                      .index = plan_descriptor(plan)->index};
}

Forecast forecast_merge(Arena *arena, Plan *plan, MergeJob job, const BuildRecord *record,
                        bool for_copies)
{
    const Merged *merged = merge(arena, job);
    Forecast forecast = {plan, merged, originals_find(arena, merged, record),
                         merged->setup.fx->layers.count,
                         parameter_list_bits(&merged->setup.parameters)};
    diagnostics_take(&plan->diagnostics, &merged->faults, SEVERITY_ERROR);
    if (for_copies) {
        diagnostics_take(&plan->diagnostics, &merged->clashes, SEVERITY_ERROR);
        diagnostics_take(&plan->diagnostics, &merged->moves, SEVERITY_ERROR);
    } else {
        pass_on_clashes(arena, plan, &merged->clashes, record->originals[ORIGINAL_FX].guid != NULL);
    }
    replacement_check_avatar(plan);
    if (!forecast.originals.failure)
        replacement_check_changes(arena, plan, forecast.originals.setup.fx);
    if (plan_descriptor(plan)) {
        Setup *aimed = NEW(arena, Setup);
        *aimed = installers_setup_as_aimed(arena, merged);
        forecast.uploaded =
            upload(arena, aimed, plan->avatar, guid_for(job.build_name, "file", BUILT_FX).text);
        check_upload(arena, plan, forecast.uploaded);
    }
    return forecast;
}

Forecast forecast_build(Arena *arena, const Inputs *inputs)
{
    Plan *plan = plan_compile(arena, inputs);
    Forecast forecast = {plan, .layers = plan->layer_count, plan->synced_bits};
    size_t known = plan->diagnostics.all.count;
    if (plan_is_unreadable(plan))
        return forecast;
    if (plan_descriptor(plan)) {
        BuildRecord last = lineage_find_last(arena, plan);
        forecast = forecast_merge(arena, plan, forecast_job(plan, last.name), &last, false);
    } else {
        replacement_check_avatar(plan);
    }
    if (plan->diagnostics.all.count > known)
        stage_settle_diagnostics(plan);
    return forecast;
}
