/* Actions that settle which toggle goes on top. Each choice says what it would lead to. */
#include "editor/actions.h"

#include "change/order.h"

/* Beyond this, only the choice at the cursor is tried out. */
enum { MOST_TOGGLES_TO_TRY_ALL = 1000 };

/* To remove `existing` if that is set; else to put `toggle` on top of `on`, or of all `rivals`. */
typedef struct {
    size_t toggle, on;
    const Json *existing;
    const Indices *rivals;
} Proposal;

typedef struct {
    Editor *editor;
    Picker picker;
    LIST(Proposal) proposals;
} Ballot;

static Failure carry_out(Change *change, const Proposal *proposal)
{
    if (proposal->existing)
        return order_remove_dependencies(change, proposal->toggle, &proposal->existing, 1);
    if (proposal->rivals)
        return order_put_on_top(change, *proposal->rivals, proposal->toggle);
    Dependency link = {proposal->toggle, proposal->on, NULL};
    Failure failure = order_add_dependency(change, link.toggle, link.on);
    return failure ? failure : order_keep_accidents(change, (Dependencies){&link, 1});
}

static void try_out(void *self, size_t index, Choice *choice, bool at_cursor)
{
    Ballot *ballot = self;
    Editor *editor = ballot->editor;
    if (choice->note || (!at_cursor && editor->plan->toggles.count > MOST_TOGGLES_TO_TRY_ALL))
        return;
    Change change = change_begin(arena_child(editor->scratch), editor->plan);
    Failure failure = carry_out(&change, &ballot->proposals.items[index]);
    if (failure) {
        choice->why_not = failure_text(editor->scratch, failure);
        choice->note = "not possible";
    } else {
        const Plan *after = editor_try(editor, &change);
        size_t errors = after->diagnostics.counts[SEVERITY_ERROR];
        choice->note = text_format(
            editor->scratch, "%zu layer%s%s", after->layer_count, plural(after->layer_count),
            errors ? text_format(change.arena, ", %zu error%s", errors, plural(errors)) : "");
    }
    arena_destroy(change.arena);
}

static void propose(Ballot *ballot, Choice choice, Proposal proposal)
{
    APPEND(ballot->editor->scratch, &ballot->picker.choices, choice);
    APPEND(ballot->editor->scratch, &ballot->proposals, proposal);
}

static void hold_ballot(Ballot *ballot)
{
    Editor *editor = ballot->editor;
    ballot->picker.arena = editor->scratch;
    ballot->picker.complete = try_out;
    ballot->picker.self = ballot;
    size_t chosen = picker_run(editor->terminal, &ballot->picker);
    if (chosen >= ballot->proposals.count)
        return;
    const Proposal *proposal = &ballot->proposals.items[chosen];
    const char *name = editor->plan->toggles.items[proposal->toggle].name;
    Change change = editor_begin(editor);
    Failure failure = carry_out(&change, proposal);
    if (proposal->existing)
        editor_commit(editor, &change, failure, "Remove the dependency of \"%s\" on \"%s\"", name,
                      proposal->existing->string);
    else if (proposal->rivals)
        editor_commit(editor, &change, failure, "Put \"%s\" on top", name);
    else
        editor_commit(editor, &change, failure, "Put \"%s\" on top of \"%s\"", name,
                      toggle_reference(editor->plan, proposal->on));
}

static void propose_addition(Ballot *ballot, size_t on, const char *shared, bool is_circular)
{
    Arena *arena = ballot->editor->scratch;
    const Plan *plan = ballot->editor->plan;
    size_t toggle = ballot->editor->scene.selected;
    Choice choice = {.label = text_format(arena, "[ ] %s", toggle_reference(plan, on)),
                     .value = shared,
                     .is_default = true,
                     .help = shared ? text_format(arena, "Both animate %s.", shared)
                                    : "They animate nothing in common, so this orders nothing."};
    if (is_circular) {
        choice.note = "cycle";
        choice.why_not = text_format(
            arena, "it would make a cycle, as \"%s\" %s \"%s\".", plan->toggles.items[on].name,
            toggles_are_rivals(plan, on, toggle)                 ? "is in one group with"
            : toggle_node(plan, on) == toggle_node(plan, toggle) ? "shares its parameter with"
                                                                 : "already depends on",
            plan->toggles.items[toggle].name);
    }
    propose(ballot, choice, (Proposal){.toggle = toggle, .on = on});
}

