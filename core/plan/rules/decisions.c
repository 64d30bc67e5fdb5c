/* Unfolds conditions into decisions. On the way down it remembers what is known of each input, so
 * nothing is asked twice and impossible branches fall away. */
#include "plan/rules/decisions.h"

#include "plan/evaluate.h"
#include "plan/rules/domain.h"
#include "plan/rules/reasoning.h"
#include "plan/stages.h"

#include <math.h>

/* A decision gets a relay if another toggle tests it and it is larger than the first; if it is
 * larger than the second; or if a chain would have more copies of its lowest writer than the third.
 */
enum { LARGEST_TESTED = 8, LARGEST_REPEATED = 64, MOST_COPIES = 16 };
/* The work that one condition may take, counted in visited steps. */
enum { MOST_STEPS = 64 * LARGEST_DECISION };

static const Decision never = {NONE, 0, .size = 1}, always = {NONE, 1, .size = 1};

Interval branch_interval(const Decision *decision, size_t branch)
{
    const Fork *all = decision->branches.items;
    return (Interval){branch ? all[branch].low : -INFINITY,
                      branch + 1 < decision->branches.count ? all[branch + 1].low : INFINITY};
}

bool branch_has_two_ends(const Decision *decision, size_t branch)
{
    Interval values = branch_interval(decision, branch);
    return isfinite(values.high - values.low) &&
           (!decision->is_whole || values.high - values.low > 1);
}

static const Decision *measured(Arena *arena, Decision decision)
{
    decision.size = !decision.branches.count;
    for (size_t i = 0; i < decision.branches.count; i++) {
        const Decision *then = decision.branches.items[i].then;
        decision.size = LESSER(
            decision.size + then->size * (1U + branch_has_two_ends(&decision, i)), MOST_STEPS);
        decision.depth = GREATER(decision.depth, then->depth + 1);
    }
    Decision *kept = NEW(arena, Decision);
    *kept = decision;
    return kept;
}

static const Decision *following(Arena *arena, size_t input, bool is_whole)
{
    return measured(arena, (Decision){input, .is_whole = is_whole});
}

/* `always` where the input lies in one of the intervals, else `never`. */
static const Decision *steps_on(Arena *arena, const Decision *leaf, Intervals passing)
{
    Decision steps = {leaf->input, .is_whole = leaf->is_whole};
    APPEND(arena, &steps.branches, (Fork){-INFINITY, &never});
    for (size_t i = 0; i < passing.count; i++) {
        Interval each = leaf->is_whole ? interval_of_wholes(passing.items[i]) : passing.items[i];
        APPEND(arena, &steps.branches, (Fork){each.low, &always});
        if (isfinite(each.high))
            APPEND(arena, &steps.branches, (Fork){each.high, &never});
    }
    return measured(arena, steps);
}

static const Decision *parameter_leaf(Arena *arena, const Plan *plan, size_t parameter)
{
    return following(arena, parameter,
                     parameter_domain(&plan->parameters.items[parameter]).type != PARAMETER_FLOAT);
}

/* What its control is set to. A member of a group is a test of the group's Int. */
static const Decision *control_of(Arena *arena, const Plan *plan, size_t toggle)
{
    size_t parameter = plan->toggles.items[toggle].parameter;
    if (parameter == NONE)
        return &always;
    const Decision *leaf = parameter_leaf(arena, plan, parameter);
    Interval chosen = member_interval(plan, toggle);
    return plan->parameters.items[parameter].is_group
               ? steps_on(arena, leaf, (Intervals){&chosen, 1})
               : leaf;
}

const Decision *toggle_decision(Arena *arena, const Plan *plan, size_t toggle)
{
    const Toggle *asked = &plan->toggles.items[toggle];
    if (!asked->rule)
        return control_of(arena, plan, toggle);
    double otherwise = asked->spec->otherwise;
    return !asked->rule->relay ? asked->rule->setting
                               : following(arena, toggle_result(plan, toggle),
                                           toggle_domain(plan, toggle).type != PARAMETER_FLOAT &&
                                               otherwise == floor(otherwise));
}

