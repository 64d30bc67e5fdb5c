#include "change/tested_names.h"

#include "change/condition_change.h"
#include "change/vocabulary.h"
#include "plan/rules/test_reader.h"
#include "plan/rules/wording.h"
#include "upload/upload.h"

bool name_means_parameter(const Plan *plan, const char *name)
{
    size_t toggle = plan_find_toggle(plan, name);
    return (toggle == NONE || plan->toggles.items[toggle].track) &&
           map_get(&plan->parameter_of_name, name) != NONE;
}

static const Json *when_of(const Plan *plan, size_t toggle)
{
    return plan->toggles.items[toggle].spec->when;
}

Failure tests_why_needed(Arena *arena, const Plan *plan, const char *parameter, const char *hint)
{
    for (size_t i = 0; name_means_parameter(plan, parameter) && i < plan->toggles.count; i++)
        CLAUSES_EACH (clause, when_of(plan, i))
            if (json_member(clause, parameter))
                return fail(arena, hint, "\"%s\" tests the parameter \"%s\"",
                            plan->toggles.items[i].name, parameter);
    return NULL;
}

Failure tests_why_name_is_taken(Arena *arena, const Plan *plan, const char *name)
{
    return tests_why_needed(arena, plan, name,
                            "it would test this toggle instead, so choose another name");
}

void tests_redirect(Change *change, const char *parameter, const char *text)
{
    if (!name_means_parameter(change->plan, parameter))
        return;
    Mentions all = mentions_find(change->arena, &change->plan->files.items[0], TOPIC_TOGGLE);
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i].field->kind == FIELD_CONDITION && text_equal(all.items[i].text, parameter))
            mention_rewrite(change, &all.items[i], text);
}

Failure tests_follow_parameter(Change *change, const char *old, const char *name)
{
    if (plan_find_toggle(change->plan, name) != NONE)
        return tests_why_needed(change->arena, change->plan, old,
                                "it would test the toggle of the new name, so choose another name");
    tests_redirect(change, old, name);
    return NULL;
}

/* The toggles that are deleted or disabled, and the parameters that only they had. */
typedef struct {
    Arena *arena;
    const Plan *plan;
    const bool *going;
    Map lost_parameters;
} Loss;

static Loss find_loss(Arena *arena, const Plan *plan, const bool *going)
{
    Loss loss = {arena, plan, going, {.arena = arena}};
    Map of_avatar = {.arena = arena};
    AvatarParameters kept = upload_parameters(arena, plan->avatar);
    for (size_t i = 0; i < kept.count; i++)
        map_add(&of_avatar, kept.items[i].name);
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *ours = &plan->parameters.items[i];
        bool is_lost =
            ours->toggles.count && !ours->is_foreign && map_get(&of_avatar, ours->name) == NONE;
        for (size_t j = 0; j < ours->toggles.count; j++)
            is_lost &= going[ours->toggles.items[j]];
        if (is_lost)
            map_add(&loss.lost_parameters, ours->name);
    }
    return loss;
}

static bool is_lost(const Loss *loss, const Json *test)
{
    if (name_means_parameter(loss->plan, test->key))
        return map_get(&loss->lost_parameters, test->key) != NONE;
    size_t toggle = toggle_meant(loss->plan, test->key);
    return toggle != NONE && loss->going[toggle];
}

/* The plan has not read the tests of a disabled toggle, so each is read anew. */
static bool holds_when_off(const Loss *loss, const Json *test)
{
    Plan aside = {.arena = loss->arena, .diagnostics.arena = loss->arena};
    return intervals_contain(
        test_read(&aside, loss->plan->files.items[0].origin.source, test, (Domain){PARAMETER_INT}),
        0);
}

typedef enum { STAYS, SHRINKS, ALWAYS_HOLDS, NEVER_HOLDS } Fate;

static Fate fate_of_clause(const Loss *loss, const Json *clause)
{
    size_t lost = 0;
    TESTS_EACH (test, clause) {
        if (!is_lost(loss, test))
            continue;
        if (!holds_when_off(loss, test))
            return NEVER_HOLDS;
        lost++;
    }
    return !lost ? STAYS : lost == json_count(clause) ? ALWAYS_HOLDS : SHRINKS;
}

