/* Counts the parameters that VRChat's list would hold, synced or not. */
#include "plan/scene.h"
#include "plan/stages.h"

enum { MOST_PARAMETERS = 8192 };

void stage_count_parameters(Plan *plan)
{
    const Descriptor *descriptor = plan->avatar ? plan->avatar->descriptor : NULL;
    size_t count = 0;
    for (size_t i = 0; i < plan->parameters.count; i++)
        count += !plan->parameters.items[i].built_in;
    for (size_t i = 0; descriptor && i < descriptor->parameters.all.count; i++) {
        const char *name = descriptor->parameters.all.items[i].name;
        count += *name && map_get(&plan->parameter_of_name, name) == NONE;
    }
    if (count > MOST_PARAMETERS)
        REPORT_WARNING(&plan->diagnostics, "parameter-count",
                       key_span(plan->files.items[0].origin, "toggles"),
                       "%zu parameters are more than VRChat's %d, which counts unsynced ones too",
                       count, MOST_PARAMETERS)
            ->hint = "put toggles that exclude each other in a group, which has one parameter";
}
