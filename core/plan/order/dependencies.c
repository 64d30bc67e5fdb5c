/* Turns the names under "dependencies" into a graph, and reports its cycles. */
#include "plan/stages.h"

/* Made when the first name is not found. */
typedef struct {
    Strings names;
    Map disabled;
} Candidates;

static void list_candidates(Plan *plan, Candidates *candidates)
{
    candidates->disabled.arena = plan->arena;
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (toggle_is_enabled(toggle)) {
            APPEND(plan->arena, &candidates->names, toggle_reference(plan, i));
        } else {
            map_claim(&candidates->disabled, toggle->name, i);
            map_claim(&candidates->disabled, toggle->full_name, i);
        }
    }
}

static void report_unknown(Plan *plan, Candidates *candidates, const Toggle *toggle, Name name)
{
    if (!candidates->disabled.arena)
        list_candidates(plan, candidates);
    bool disabled = map_get(&candidates->disabled, name.text) != NONE;
    REPORT_ERROR(&plan->diagnostics, "unknown-dependency", name_span(toggle->spec->origin, name),
                 "\"%s\" depends on \"%s\", which is %s", toggle->name, name.text,
                 disabled ? "disabled" : "not a toggle")
        ->hint = disabled ? "enable it again, or remove this dependency"
                          : diagnostics_suggest(&plan->diagnostics, name.text, candidates->names,
                                                "add that toggle, or remove this dependency");
}

void dependency_check_namesakes(Plan *plan, Span span, const char *name, size_t found)
{
    const Toggle *first = &plan->toggles.items[found];
    if (first->has_namesake && text_equal(first->name, name))
        REPORT_WARNING(&plan->diagnostics, "ambiguous-dependency", span,
                       "several toggles are called \"%s\"; this means the first, in %s", name,
                       first->menu)
            ->hint =
            text_format(plan->arena, "pick one by its menu, as in \"%s\"", first->full_name);
}

static size_t resolve(Plan *plan, Candidates *candidates, const Toggle *toggle, Name name)
{
    size_t found = plan_find_toggle(plan, name.text);
    if (found == NONE)
        report_unknown(plan, candidates, toggle, name);
    else
        dependency_check_namesakes(plan, name_span(toggle->spec->origin, name), name.text, found);
    return found;
}

static void resolve_list(Plan *plan, Candidates *candidates, size_t toggle, Names names,
                         Dependencies *links)
{
    for (size_t i = 0; i < names.count; i++) {
        if (links == &plan->free_pairs && text_equal(names.items[i].text, ANY_TOGGLE))
            continue;
        size_t on = resolve(plan, candidates, &plan->toggles.items[toggle], names.items[i]);
        bool is_rival = on != NONE && toggles_are_rivals(plan, on, toggle);
        if (is_rival)
            REPORT_NOTE(&plan->diagnostics, "group-order",
                        name_span(plan->toggles.items[toggle].spec->origin, names.items[i]),
                        "\"%s\" and \"%s\" are in one group, so they need no order",
                        plan->toggles.items[toggle].name, names.items[i].text)
                ->hint = "this has no effect, and can go";
        else if (on != NONE)
            APPEND(plan->arena, links, (Dependency){toggle, on, names.items[i].node});
    }
}

void stage_resolve_dependencies(Plan *plan)
{
    Candidates candidates = {0};
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (!toggle_is_enabled(toggle))
            continue;
        resolve_list(plan, &candidates, i, toggle->spec->dependencies, &plan->dependencies);
        resolve_list(plan, &candidates, i, toggle->spec->agnostic, &plan->free_pairs);
    }
}

void stage_build_graph(Plan *plan)
{
    plan->graph = digraph_build(plan->arena, plan->node_count,
                                dependency_edges(plan->arena, plan, plan->dependencies));
}

/* For each node on one of the cycles, the dependency that leads to the next. */
static size_t *find_steps(Plan *plan, Cycles cycles)
{
    size_t *next = no_indices(plan->arena, plan->node_count);
    size_t *step = no_indices(plan->arena, plan->node_count);
    for (size_t i = 0; i < cycles.count; i++)
        for (size_t j = 0; j < cycles.items[i].count; j++)
            next[cycles.items[i].items[j]] = cycles.items[i].items[(j + 1) % cycles.items[i].count];
    for (size_t i = 0; i < plan->dependencies.count; i++) {
        Edge edge = dependency_edge(plan, &plan->dependencies.items[i]);
        if (next[edge.from] == edge.to)
            step[edge.from] = i;
    }
    return step;
}

static void report_cycle(Plan *plan, Indices cycle, const size_t *step)
{
    Buffer path = {.arena = plan->arena};
    Indices members = {0};
    const Dependency *link = NULL;
    bool shares = false;
    for (size_t i = 0; i < cycle.count; i++) {
        link = &plan->dependencies.items[step[cycle.items[i]]];
        size_t next = plan->dependencies.items[step[cycle.items[(i + 1) % cycle.count]]].toggle;
        APPEND(plan->arena, &members, link->toggle);
        buffer_format(&path, "%s -> ", toggle_reference(plan, link->toggle));
        if (link->on != next) {
            APPEND(plan->arena, &members, link->on);
            buffer_format(&path, "%s = ", toggle_reference(plan, link->on));
            shares = true;
        }
    }
    if (!link)
        return;
    Span span = json_span(plan->toggles.items[link->toggle].spec->origin.source, link->node);
    Diagnostic *problem = REPORT_ERROR(
        &plan->diagnostics, "cycle", span, "the dependencies go round in a circle: %s%s",
        buffer_text(&path), toggle_reference(plan, members.items[0]));
    problem->toggles = members;
    problem->hint = shares ? "toggles joined by = share a parameter, so they count as one; remove "
                             "one of these dependencies"
                           : "remove one of these dependencies";
}

void stage_report_cycles(Plan *plan)
{
    Cycles cycles = digraph_cycles(plan->arena, &plan->graph);
    const size_t *step = cycles.count ? find_steps(plan, cycles) : NULL;
    for (size_t i = 0; i < cycles.count; i++)
        report_cycle(plan, cycles.items[i], step);
}
