/* Finds writers of one property that have no order, or have one only by accident. */
#include "plan/stages.h"

static size_t node_of(const Plan *plan, const Stack *stack, size_t place)
{
    return toggle_node(plan, stack->writers.items[place]);
}

/* Points at where the writer in this place names the stack's first property. */
static Span write_span(const Plan *plan, const Stack *stack, size_t place)
{
    const Write *write =
        &plan->writes.items[plan->properties.items[stack->properties.items[0]].writes[place]];
    return json_span(plan->toggles.items[write->toggle].spec->origin.source, write->cause);
}

/* Toggles on one cycle have no order either, but that has its own report. */
static bool tie(const Plan *plan, size_t first, size_t second)
{
    const Digraph *graph = &plan->graph;
    size_t a = toggle_node(plan, first), b = toggle_node(plan, second);
    return graph->depth[a] == graph->depth[b] &&
           (a == b ? !toggles_are_rivals(plan, first, second) : graph->knot[a] != graph->knot[b]);
}

/* True if `hider` switches off an object that `shower` switches on. */
static bool hides(const Plan *plan, size_t hider, size_t shower)
{
    const Toggle *toggle = &plan->toggles.items[hider];
    for (size_t i = toggle->first_write; i < toggle->first_write + toggle->write_count; i++) {
        const Write *write = &plan->writes.items[i];
        const Property *property = &plan->properties.items[write->property];
        if (write->on != 0 || !binding_is_switch(property->binding))
            continue;
        size_t place = stack_place_of(plan, stack_of_write(plan, i), shower);
        if (place != NONE && plan->writes.items[property->writes[place]].on > 0)
            return true;
    }
    return false;
}

static const char *conflict_hint(Plan *plan, Indices toggles)
{
    size_t lower = toggles.items[toggles.count - 2], upper = LAST(&toggles);
    for (size_t i = toggles.count - 2; i > 0 && toggles_are_rivals(plan, lower, upper);)
        lower = toggles.items[--i];
    if (plan->toggles.items[upper].track)
        return "tracks cannot be ordered: keep only one of them";
    if (plan->toggles.items[lower].parameter == plan->toggles.items[upper].parameter)
        return "toggles that share a parameter cannot be ordered: keep the property in only one of "
               "them";
    return text_format(
        plan->arena,
        "declare a dependency: \"dependencies\": [\"%s\"] on \"%s\" puts that one on top%s",
        toggle_reference(plan, lower), plan->toggles.items[upper].name,
        hides(plan, lower, upper) && hides(plan, upper, lower)
            ? "; or, as they hide each other, give them the same \"group\""
            : "");
}

static void check_stack(Plan *plan, size_t index, const size_t *component)
{
    Stack *stack = &plan->stacks.items[index];
    size_t count = stack->writers.count, last_place = 0;
    bool connected = true;
    for (size_t i = 1; i < count; i++)
        connected &= component[node_of(plan, stack, i)] == component[node_of(plan, stack, 0)];

    Indices unordered = {0};
    for (size_t i = 0; i < count; i++) {
        const size_t *writer = &stack->writers.items[i];
        stack->has_rival_bools |= i > 0 && toggle_parameter(plan, *writer)->bools &&
                                  toggles_are_rivals(plan, *writer, writer[-1]);
        if (!connected || (i > 0 && tie(plan, *writer, writer[-1])) ||
            (i + 1 < count && tie(plan, *writer, writer[1]))) {
            APPEND(plan->arena, &unordered, stack->writers.items[i]);
            last_place = i;
        }
    }
    if (unordered.count < 2)
        return;
    stack->in_conflict = true;
    Diagnostic *problem =
        REPORT_ERROR(&plan->diagnostics, "conflict", write_span(plan, stack, last_place),
                     "%s %s animate %s", toggles_describe(plan->arena, plan, unordered),
                     unordered.count == 2 ? "both" : "all", stack_label(plan->arena, plan, stack));
    problem->toggles = unordered;
    problem->stack = index;
    problem->hint = conflict_hint(plan, unordered);
}

static void report_accident(Plan *plan, size_t index, size_t place)
{
    const Stack *stack = &plan->stacks.items[index];
    size_t lower = stack->writers.items[place - 1], upper = stack->writers.items[place];
    Diagnostic *problem =
        REPORT_WARNING(&plan->diagnostics, "accidental-order", write_span(plan, stack, place),
                       "\"%s\" overrides \"%s\" on %s only because it happens to be deeper",
                       toggle_reference(plan, upper), toggle_reference(plan, lower),
                       stack_label(plan->arena, plan, stack));
    plan_about(plan, upper, plan_about(plan, lower, problem))->stack = index;
    problem->hint = conflict_hint(plan, problem->toggles);
}

typedef struct {
    size_t stack, place;
} Place;

/* If each writer depends on the one below it, all are ordered: no other pair needs asking. */
static void find_accidents(Plan *plan, Arena *scratch)
{
    Edges questions = {0};
    LIST(Place) places = {0};
    for (size_t i = 0; i < plan->stacks.count; i++) {
        const Stack *stack = &plan->stacks.items[i];
        for (size_t j = 1; j < stack->writers.count && !stack->in_conflict; j++) {
            Edge question = {node_of(plan, stack, j), node_of(plan, stack, j - 1)};
            if (question.from == question.to ||
                digraph_has_edge(&plan->graph, question.from, question.to))
                continue;
            APPEND(scratch, &questions, question);
            APPEND(scratch, &places, (Place){i, j});
        }
    }
    const bool *depends =
        questions.count ? digraph_reaches(scratch, &plan->graph, questions) : NULL;
    for (size_t i = 0; i < questions.count; i++)
        if (!depends[i])
            report_accident(plan, places.items[i].stack, places.items[i].place);
}

void stage_find_conflicts(Plan *plan)
{
    Arena *scratch = arena_child(plan->arena);
    const size_t *component = digraph_components(scratch, &plan->graph);
    for (size_t i = 0; i < plan->stacks.count; i++)
        check_stack(plan, i, component);
    find_accidents(plan, scratch);
    arena_destroy(scratch);
}