typedef struct {
    Arena *arena;
    Interval *known; /* for each input */
    size_t steps;
} Unfolder;

/* What becomes of a leaf: it is tested if there is a test, and then leads on to `yes` or `no` if
 * there are those. */
typedef struct {
    const Test *test;
    const Decision *yes, *no;
} Sequel;

static bool are_same(const Decision *a, const Decision *b)
{
    bool same =
        a->input == b->input && a->setting == b->setting && a->branches.count == b->branches.count;
    for (size_t i = 0; same && a != b && i < a->branches.count; i++)
        same = (!i || a->branches.items[i].low == b->branches.items[i].low) &&
               are_same(a->branches.items[i].then, b->branches.items[i].then);
    return same;
}

static const Decision *unfold(Unfolder *unfolder, const Decision *decision, Sequel sequel);

static const Decision *unfold_leaf(Unfolder *unfolder, const Decision *leaf, Sequel sequel)
{
    if (sequel.test && leaf->input != NONE)
        return unfold(unfolder, steps_on(unfolder->arena, leaf, sequel.test->passing),
                      (Sequel){NULL, sequel.yes, sequel.no});
    if (!sequel.yes)
        return leaf;
    bool passes =
        sequel.test ? intervals_contain(sequel.test->passing, leaf->setting) : leaf->setting != 0;
    return unfold(unfolder, passes ? sequel.yes : sequel.no, (Sequel){0});
}

static const Decision *unfold(Unfolder *unfolder, const Decision *decision, Sequel sequel)
{
    if (++unfolder->steps > MOST_STEPS)
        return &never;
    if (!decision->branches.count)
        return unfold_leaf(unfolder, decision, sequel);
    Interval *known = &unfolder->known[decision->input], before = *known;
    Decision result = {decision->input, .is_whole = decision->is_whole};
    for (size_t i = 0; i < decision->branches.count; i++) {
        Interval values = *known = interval_overlap(before, branch_interval(decision, i));
        if (interval_is_empty(decision->is_whole ? interval_of_wholes(values) : values))
            continue;
        const Decision *then = unfold(unfolder, decision->branches.items[i].then, sequel);
        if (!result.branches.count || !are_same(LAST(&result.branches).then, then))
            APPEND(unfolder->arena, &result.branches, (Fork){values.low, then});
    }
    *known = before;
    return result.branches.count > 1 ? measured(unfolder->arena, result)
           : result.branches.count   ? result.branches.items[0].then
                                     : &never;
}

static const Decision *copy_decision(Arena *arena, const Decision *decision)
{
    Decision copy = {decision->input, decision->setting, .is_whole = decision->is_whole};
    for (size_t i = 0; i < decision->branches.count; i++)
        APPEND(arena, &copy.branches,
               (Fork){decision->branches.items[i].low,
                      copy_decision(arena, decision->branches.items[i].then)});
    return measured(arena, copy);
}

static void give_relay(Plan *plan, size_t toggle)
{
    const Toggle *owner = &plan->toggles.items[toggle];
    Rule *rule = owner->rule;
    if (rule->relay)
        return;
    rule->relay = text_format(plan->arena, RELAY_PREFIX "%02zu/%s", rule->place, owner->name);
    if (map_get(&plan->parameter_of_name, rule->relay) != NONE)
        REPORT_ERROR(&plan->diagnostics, "parameter-clash", key_span(owner->spec->origin, "when"),
                     "the parameter \"%s\" is needed by this condition", rule->relay)
            ->hint = "give its other user another parameterName";
}

