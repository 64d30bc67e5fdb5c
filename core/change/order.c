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
            return text_format(arena,
                               other->parameter == plan->toggles.items[top].parameter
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
    Failure failure = NULL;
    for (size_t i = 0; i < steps.count && !failure; i++)
        if (!already[i] && steps.items[i].from != steps.items[i].to)
            failure = order_add_dependency(change, order.items[i + 1], order.items[i]);
    return failure;
}
