/* Counts what the parameters cost. */
#include "plan/stages.h"

enum { COSTLY_PARAMETERS_LISTED = 5 };

static const char *list_costs(Plan *plan)
{
    Strings wide = {0};
    size_t narrow = 0;
    for (size_t i = 0; i < plan->parameters.count; i++) {
        size_t bits = parameter_bits(&plan->parameters.items[i]);
        narrow += bits == 1;
        if (bits > 1)
            APPEND(plan->arena, &wide, plan->parameters.items[i].name);
    }
    if (!wide.count)
        return text_format(plan->arena, "%zu toggles cost 1 bit each", narrow);
    return text_format(plan->arena, "8 bits each go to %s, and 1 each to %zu toggle%s",
                       text_enumerate(plan->arena, wide, COSTLY_PARAMETERS_LISTED), narrow,
                       plural(narrow));
}

void stage_count_synced_bits(Plan *plan)
{
    size_t first_over = NONE;
    for (size_t i = 0; i < plan->parameters.count; i++) {
        plan->synced_bits += parameter_bits(&plan->parameters.items[i]);
        if (plan->synced_bits > SYNCED_BIT_BUDGET && first_over == NONE)
            first_over = plan->parameters.items[i].toggles.items[0];
    }
    if (first_over != NONE)
        REPORT_WARNING(&plan->diagnostics, "sync-budget", toggle_span(plan, first_over),
                       "%zu synced bits are more than VRChat's %d: %s", plan->synced_bits,
                       SYNCED_BIT_BUDGET, list_costs(plan))
            ->hint = "set \"synced\": false on what others need not see; the rest of the avatar "
                     "needs bits too";
}
