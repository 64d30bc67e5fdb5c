#include "plan/stages.h"
#include "unity/project.h"

static void read_files(Plan *plan, const Inputs *inputs)
{
    plan->files.count = inputs->sources.count;
    plan->files.items = NEW_ARRAY(plan->arena, FileSpec, plan->files.count);
    for (size_t i = 0; i < plan->files.count; i++)
        plan->files.items[i] = spec_read(plan->arena, inputs->sources.items[i], &plan->diagnostics);
    for (size_t i = plan->files.count; i-- > 0;)
        if (text_is_set(plan->files.items[i].before_layer.text))
            plan->placing = &plan->files.items[i];
}

/* The first file that names one decides. */
static Strategy choose_strategy(const Plan *plan, const Inputs *inputs)
{
    if (inputs->strategy)
        return (Strategy)text_index(strategy_names, inputs->strategy);
    for (size_t i = 0; i < plan->files.count; i++)
        if (spec_has_key(plan->files.items[i].origin, "strategy"))
            return (Strategy)plan->files.items[i].strategy;
    return STRATEGY_LAYERED;
}

Plan *plan_compile(Arena *arena, const Inputs *given)
{
    Inputs own = *given, *inputs = &own;
    Plan *plan = NEW(arena, Plan);
    plan->cache = own.cache = own.cache ? own.cache : file_cache_create(arena);
    plan->arena = plan->diagnostics.arena = arena;

    read_files(plan, inputs);
    plan->project =
        inputs->project ? inputs->project : project_above(arena, inputs->sources.items[0]->path);
    plan->strategy = choose_strategy(plan, inputs);
    stage_attach_avatar(plan, inputs);
    stage_check_spaces(plan);
    stage_collect_toggles(plan);
    stage_assign_parameters(plan);
    stage_attach_rig(plan);
    stage_collect_presets(plan, inputs);
    stage_read_conditions(plan);
    stage_assign_nodes(plan);
    stage_decide_conditions(plan);
    stage_resolve_icons(plan, inputs);
    lower_effects(plan, inputs);
    stage_gather_stacks(plan);
    stage_assign_fades(plan);
    stage_resolve_dependencies(plan);
    stage_build_graph(plan);
    stage_report_cycles(plan);
    stage_sort_writers(plan);
    stage_choose_order(plan);
    stage_find_conflicts(plan);
    stage_bound_chains(plan);
    stage_report_winners(plan);
    stage_check_values(plan);
    stage_require_off_transforms(plan);
    stage_check_names(plan, inputs);
    stage_count_layers(plan);
    stage_count_synced_bits(plan);
    stage_count_parameters(plan);

    stage_settle_diagnostics(plan);
    return plan;
}