static Fate fate_of_toggle(const Loss *loss, size_t toggle)
{
    size_t counts[NEVER_HOLDS + 1] = {0};
    const Json *when = loss->going[toggle] ? NULL : when_of(loss->plan, toggle);
    CLAUSES_EACH (clause, when)
        counts[fate_of_clause(loss, clause)]++;
    if (counts[ALWAYS_HOLDS])
        return ALWAYS_HOLDS;
    if (!counts[SHRINKS] && !counts[NEVER_HOLDS])
        return STAYS;
    return counts[STAYS] || counts[SHRINKS] ? SHRINKS : NEVER_HOLDS;
}

Indices tests_find_testers(Arena *arena, const Plan *plan, const bool *going)
{
    Loss loss = find_loss(arena, plan, going);
    Indices testers = {0};
    for (size_t i = 0; i < plan->toggles.count; i++)
        if (fate_of_toggle(&loss, i) != STAYS)
            APPEND(arena, &testers, i);
    return testers;
}

static void shrink(Edit *edit, const Loss *loss, const Json *when)
{
    CLAUSES_EACH (clause, when) {
        if (fate_of_clause(loss, clause) == NEVER_HOLDS) {
            edit_remove(edit, when, clause);
            continue;
        }
        TESTS_EACH (test, clause)
            if (is_lost(loss, test))
                edit_remove(edit, clause, test);
    }
}

void tests_drop(Change *change, const bool *going)
{
    const Plan *plan = change->plan;
    Loss loss = find_loss(change->arena, plan, going);
    for (size_t i = 0; i < plan->toggles.count; i++) {
        Fate fate = fate_of_toggle(&loss, i);
        if (fate == STAYS || change_why_read_only(change->arena, plan, i))
            continue;
        const Json *object = toggle_object(plan, i);
        if (fate == SHRINKS) {
            shrink(change->edit, &loss, when_of(plan, i));
            continue;
        }
        condition_remove(change, object);
        if (plan->toggles.items[i].spec->type == TYPE_RULE) {
            edit_remove(change->edit, object, json_member(object, "type"));
            edit_set(change->edit, object, "defaultValue", fate == ALWAYS_HOLDS ? "1" : "0");
        }
    }
}

static When after_shrinking(const Loss *loss, const Json *when)
{
    When left = {0};
    CLAUSES_EACH (clause, when) {
        if (fate_of_clause(loss, clause) == NEVER_HOLDS)
            continue;
        APPEND(loss->arena, &left, (Clause){0});
        TESTS_EACH (test, clause)
            if (!is_lost(loss, test))
                APPEND(loss->arena, &LAST(&left), (Test){NONE, NONE, .node = test});
    }
    return left;
}

static const char *describe_fate(const Loss *loss, size_t index, Fate fate)
{
    Arena *arena = loss->arena;
    const Toggle *toggle = &loss->plan->toggles.items[index];
    if (change_why_read_only(arena, loss->plan, index))
        return text_format(arena, "The condition of \"%s\" will be an error until you change %s.",
                           toggle->name, toggle->spec->origin.source->path);
    if (fate == SHRINKS)
        return text_format(
            arena, "The condition of \"%s\" becomes: %s.", toggle->name,
            condition_with_names(arena, loss->plan, after_shrinking(loss, toggle->spec->when)));
    if (toggle->spec->type == TYPE_RULE)
        return text_format(arena,
                           "The rule \"%s\" would %s be on, and becomes a toggle that starts %s.",
                           toggle->name, fate == ALWAYS_HOLDS ? "always" : "never",
                           fate == ALWAYS_HOLDS ? "on" : "off");
    return text_format(arena, "\"%s\" loses its condition, so its control always counts.",
                       toggle->name);
}

Strings tests_describe_drop(Arena *arena, const Plan *plan, const bool *going)
{
    Loss loss = find_loss(arena, plan, going);
    Strings sentences = {0};
    for (size_t i = 0; i < plan->toggles.count; i++) {
        Fate fate = fate_of_toggle(&loss, i);
        if (fate != STAYS)
            APPEND(arena, &sentences, describe_fate(&loss, i, fate));
    }
    return sentences;
}
