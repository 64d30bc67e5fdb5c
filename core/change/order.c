#include "change/order.h"

#include "base/json_writer.h"

bool *order_circular_choices(Arena *arena, const Plan *plan, size_t toggle)
{
    Digraph written = plan_written_graph(arena, plan);
    return digraph_needing(arena, &written, toggle_node(plan, toggle));
}

Failure order_add_dependency(Change *change, size_t toggle, size_t on)
{
    const Plan *plan = change->plan;
    Failure failure = change_why_read_only(change->arena, plan, toggle);
    if (!failure)
        edit_append(change->edit, toggle_object(plan, toggle), "dependencies",
                    json_quote(change->arena, toggle_reference(plan, on)));
    return failure;
}

Failure order_remove_dependencies(Change *change, size_t toggle, const Json *const *nodes,
                                  size_t count)
{
    Failure failure = change_why_read_only(change->arena, change->plan, toggle);
    if (failure || !count)
        return failure;
    const Json *object = toggle_object(change->plan, toggle),
               *list = json_member(object, "dependencies");
    if (json_count(list) == count)
        edit_remove(change->edit, object, list);
    else
        for (size_t i = 0; i < count; i++)
            edit_remove(change->edit, list, nodes[i]);
    return NULL;
}

void order_tell(Change *change, size_t toggle, const char *on)
{
    APPEND(
        change->arena, &change->unasked,
        text_format(change->arena, "\"%s\" on \"%s\"", toggle_reference(change->plan, toggle), on));
}

/* A conflict among some writers leaves the others ordered, if all are connected. */
static void add_orders_beside_conflict(Arena *arena, const Plan *plan, const size_t *component,
                                       Indices writers, Dependencies *pairs)
{
    for (size_t i = 0, next = 0; i < writers.count; i++) {
        size_t lower = writers.items[i];
        while (next < writers.count &&
               toggle_depth(plan, writers.items[next]) <= toggle_depth(plan, lower))
            next++;
        if (next < writers.count && component[toggle_node(plan, lower)] ==
                                        component[toggle_node(plan, writers.items[next])])
            APPEND(arena, pairs, (Dependency){writers.items[next], lower, NULL});
    }
}

/* Those that hold only because one toggle happens to be deeper. */
static Dependencies find_accidents(Arena *arena, const Plan *plan)
{
    Dependencies pairs = stack_neighbours(arena, plan), accidents = {0};
    const size_t *component = digraph_components(arena, &plan->graph);
    for (size_t i = 0; i < plan->stacks.count; i++)
        if (plan->stacks.items[i].in_conflict)
            add_orders_beside_conflict(arena, plan, component, plan->stacks.items[i].writers,
                                       &pairs);
    const bool *depends =
        digraph_reaches(arena, &plan->graph, dependency_edges(arena, plan, pairs));
    for (size_t i = 0; i < pairs.count; i++)
        if (!depends[i])
            APPEND(arena, &accidents, pairs.items[i]);
    return accidents;
}

static void spread_rise(const Digraph *graph, bool *rises)
{
    for (size_t i = 0; i < graph->node_count; i++) {
        size_t node = graph->order[i];
        for (size_t j = graph->first[node]; j < graph->first[node + 1]; j++)
            rises[node] |= rises[graph->targets[j]];
    }
}

Failure order_keep_accidents(Change *change, Dependencies added)
{
    Arena *arena = change->arena;
    const Plan *plan = change->plan;
    Dependencies accidents = find_accidents(arena, plan);
    Digraph graph = plan_written_graph(arena, plan);
    graph = digraph_extend(arena, &graph, dependency_edges(arena, plan, added));
    bool *rises = NEW_ARRAY(arena, bool, graph.node_count);
    for (size_t i = 0; i < added.count; i++)
        rises[toggle_node(plan, added.items[i].toggle)] = true;
    spread_rise(&graph, rises);

    Failure failure = NULL;
    for (size_t i = 0; i < accidents.count && !failure;) {
        Dependency link = accidents.items[i];
        Edge edge = dependency_edge(plan, &link), both[] = {edge, {edge.to, edge.from}};
        if (!rises[edge.to]) {
            i++;
            continue;
        }
        accidents.items[i] = accidents.items[--accidents.count];
        const bool *is_ordered = digraph_reaches(arena, &graph, (Edges){both, COUNT_OF(both)});
        if (is_ordered[0] || is_ordered[1])
            continue;
        failure = order_add_dependency(change, link.toggle, link.on);
        order_tell(change, link.toggle, toggle_reference(plan, link.on));
        graph = digraph_extend(arena, &graph, (Edges){&edge, 1});
        rises[edge.from] = true;
        spread_rise(&graph, rises);
        i = 0;
    }
    return failure;
}

Failure order_put_on_top(Change *change, Indices toggles, size_t top)
{
    Arena *arena = change->arena;
    const Plan *plan = change->plan;
    const bool *circular = order_circular_choices(arena, plan, top);
    Indices order = {0};
    for (size_t i = 0; i < toggles.count; i++) {
        const Toggle *other = &plan->toggles.items[toggles.items[i]];
        if (toggles.items[i] == top || toggles_are_rivals(plan, toggles.items[i], top))
            continue;
        if (circular[toggle_node(plan, toggles.items[i])])
            return fail(arena, NO_HINT,
                        other->node == toggle_node(plan, top)
                            ? "it shares its parameter with \"%s\", so neither can be on top"
                            : "\"%s\" depends on it, so this would make a cycle",
                        other->name);
        APPEND(arena, &order, toggles.items[i]);
    }
    APPEND(arena, &order, top);

    Edges steps = {0};
    for (size_t i = 1; i < order.count; i++)
        APPEND(arena, &steps,
               dependency_edge(plan, &(Dependency){order.items[i], order.items[i - 1], NULL}));
    Digraph written = plan_written_graph(arena, plan);
    const bool *already = digraph_reaches(arena, &written, steps);
    Dependencies added = {0};
    Failure failure = NULL;
    for (size_t i = 0; i < steps.count && !failure; i++) {
        Dependency link = {order.items[i + 1], order.items[i], NULL};
        if (already[i] || steps.items[i].from == steps.items[i].to)
            continue;
        failure = order_add_dependency(change, link.toggle, link.on);
        APPEND(arena, &added, link);
        if (link.toggle != top)
            order_tell(change, link.toggle, toggle_reference(plan, link.on));
    }
    return failure ? failure : order_keep_accidents(change, added);
}
