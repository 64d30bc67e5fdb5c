/* The steps of plan_compile, in their order. Each adds to the plan, reports what is wrong, and
 * leaves enough behind for the next to carry on. */
#ifndef YOTS_PLAN_STAGES_H
#define YOTS_PLAN_STAGES_H

#include "plan/compile.h"

void collect_toggles(Plan *plan);
void assign_parameters(Plan *plan);
void attach_rig(Plan *plan);
void collect_presets(Plan *plan, const Inputs *inputs);
void resolve_icons(Plan *plan, const Inputs *inputs);
void lower_effects(Plan *plan, const Inputs *inputs);
void gather_stacks(Plan *plan);
void resolve_dependencies(Plan *plan);
void build_graph(Plan *plan);
void report_cycles(Plan *plan);
void sort_writers(Plan *plan);
void choose_order(Plan *plan);
void find_conflicts(Plan *plan);
void report_winners(Plan *plan);
void count_layers(Plan *plan);
void count_synced_bits(Plan *plan);
/* May be run again after more have been reported. */
void settle_diagnostics(Plan *plan);

/* True for a name that VRChat or the animator itself has a use for. */
bool is_reserved_parameter(const char *name);

/* Records that a diagnostic is about this toggle, and passes it on. */
static inline Diagnostic *about(Plan *plan, size_t toggle, Diagnostic *diagnostic)
{
    APPEND(plan->arena, &diagnostic->toggles, toggle);
    return diagnostic;
}

#endif
