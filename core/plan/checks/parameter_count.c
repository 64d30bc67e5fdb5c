#include "plan/checks/parameter_count.h"

#include "plan/stages.h"

void parameter_count_check(Diagnostics *diagnostics, Span span, size_t count)
{
    if (count > MOST_PARAMETERS)
        REPORT_WARNING(diagnostics, "parameter-count", span,
                       "%zu parameters are more than VRChat's %d, which counts unsynced ones too",
                       count, MOST_PARAMETERS)
            ->hint = "put toggles that exclude each other in a group, which has one parameter";
}

void stage_count_parameters(Plan *plan)
{
    size_t count = 0;
    for (size_t i = 0; i < plan->parameters.count; i++)
        count += !plan->parameters.items[i].is_foreign;
    parameter_count_check(&plan->diagnostics, key_span(plan->files.items[0].origin, "toggles"),
                          count);
}
