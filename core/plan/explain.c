#include "plan/explain.h"

enum { MOST_LINKS_NAMED = 12, MOST_SHARES_NAMED = 4 };

Indices explain_longest_chain(Arena *arena, const Plan *plan)
{
    const Digraph *graph = &plan->graph;
    size_t *upper = no_indices(arena, graph->node_count),
           *lower = no_indices(arena, graph->node_count);
    for (size_t i = 0; i < plan->dependencies.count; i++) {
        const Dependency *link = &plan->dependencies.items[i];
        Edge edge = dependency_edge(plan, link);
        if (graph->deepest[edge.from] == edge.to) {
            upper[edge.from] = link->toggle;
            lower[edge.from] = link->on;
        }
    }
    size_t node = 0, length = graph->level_count;
    while (node < graph->node_count && (upper[node] == NONE || graph->depth[node] + 1 < length))
        node++;
    Indices chain = {.items = NEW_ARRAY(arena, size_t, length)};
    for (; node < graph->node_count && upper[node] != NONE; node = graph->deepest[node]) {
        chain.items[graph->depth[node]] = upper[node];
        chain.items[graph->depth[node] - 1] = lower[node];
        chain.count = length;
    }
    if (digraph_has_cycle(graph))
        chain.count = 0;
    return chain;
}

const char *explain_layer_summary(Arena *arena, const Plan *plan)
{
    Strategy other = plan->strategy == STRATEGY_FLAT ? STRATEGY_LAYERED : STRATEGY_FLAT;
    return text_format(
        arena, "%zu layer%s (%zu %s)%s%s%s", plan->layer_count, plural(plan->layer_count),
        plan_layers_under(plan, other), strategy_names[other],
        plan->presets.count ? ", 1 for presets" : "", plan->has_bool_groups ? ", 1 for groups" : "",
        plan->fading.count ? text_format(arena, ", %zu for fades", plan->fading.count) : "");
}

static void add_state_layers(Buffer *out, const Plan *plan)
{
    if (plan->presets.count)
        buffer_add(out, " The presets share one more.");
    if (plan->has_bool_groups)
        buffer_add(out, " The groups that are stored as Bools share one more.");
    if (plan->fading.count)
        buffer_format(out, " Each fade takes one more: %s.",
                      toggles_describe(out->arena, plan, plan->fading));
}

static void add_shared(Buffer *out, const Plan *plan, Indices chain)
{
    for (size_t i = 1; i < LESSER(chain.count, MOST_SHARES_NAMED + 1); i++) {
        size_t lower = chain.items[i - 1], upper = chain.items[i];
        const char *shared = toggles_shared_label(out->arena, plan, lower, upper);
        buffer_format(out, " %s and %s share %s.", toggle_reference(plan, lower),
                      toggle_reference(plan, upper), shared ? shared : "no property");
    }
}

const char *explain_other_strategy(Arena *arena, const Plan *plan)
{
    Strategy other = plan->strategy == STRATEGY_FLAT ? STRATEGY_LAYERED : STRATEGY_FLAT;
    size_t now = plan->layer_count, then = plan_layers_under(plan, other);
    size_t apart = GREATER(now, then) - LESSER(now, then);
    if (!apart)
        return text_format(arena, "%s, which saves nothing here", strategy_names[other]);
    return text_format(arena, "%s, which %s %zu layer%s and shows the same", strategy_names[other],
                       then < now ? "saves" : "adds", apart, plural(apart));
}

const char *explain_layers(Arena *arena, const Plan *plan)
{
    Indices chain = explain_longest_chain(arena, plan);
    Buffer out = {.arena = arena};
    if (plan->strategy == STRATEGY_FLAT)
        buffer_add(&out, "The flat strategy nests every chain in one layer. ");
    if (digraph_has_cycle(&plan->graph))
        buffer_add(&out, "The count is not settled until the cycle is gone.");
    else if (!chain.count)
        buffer_add(&out, "No toggle goes on top of another.");
    else
        buffer_format(&out, "%s for each toggle of the longest chain: ",
                      plan->strategy == STRATEGY_FLAT ? "Layered would take one"
                                                      : "There is a layer");
    for (size_t i = 0; i < chain.count; i++) {
        if (i == MOST_LINKS_NAMED && i + 2 < chain.count) {
            buffer_format(&out, "(%zu more) < ", chain.count - i - 1);
            i = chain.count - 1;
        }
        buffer_format(&out, "%s%s", toggle_reference(plan, chain.items[i]),
                      i + 1 < chain.count ? " < " : ".");
    }
    add_shared(&out, plan, chain);
    add_state_layers(&out, plan);
    if (plan->order_is_chosen)
        buffer_add(&out, plan->order_is_minimal
                             ? " The automatic order is proven minimal."
                             : " The automatic order is the best found, not proven minimal.");
    return buffer_text(&out);
}

Strings explain_neighbours(Arena *arena, const Plan *plan)
{
    Strings lines = {0};
    for (size_t i = 0; i < plan->neighbours.count; i++) {
        const Neighbours *found = &plan->neighbours.items[i];
        APPEND(arena, &lines,
               text_format(arena, "\"%s\": %s of %s also reaches %s, on %s.",
                           toggle_reference(plan, found->toggle), found->property, found->material,
                           text_enumerate(arena, found->others, found->others.count), found->path));
    }
    return lines;
}
