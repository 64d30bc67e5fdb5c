/* Counts the layers, and points out those that are paid for and hold nothing. */
#include "plan/checks/layer_count.h"
#include "plan/explain.h"
#include "plan/stages.h"
#include "plan/timing.h"

/* Unity documents no limit. Published controllers reach half of this. */
enum { DEEPEST_TRUSTED_NESTING = 16 };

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
        plan->graph.level_count, empty == 1 ? "is" : "are",
        toggles_describe(plan->arena, plan, culprits),
        culprits.count == 1 ? "overrides" : "override");
    note->toggles = culprits;
    note->hint =
        "a dependency only orders toggles that share a property; fix --prune removes the others";
}

static void check_nesting(Plan *plan, const Stack *stack)
{
    size_t length = stack_chain_length(plan, stack), nesting = 1; /* the direct tree */
    for (size_t i = 0, easings = 0; i < length; i++) {
        size_t writer = stack->writers.items[i];
        const Rule *rule = plan->toggles.items[writer].rule;
        nesting +=
            rule && !rule->relay && !plan->toggles.items[writer].fade ? rule->setting->depth : 0;
        if (toggle_is_eased(plan, writer) && !stack->is_swap)
            nesting += easings++ < MOST_EXACT_EASINGS ? EXACT_EASING_DEPTH : EASING_RAMPS;
        else
            nesting +=
                i == 0 || plan->toggles.items[writer].fade ||
                (stack->is_nested && (rule || !toggle_parameter(plan, writer)->is_group)) ||
                toggle_depth(plan, writer) != toggle_depth(plan, stack->writers.items[i - 1]);
    }
    if (nesting > DEEPEST_TRUSTED_NESTING)
        REPORT_WARNING(&plan->diagnostics, "deep-nesting",
                       toggle_span(plan, stack->writers.items[length - 1]),
                       "the blend trees for %s are nested %zu deep; published controllers reach 8",
                       stack_label(plan->arena, plan, stack), nesting)
            ->hint = plan->strategy == STRATEGY_FLAT
                         ? "Unity documents no limit: test it there, or use the layered strategy"
                         : "Unity documents no limit: test it there, or put the radials lower";
}

void stage_count_layers(Plan *plan)
{
    plan->layer_count = plan_layers_under(plan, plan->strategy);
    if (diagnostics_have_errors(&plan->diagnostics))
        return;
    if (plan->strategy == STRATEGY_LAYERED)
        note_empty_layers(plan);
    for (size_t i = 0; i < plan->stacks.count; i++)
        check_nesting(plan, &plan->stacks.items[i]);
}

void layer_count_enforce(Plan *plan, size_t most)
{
    if (plan->layer_count <= most)
        return;
    Indices chain = explain_longest_chain(plan->arena, plan);
    Span span = chain.count ? toggle_span(plan, LAST(&chain))
                            : key_span(plan->files.items[0].origin, "toggles");
    Diagnostic *problem =
        REPORT_ERROR(&plan->diagnostics, "max-layers", span, "this takes %s, and the limit is %zu",
                     explain_layer_summary(plan->arena, plan), most);
    problem->toggles = chain;
    problem->hint = explain_layers(plan->arena, plan);
    stage_settle_diagnostics(plan);
}