/* From the last test backwards, so that the first is asked first. NULL if it is too large. */
static const Decision *decide(Unfolder *unfolder, Plan *plan, size_t index)
{
    Arena *arena = unfolder->arena;
    const Toggle *toggle = &plan->toggles.items[index];
    const Decision *control = control_of(arena, plan, index);
    const Decision *rest = measured(arena, (Decision){NONE, toggle_otherwise(toggle)});
    for (size_t i = toggle->rule->when.count; i-- > 0;) {
        const Clause *clause = &toggle->rule->when.items[i];
        const Decision *passed = control;
        for (size_t j = clause->count; j-- > 0 && passed->size <= LARGEST_DECISION;) {
            const Test *test = &clause->items[j];
            const Rule *tested =
                test->toggle == NONE ? NULL : plan->toggles.items[test->toggle].rule;
            if (tested && tested->setting->size > LARGEST_TESTED)
                give_relay(plan, test->toggle);
            passed = unfold(unfolder,
                            test->toggle == NONE ? parameter_leaf(arena, plan, test->parameter)
                                                 : toggle_decision(arena, plan, test->toggle),
                            (Sequel){test, passed, rest});
        }
        rest = passed;
        if (unfolder->steps > MOST_STEPS || rest->size > LARGEST_DECISION)
            return NULL;
    }
    return copy_decision(plan->arena, rest);
}

static void decide_toggle(Plan *plan, Interval *known, Reasoner *reasoner, size_t index)
{
    const Toggle *toggle = &plan->toggles.items[index];
    Span span = key_span(toggle->spec->origin, "when");
    Unfolder unfolder = {arena_child(plan->arena), known};
    const Decision *setting = decide(&unfolder, plan, index);
    arena_destroy(unfolder.arena);
    toggle->rule->setting = setting ? setting : &never;
    if (!setting)
        REPORT_ERROR(&plan->diagnostics, "limit", span,
                     "the condition of \"%s\" would need blend trees with more than %d leaves",
                     toggle->name, LARGEST_DECISION)
            ->hint =
            "move some of its alternatives to a toggle of the type \"rule\", and test that";
    else if (reasoner && !reasoner_may_hold(reasoner, index))
        REPORT_WARNING(&plan->diagnostics, "never-holds", span,
                       "the condition of \"%s\" can never hold", toggle->name)
            ->hint =
            "its tests must all hold at once; for alternatives, write a list of conditions";
    if (toggle->rule->setting->size > LARGEST_REPEATED)
        give_relay(plan, index);
}

void stage_decide_conditions(Plan *plan)
{
    if (!plan->ruled.count)
        return;
    Arena *scratch = arena_child(plan->arena);
    Interval *known = input_domains(scratch, plan);
    Reasoner *reasoner =
        diagnostics_have_errors(&plan->diagnostics) ? NULL : reasoner_create(scratch, plan);
    for (size_t i = 0; i < plan->ruled.count; i++)
        decide_toggle(plan, known, reasoner, plan->ruled.items[i]);
    arena_destroy(scratch);
}

/* How often the toggle's tree holds the tree of the writers below it. */
static size_t copies_of_lower(const ToggleSpec *spec, const Decision *decision)
{
    size_t copies = !decision->branches.count &&
                    (decision->input != NONE || weight_at(spec, decision->setting) < 1);
    for (size_t i = 0; i < decision->branches.count; i++)
        copies += (1U + branch_has_two_ends(decision, i)) *
                  copies_of_lower(spec, decision->branches.items[i].then);
    return copies;
}

/* Unity is taken to pay for a shared tree at each use. */
void stage_bound_chains(Plan *plan)
{
    for (size_t i = 0; i < plan->stacks.count && plan->ruled.count; i++) {
        const Stack *stack = &plan->stacks.items[i];
        for (size_t place = 1, copies = 1, length = stack_chain_length(plan, stack); place < length;
             place++) {
            const Toggle *toggle = &plan->toggles.items[stack->writers.items[place]];
            if (!toggle->rule || toggle->rule->relay || toggle->fade ||
                stack_write(plan, stack, place)->grid)
                continue;
            size_t more = copies * GREATER(copies_of_lower(toggle->spec, toggle->rule->setting), 1);
            if (more > MOST_COPIES)
                give_relay(plan, stack->writers.items[place]);
            else
                copies = more;
        }
    }
}
