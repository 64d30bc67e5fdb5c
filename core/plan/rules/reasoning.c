/* A search with backtracking. It narrows the values of the inputs goal by goal, and takes back each
 * step on the way out. */
#include "plan/rules/reasoning.h"

#include "plan/rules/domain.h"

#include <math.h>

/* These also bound the depth of the recursion. */
enum { STEPS_OF_ONE = 600, STEPS_OF_ALL = 20000000 };

struct Reasoner {
    const Plan *plan;
    Interval *known; /* for each input */
    size_t steps, all_steps;
    const size_t *opened; /* the only two toggles whose conditions are looked into; NULL for all */
};

/* Goals are joined in lists on the stack. */
typedef struct Goal {
    enum { GOAL_TEST, GOAL_CLAUSE, GOAL_WHEN } kind;
    bool wanted;
    const Test *test;
    const Clause *clause;
    const When *when;
    size_t from; /* the first test or clause that is still to be met */
    const struct Goal *next;
} Goal;

Reasoner *reasoner_create(Arena *arena, const Plan *plan)
{
    Reasoner *reasoner = NEW(arena, Reasoner);
    *reasoner = (Reasoner){plan, input_domains(arena, plan)};
    return reasoner;
}

static bool reach(Reasoner *reasoner, const Goal *goal);

static bool has_rival_on(const Reasoner *reasoner, size_t parameter)
{
    const BoolGroup *bools = reasoner->plan->parameters.items[parameter].bools;
    for (size_t i = 0; bools && reasoner->known[parameter].low > 0 && i < bools->parameters.count;
         i++)
        if (bools->parameters.items[i] != parameter &&
            reasoner->known[bools->parameters.items[i]].low > 0)
            return true;
    return false;
}

static bool reach_with_parameter(Reasoner *reasoner, size_t parameter, Interval values,
                                 const Goal *next)
{
    Interval *known = &reasoner->known[parameter], before = *known;
    bool is_whole =
        parameter_domain(&reasoner->plan->parameters.items[parameter]).type != PARAMETER_FLOAT;
    *known = interval_overlap(before, values);
    *known = is_whole ? interval_of_wholes(*known) : *known;
    bool can =
        !interval_is_empty(*known) && !has_rival_on(reasoner, parameter) && reach(reasoner, next);
    *known = before;
    return can;
}

static bool is_within(Interval values, double value)
{
    return intervals_contain((Intervals){&values, 1}, value);
}

static bool reach_with_control(Reasoner *reasoner, size_t toggle, Interval values, const Goal *next)
{
    size_t parameter = reasoner->plan->toggles.items[toggle].parameter;
    if (parameter == NONE)
        return is_within(values, 1) && reach(reasoner, next);
    if (!reasoner->plan->parameters.items[parameter].is_group)
        return reach_with_parameter(reasoner, parameter, values, next);
    Interval chosen = member_interval(reasoner->plan, toggle);
    return (is_within(values, 1) && reach_with_parameter(reasoner, parameter, chosen, next)) ||
           (is_within(values, 0) &&
            (reach_with_parameter(reasoner, parameter, (Interval){-INFINITY, chosen.low}, next) ||
             reach_with_parameter(reasoner, parameter, (Interval){chosen.high, INFINITY}, next)));
}

static bool reach_with_toggle(Reasoner *reasoner, size_t index, Interval values, const Goal *next)
{
    const Toggle *toggle = &reasoner->plan->toggles.items[index];
    if (!toggle->rule)
        return reach_with_control(reasoner, index, values, next);
    Interval *known = &reasoner->known[toggle_result(reasoner->plan, index)], before = *known;
    values = *known = interval_overlap(before, values);
    Goal holds = {GOAL_WHEN, true, .when = &toggle->rule->when, .next = next},
         fails = {GOAL_WHEN, false, .when = &toggle->rule->when, .next = next};
    const size_t *opened = reasoner->opened;
    bool is_settled = (values.low == before.low && values.high == before.high) ||
                      (opened && index != opened[0] && index != opened[1]);
    bool can =
        !interval_is_empty(values) &&
        (is_settled ? reach(reasoner, next)
                    : reach_with_control(reasoner, index, values, &holds) ||
                          (is_within(values, toggle_otherwise(toggle)) && reach(reasoner, &fails)));
    *known = before;
    return can;
}

static bool reach_test(Reasoner *reasoner, const Goal *goal)
{
    const Test *test = goal->test;
    const Interval *all = test->passing.items;
    size_t count = test->passing.count;
    for (size_t i = 0; i < count + !goal->wanted; i++) {
        Interval values = goal->wanted ? all[i]
                                       : (Interval){i ? all[i - 1].high : -INFINITY,
                                                    i < count ? all[i].low : INFINITY};
        if (test->toggle == NONE
                ? reach_with_parameter(reasoner, test->parameter, values, goal->next)
                : reach_with_toggle(reasoner, test->toggle, values, goal->next))
            return true;
    }
    return false;
}

/* A clause that is wanted, like a condition that is not, needs all of its parts. The others need
 * any one. */
static bool reach(Reasoner *reasoner, const Goal *goal)
{
    if (!goal || ++reasoner->steps > STEPS_OF_ONE || ++reasoner->all_steps > STEPS_OF_ALL)
        return true;
    if (goal->kind == GOAL_TEST)
        return reach_test(reasoner, goal);
    bool is_clause = goal->kind == GOAL_CLAUSE, needs_all = is_clause == goal->wanted;
    if (goal->from == (is_clause ? goal->clause->count : goal->when->count))
        return needs_all && reach(reasoner, goal->next);
    Goal rest = *goal,
         part = is_clause
                    ? (Goal){GOAL_TEST, goal->wanted, &goal->clause->items[goal->from]}
                    : (Goal){GOAL_CLAUSE, goal->wanted, .clause = &goal->when->items[goal->from]};
    rest.from++;
    part.next = needs_all ? &rest : goal->next;
    return reach(reasoner, &part) || (!needs_all && reach(reasoner, &rest));
}

/* The first search looks only at the two toggles' own tests. A plain contradiction among those is
 * thus found even where the toggles that they test would use up all the steps. */
static bool may_reach(Reasoner *reasoner, const Goal *goal, size_t a, size_t b)
{
    const size_t own[] = {a, b};
    reasoner->steps = 0;
    reasoner->opened = own;
    bool may = reach(reasoner, goal);
    reasoner->steps = 0;
    reasoner->opened = NULL;
    return may && reach(reasoner, goal);
}

bool reasoner_may_hold(Reasoner *reasoner, size_t toggle)
{
    Goal holds = {GOAL_WHEN, true, .when = &reasoner->plan->toggles.items[toggle].rule->when};
    return may_reach(reasoner, &holds, NONE, NONE);
}

static Interval settings_with_weight(const ToggleSpec *spec)
{
    Range ends = spec->thresholds;
    return ends.on > ends.off ? (Interval){ends.off + TEST_MARGIN, INFINITY}
                              : (Interval){-INFINITY, ends.off - TEST_MARGIN};
}

bool reasoner_keeps_apart(Reasoner *reasoner, size_t a, size_t b)
{
    const Toggle *toggles = reasoner->plan->toggles.items;
    if (!toggles[a].rule && !toggles[b].rule)
        return false;
    Interval of_a = settings_with_weight(toggles[a].spec),
             of_b = settings_with_weight(toggles[b].spec);
    Test both[] = {{a, NONE, {&of_a, 1}}, {b, NONE, {&of_b, 1}}};
    return !may_reach(reasoner, &(Goal){GOAL_CLAUSE, true, .clause = &(Clause){both, 2}}, a, b);
}
