#include "plan/model_check.h"
#include "plan/stages.h"

static void read_files(Plan *plan, const Inputs *inputs)
{
    plan->files.count = inputs->sources.count;
    plan->files.items = NEW_ARRAY(plan->arena, FileSpec, plan->files.count);
    for (size_t i = 0; i < plan->files.count; i++)
        plan->files.items[i] = spec_read(plan->arena, inputs->sources.items[i], &plan->diagnostics);
}

static int compare_with_toggle(const void *span, const void *toggle)
{
    size_t at = ((const Span *)span)->start;
    const Json *object = ((const ToggleSpec *)toggle)->origin.object;
    return at < object->start ? -1 : at >= object->end;
}

/* A diagnostic that names no toggle is about the one in whose text it stands. */
static void attribute_diagnostics(Plan *plan)
{
    size_t first = 0;
    for (size_t i = 0; i < plan->files.count; i++) {
        const FileSpec *file = &plan->files.items[i];
        for (size_t j = 0; j < plan->diagnostics.all.count && file->toggles.count; j++) {
            Diagnostic *diagnostic = plan->diagnostics.all.items[j];
            if (diagnostic->toggles.count || diagnostic->span.source != file->origin.source)
                continue;
            const ToggleSpec *spec =
                bsearch(&diagnostic->span, file->toggles.items, file->toggles.count, sizeof *spec,
                        compare_with_toggle);
            size_t toggle = spec ? first + (size_t)(spec - file->toggles.items) : NONE;
            if (toggle < LESSER(plan->toggles.count, MOST_TOGGLES))
                about(plan, toggle, diagnostic);
        }
        first += file->toggles.count;
    }
}

void settle_diagnostics(Plan *plan)
{
    attribute_diagnostics(plan);
    diagnostics_sort(&plan->diagnostics);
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
    FileCache cache = {.entry_of.arena = arena};
    own.cache = own.cache ? own.cache : &cache;
    Plan *plan = NEW(arena, Plan);
    plan->arena = plan->diagnostics.arena = arena;

    read_files(plan, inputs);
    plan->strategy = choose_strategy(plan, inputs);
    attach_avatar(plan, inputs);
    collect_toggles(plan);
    assign_parameters(plan);
    attach_rig(plan);
    collect_presets(plan, inputs);
    resolve_icons(plan, inputs);
    lower_effects(plan, inputs);
    gather_stacks(plan);
    resolve_dependencies(plan);
    build_graph(plan);
    report_cycles(plan);
    sort_writers(plan);
    choose_order(plan);
    find_conflicts(plan);
    report_winners(plan);
    count_layers(plan);
    count_synced_bits(plan);
    settle_diagnostics(plan);
    return plan;
}