void order_choose_dependency(Editor *editor)
{
    Arena *arena = editor->scratch;
    const Plan *plan = editor->plan;
    const Toggle *toggle = editor_toggle(editor);
    size_t selected = editor->scene.selected;
    if (!toggle_is_enabled(toggle)) {
        editor_say(editor, STYLE_WARNING, "Not possible: \"%s\" is disabled.", toggle->name);
        return;
    }
    Ballot ballot = {editor,
                     {.title = text_format(arena, "%s goes on top of", toggle->name),
                      .hints = "Enter add or remove  Esc back",
                      .filters = true}};
    bool *listed = NEW_ARRAY(arena, bool, plan->toggles.count);
    listed[selected] = true;
    for (size_t i = 0; i < toggle->spec->dependencies.count; i++) {
        Name name = toggle->spec->dependencies.items[i];
        size_t on = plan_find_toggle(plan, name.text);
        if (on != NONE)
            listed[on] = true;
        propose(&ballot,
                (Choice){.label = text_format(arena, "[x] %s", name.text),
                         .help = "Enter removes this dependency."},
                (Proposal){.toggle = selected, .existing = name.node});
    }
    const bool *circular = order_circular_choices(arena, plan, selected);
    for (int pass = 0; pass < 2; pass++) { /* those that share a property first */
        for (size_t i = 0; i < plan->toggles.count; i++) {
            if (listed[i] || !toggle_is_enabled(&plan->toggles.items[i]))
                continue;
            const char *shared = pass ? NULL : toggles_shared_label(arena, plan, selected, i);
            listed[i] = shared || pass;
            if (listed[i])
                propose_addition(&ballot, i, shared, circular[toggle_node(plan, i)]);
        }
    }
    hold_ballot(&ballot);
}

static void choose_top(Editor *editor, const Diagnostic *problem)
{
    const Plan *plan = editor->plan;
    const Stack *stack = &plan->stacks.items[problem->stack];
    const Property *property = &plan->properties.items[stack->properties.items[0]];
    Ballot ballot = {
        editor,
        {.title = "Which goes on top?",
         .intro = text_format(editor->scratch, "While it is on, the top one decides %s.",
                              stack_label(editor->scratch, plan, stack))}};
    for (size_t i = problem->toggles.count; i-- > 0;) {
        size_t toggle = problem->toggles.items[i];
        double on = plan->writes.items[property->writes[stack_place_of(plan, stack, toggle)]].on;
        propose(
            &ballot,
            (Choice){.label = toggle_reference(plan, toggle),
                     .value = text_format(editor->scratch, "sets it to %s",
                                          property_value_text(editor->scratch, plan, property, on)),
                     .is_default = true,
                     .help = "Outer clothes usually go on top of inner ones."},
            (Proposal){.toggle = toggle, .rivals = &problem->toggles});
    }
    hold_ballot(&ballot);
}

static void break_cycle(Editor *editor, const Diagnostic *problem)
{
    const Plan *plan = editor->plan;
    Ballot ballot = {editor, {.title = "Which dependency goes?"}};
    size_t knot = plan->graph.knot[toggle_node(plan, problem->toggles.items[0])];
    for (size_t i = 0; i < plan->dependencies.count; i++) {
        const Dependency *link = &plan->dependencies.items[i];
        Edge edge = dependency_edge(plan, link);
        if (link->node && plan->graph.knot[edge.from] == knot && plan->graph.knot[edge.to] == knot)
            propose(&ballot,
                    (Choice){.label = text_format(editor->scratch, "%s on top of %s",
                                                  toggle_reference(plan, link->toggle),
                                                  link->node->string)},
                    (Proposal){.toggle = link->toggle, .existing = link->node});
    }
    hold_ballot(&ballot);
}

static void go_to_problem(Editor *editor, const Diagnostic *problem, size_t toggle)
{
    const Plan *plan = editor->plan;
    if (problem->span.source != plan->files.items[0].origin.source ||
        text_equal(problem->code, "empty-file") || text_equal(problem->code, "encoding"))
        editor_say(editor, STYLE_PLAIN, "%s", problem->hint);
    else if (!file_object(plan) || text_ends_with(problem->code, "-key"))
        text_editor_open(editor);
    else
        field_form_problem(
            editor,
            toggle == NONE || change_why_read_only(editor->scratch, plan, toggle) ? NONE : toggle,
            problem->span);
}

void order_resolve_problem(Editor *editor)
{
    const Item *item = editor_item(editor);
    const Diagnostic *problem = item ? item->subject : NULL;
    if (!problem)
        editor_say(editor, STYLE_PLAIN, "There is nothing to resolve.");
    else if (problem->stack != NONE)
        choose_top(editor, problem);
    else if (text_equal(problem->code, "cycle"))
        break_cycle(editor, problem);
    else
        go_to_problem(editor, problem, item->toggle);
}
