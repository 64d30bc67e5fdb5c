/* Finds writers of one property that have no order, or have one only by accident. */
#include "plan/stages.h"

#include "plan/rules/apart.h"

static size_t node_of(const Plan *plan, const Stack *stack, size_t place)
{
    return toggle_node(plan, stack->writers.items[place]);
}

/* Points at where the writer in this place names the stack's first property. */
static Span write_span(const Plan *plan, const Stack *stack, size_t place)
{
    const Write *write = stack_write(plan, stack, place);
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
    if (toggle_node(plan, lower) == toggle_node(plan, upper))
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

/* Two writers of a stack, of which the upper one should depend on the lower. */
typedef struct {
    size_t stack, lower, upper;
} WriterPair;

typedef struct {
    Plan *plan;
    Arena *scratch;
    const size_t *component; /* for each node */
    Reasoner *reasoner;
    LIST(WriterPair) pairs;
} ConflictFinder;

/* If each writer is ordered against its neighbours, all are. */
static void mark_by_neighbours(ConflictFinder *finder, size_t index, bool *is_unordered)
{
    Plan *plan = finder->plan;
    Stack *stack = &plan->stacks.items[index];
    bool connected = true;
    for (size_t i = 1; i < stack->writers.count; i++) {
        const size_t *writer = &stack->writers.items[i];
        connected &= finder->component[node_of(plan, stack, i)] ==
                     finder->component[node_of(plan, stack, 0)];
        stack->is_nested |=
            toggle_parameter(plan, *writer)->bools && toggles_are_rivals(plan, *writer, writer[-1]);
        if (tie(plan, *writer, writer[-1]))
            is_unordered[i] = is_unordered[i - 1] = true;
        APPEND(finder->scratch, &finder->pairs, (WriterPair){index, i - 1, i});
    }
    for (size_t i = 0; i < stack->writers.count && !connected; i++)
        is_unordered[i] = true;
}

/* Two writers that are each apart from a third may still meet, so every pair is checked. */
static void mark_by_pairs(ConflictFinder *finder, size_t index, bool *is_unordered)
{
    Plan *plan = finder->plan;
    Stack *stack = &plan->stacks.items[index];
    for (size_t upper = 1; upper < stack->writers.count; upper++) {
        for (size_t lower = 0; lower < upper; lower++) {
            size_t a = stack->writers.items[lower], b = stack->writers.items[upper];
            if (digraph_has_edge(&plan->graph, toggle_node(plan, b), toggle_node(plan, a)))
                continue;
            if (writers_are_apart(finder->reasoner, plan, stack, lower, upper))
                stack->is_nested |= toggle_depth(plan, a) == toggle_depth(plan, b);
            else if (tie(plan, a, b) || finder->component[toggle_node(plan, a)] !=
                                            finder->component[toggle_node(plan, b)])
                is_unordered[lower] = is_unordered[upper] = true;
            else
                APPEND(finder->scratch, &finder->pairs, (WriterPair){index, lower, upper});
        }
    }
}

static void check_stack(ConflictFinder *finder, size_t index)
{
    Plan *plan = finder->plan;
    Stack *stack = &plan->stacks.items[index];
    size_t earlier_pairs = finder->pairs.count, last_place = 0;
    bool *is_unordered = NEW_ARRAY(finder->scratch, bool, stack->writers.count);
    (stack_has_conditions(plan, stack) ? mark_by_pairs : mark_by_neighbours)(finder, index,
                                                                             is_unordered);
    Indices unordered = {0};
    for (size_t i = 0; i < stack->writers.count; i++)
        if (is_unordered[i])
            APPEND(plan->arena, &unordered, stack->writers.items[last_place = i]);
    if (unordered.count < 2)
        return;
    finder->pairs.count = earlier_pairs;
    stack->in_conflict = true;
    Diagnostic *problem =
        REPORT_ERROR(&plan->diagnostics, "conflict", write_span(plan, stack, last_place),
                     "%s %s animate %s", toggles_describe(plan->arena, plan, unordered),
                     unordered.count == 2 ? "both" : "all", stack_label(plan->arena, plan, stack));
    problem->toggles = unordered;
    problem->stack = index;
    problem->hint = conflict_hint(plan, unordered);
}

static void report_accident(Plan *plan, WriterPair pair)
{
    size_t index = pair.stack, place = pair.upper;
    const Stack *stack = &plan->stacks.items[index];
    size_t lower = stack->writers.items[pair.lower], upper = stack->writers.items[place];
    Diagnostic *problem =
        REPORT_WARNING(&plan->diagnostics, "accidental-order", write_span(plan, stack, place),
                       "\"%s\" overrides \"%s\" on %s only because it happens to be deeper",
                       toggle_reference(plan, upper), toggle_reference(plan, lower),
                       stack_label(plan->arena, plan, stack));
    plan_about(plan, upper, plan_about(plan, lower, problem))->stack = index;
    problem->hint = conflict_hint(plan, problem->toggles);
}

static void find_accidents(ConflictFinder *finder)
{
    Plan *plan = finder->plan;
    Edges questions = {0};
    for (size_t i = 0; i < finder->pairs.count; i++) {
        WriterPair pair = finder->pairs.items[i];
        const Stack *stack = &plan->stacks.items[pair.stack];
        Edge question = {node_of(plan, stack, pair.upper), node_of(plan, stack, pair.lower)};
        if (question.from == question.to ||
            digraph_has_edge(&plan->graph, question.from, question.to))
            continue;
        finder->pairs.items[questions.count] = pair;
        APPEND(finder->scratch, &questions, question);
    }
    const bool *depends =
        questions.count ? digraph_reaches(finder->scratch, &plan->graph, questions) : NULL;
    for (size_t i = 0; i < questions.count; i++)
        if (!depends[i])
            report_accident(plan, finder->pairs.items[i]);
}

void stage_find_conflicts(Plan *plan)
{
    Arena *scratch = arena_child(plan->arena);
    ConflictFinder finder = {plan, scratch, digraph_components(scratch, &plan->graph),
                             plan->ruled.count ? reasoner_create(scratch, plan) : NULL};
    for (size_t i = 0; i < plan->stacks.count; i++)
        if (plan->stacks.items[i].writers.count > 1)
            check_stack(&finder, i);
    find_accidents(&finder);
    arena_destroy(scratch);
}
