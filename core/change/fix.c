#include "change/fix.h"

#include "change/order.h"
#include "plan/order/rivalry.h"

/* Orders that hold now are kept, unless there are conflicts anyway and that would cost a layer. */
static Levels choose_levels(const Rivalries *rivalries, const Digraph *written)
{
    Arena *arena = rivalries->arena;
    const Plan *plan = rivalries->plan;
    Digraph pinned = digraph_extend(arena, written,
                                    dependency_edges(arena, plan, stack_neighbours(arena, plan)));
    Levels keeping = rivalry_levels(rivalries, &pinned);
    if (!diagnostics_find(&plan->diagnostics, "conflict")) {
        keeping.proven = plan->order_is_minimal;
        return keeping;
    }
    Levels afresh = rivalry_levels(rivalries, written);
    keeping.proven = afresh.proven;
    return afresh.count < keeping.count ? afresh : keeping;
}

/* Splits the written dependencies into the idle ones, and the rest, whose graph it returns. */
static Digraph find_idle(const Rivalries *rivalries, const Digraph *written, const size_t *level,
                         Fix *fix)
{
    Arena *arena = rivalries->arena;
    const Plan *plan = rivalries->plan;
    Digraph none = digraph_build(arena, written->node_count, (Edges){0});
    Edges essential = dependency_edges(arena, plan, rivalry_settle(rivalries, &none, level));

    Digraph whole = digraph_extend(arena, written, essential),
            reversed = digraph_reverse(arena, &whole);
    Digraph bare = digraph_build(arena, written->node_count, essential);
    fix->layers_without_idle = bare.level_count;
    const bool *orders =
        digraph_reaches(arena, &bare, dependency_edges(arena, plan, plan->dependencies));
    Edges kept = {0};
    for (size_t i = 0; i < plan->dependencies.count; i++) {
        const Dependency *link = &plan->dependencies.items[i];
        Edge edge = dependency_edge(plan, link);
        size_t longest_through = whole.depth[edge.to] + 2 + reversed.depth[edge.from];
        if (link->node && !orders[i] && longest_through > bare.level_count)
            APPEND(arena, &fix->idle, *link);
        else if (link->node)
            APPEND(arena, &kept, edge);
    }
    return digraph_build(arena, written->node_count, kept);
}

/* A toggle's dependencies stand together. Its key stays if something is added to it. */
static Failure remove_idle(Change *change, const Fix *fix)
{
    bool *gains = NEW_ARRAY(change->arena, bool, change->plan->toggles.count);
    for (size_t i = 0; i < fix->added.count; i++)
        gains[fix->added.items[i].toggle] = true;
    LIST(const Json *) nodes = {0};
    Failure failure = NULL;
    for (size_t i = 0; i < fix->idle.count && !failure; i++) {
        const Dependency *link = &fix->idle.items[i];
        if (gains[link->toggle]) {
            edit_remove(change->edit,
                        json_member(toggle_object(change->plan, link->toggle), "dependencies"),
                        link->node);
            continue;
        }
        APPEND(change->arena, &nodes, link->node);
        if (i + 1 == fix->idle.count || link[1].toggle != link->toggle) {
            failure = order_remove_dependencies(change, link->toggle, nodes.items, nodes.count);
            nodes.count = 0;
        }
    }
    return failure;
}

Failure fix_order(Change *change, bool prune, Fix *fix)
{
    const Plan *plan = change->plan;
    *fix = (Fix){.commas = plan->files.items[0].json.trailing_commas.count};
    Digraph written = plan_written_graph(change->arena, plan);
    if (digraph_has_cycle(&written))
        return fail(change->arena, NO_HINT,
                    "the dependencies form a cycle, and only you can say which of them is wrong");
    Rivalries rivalries = {.arena = change->arena, .plan = plan};
    rivalry_add_stacks(&rivalries);
    Levels levels = choose_levels(&rivalries, &written);
    Digraph pruned = find_idle(&rivalries, &written, levels.level, fix);
    fix->is_minimal = levels.proven;
    fix->added = rivalry_settle(&rivalries, prune ? &pruned : &written, levels.level);

    Failure failure = prune ? remove_idle(change, fix) : NULL;
    for (size_t i = 0; i < fix->added.count && !failure; i++)
        failure = order_add_dependency(change, fix->added.items[i].toggle, fix->added.items[i].on);
    edit_drop_trailing_commas(change->edit);
    return failure;
}
