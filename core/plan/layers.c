/* Counts the layers, and points out those that are paid for and hold nothing. */
#include "plan/stages.h"

static bool *find_used_depths(Arena *arena, const Plan *plan)
{
    bool *used = NEW_ARRAY(arena, bool, plan->graph.level_count + 1);
    used[0] = true;
    for (size_t i = 0; i < plan->stacks.count; i++) {
        Indices writers = plan->stacks.items[i].writers;
        for (size_t j = 1; j < writers.count; j++)
            if (toggle_depth(plan, writers.items[j]) > toggle_depth(plan, writers.items[0]))
                used[toggle_depth(plan, writers.items[j])] = true;
    }
    return used;
}

static void note_empty_layers(Plan *plan)
{
    const bool *used = find_used_depths(plan->arena, plan);
    size_t empty = 0;
    for (size_t depth = 0; depth < plan->graph.level_count; depth++)
        empty += !used[depth];
    Indices culprits = {0};
    for (size_t i = 0; i < plan->toggles.count && empty; i++)
        if (toggle_is_enabled(&plan->toggles.items[i]) && !used[toggle_depth(plan, i)])
            APPEND(plan->arena, &culprits, i);
    if (!culprits.count)
        return;
    Diagnostic *note = REPORT_NOTE(
        &plan->diagnostics, "empty-layers", toggle_span(plan, culprits.items[0]),
        "%zu of the %zu layers %s empty, because %s %s nothing that a lower toggle animates", empty,
        plan->layer_count, empty == 1 ? "is" : "are", toggles_describe(plan->arena, plan, culprits),
        culprits.count == 1 ? "overrides" : "override");
    note->toggles = culprits;
    note->hint = "a dependency only orders toggles that share a property; remove those that do not";
}

void count_layers(Plan *plan)
{
    plan->layer_count = plan->graph.level_count;
    if (!diagnostics_have_errors(&plan->diagnostics))
        note_empty_layers(plan);
}
