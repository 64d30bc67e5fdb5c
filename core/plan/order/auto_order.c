/* Orders the toggles that leave their order to the planner. */
#include "plan/order/rivalry.h"
#include "plan/rules/apart.h"
#include "plan/stages.h"

static bool accepts_any(const Toggle *toggle)
{
    for (size_t i = 0; i < toggle->spec->agnostic.count; i++)
        if (text_equal(toggle->spec->agnostic.items[i].text, ANY_TOGGLE))
            return true;
    return false;
}

/* False for a writer that conditions keep apart from all the others. */
static bool meets_another(Reasoner *reasoner, const Plan *plan, const Stack *stack, size_t place)
{
    for (size_t i = 0; i < stack->writers.count; i++)
        if (i != place && !writers_are_apart(reasoner, plan, stack, place, i))
            return true;
    return false;
}

static void add_stack(Rivalries *rivalries, Reasoner *reasoner, const Stack *stack)
{
    Indices toggles = {0};
    bool has_conditions = stack_has_conditions(rivalries->plan, stack);
    for (size_t i = 0; i < stack->writers.count; i++)
        if (accepts_any(&rivalries->plan->toggles.items[stack->writers.items[i]]) &&
            (!has_conditions || meets_another(reasoner, rivalries->plan, stack, i)))
            APPEND(rivalries->arena, &toggles, stack->writers.items[i]);
    size_t free_count = toggles.count;
    for (size_t i = 0; i < stack->writers.count && free_count; i++)
        APPEND(rivalries->arena, &toggles, stack->writers.items[i]);
    rivalry_add(rivalries, toggles, free_count);
}

void stage_choose_order(Plan *plan)
{
    plan->order_is_minimal = true;
    if (digraph_has_cycle(&plan->graph))
        return;
    Arena *scratch = arena_child(plan->arena);
    Rivalries rivalries = {.arena = scratch, .plan = plan};
    Reasoner *reasoner = plan->ruled.count ? reasoner_create(scratch, plan) : NULL;
    for (size_t i = 0; i < plan->stacks.count; i++)
        if (plan->stacks.items[i].writers.count > 1)
            add_stack(&rivalries, reasoner, &plan->stacks.items[i]);
    for (size_t i = 0; i < plan->free_pairs.count; i++) {
        size_t pair[] = {plan->free_pairs.items[i].toggle, plan->free_pairs.items[i].on};
        if (toggles_shared_label(scratch, plan, pair[0], pair[1]))
            rivalry_add(&rivalries, (Indices){.items = pair, .count = 2}, 2);
    }
    if (rivalries.crowds.count) {
        Levels levels = rivalry_levels(&rivalries, &plan->graph);
        Dependencies chosen = rivalry_settle(&rivalries, &plan->graph, levels.level);
        for (size_t i = 0; i < chosen.count; i++)
            APPEND(plan->arena, &plan->dependencies, chosen.items[i]);
        plan->order_is_chosen = chosen.count > 0;
        plan->order_is_minimal = levels.proven;
        stage_build_graph(plan);
        stage_sort_writers(plan);
    }
    arena_destroy(scratch);
}

/* Neighbours in a stack settle every value: the rest follows. */
void stage_report_winners(Plan *plan)
{
    if (!plan->order_is_chosen)
        return;
    Arena *scratch = arena_child(plan->arena);
    Dependencies pairs = stack_neighbours(scratch, plan);
    Digraph written = plan_written_graph(scratch, plan);
    Edges edges = dependency_edges(scratch, plan, pairs);
    const bool *declared = digraph_reaches(scratch, &written, edges);
    for (size_t i = 0; i < pairs.count; i++) {
        const Dependency *pair = &pairs.items[i];
        const char *winner = declared[i] ? NULL : rivalry_describe_winner(scratch, plan, pair);
        if (!winner)
            continue;
        Diagnostic *note = REPORT_NOTE(&plan->diagnostics, "auto-order",
                                       toggle_span(plan, pair->toggle), "%s", winner);
        plan_about(plan, pair->toggle, plan_about(plan, pair->on, note))->hint =
            "the planner chose this order; declare a dependency to choose yourself";
    }
    arena_destroy(scratch);
}
