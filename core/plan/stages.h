/* The steps of plan_compile, in their order. Each adds to the plan, reports what is wrong, and
 * leaves enough behind for the next to carry on. */
#ifndef YOTS_PLAN_STAGES_H
#define YOTS_PLAN_STAGES_H

#include "plan/compile.h"

void stage_attach_avatar(Plan *plan, const Inputs *inputs);
void stage_check_spaces(Plan *plan);
void stage_collect_toggles(Plan *plan);
void stage_assign_parameters(Plan *plan);
void stage_attach_rig(Plan *plan);
void stage_collect_presets(Plan *plan, const Inputs *inputs);
void stage_read_conditions(Plan *plan);
void stage_assign_nodes(Plan *plan);
void stage_decide_conditions(Plan *plan);
void stage_resolve_icons(Plan *plan, const Inputs *inputs);
void lower_effects(Plan *plan, const Inputs *inputs);
void stage_gather_stacks(Plan *plan);
void stage_assign_fades(Plan *plan);
void stage_resolve_dependencies(Plan *plan);
void stage_build_graph(Plan *plan);
void stage_report_cycles(Plan *plan);
void stage_sort_writers(Plan *plan);
void stage_choose_order(Plan *plan);
void stage_find_conflicts(Plan *plan);
void stage_bound_chains(Plan *plan);
void stage_report_winners(Plan *plan);
void stage_check_values(Plan *plan);
/* Only a lowest writer needs an off value, so this waits until the writers are ordered. */
void stage_require_off_transforms(Plan *plan);
void stage_check_names(Plan *plan, const Inputs *inputs);
void stage_count_layers(Plan *plan);
void stage_count_synced_bits(Plan *plan);
void stage_count_parameters(Plan *plan);

/* May be run again after more have been reported. */
void stage_settle_diagnostics(Plan *plan);

/* Warns if `name`, which found this toggle, is that of several. */
void dependency_check_namesakes(Plan *plan, Span span, const char *name, size_t found);

/* Records that a diagnostic is about this toggle, and passes it on. */
static inline Diagnostic *plan_about(Plan *plan, size_t toggle, Diagnostic *diagnostic)
{
    return diagnostic_about(&plan->diagnostics, toggle, diagnostic);
}

#endif
