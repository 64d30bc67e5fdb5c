#include "change/testable.h"

#include "avatar/parameters.h"
#include "change/condition_change.h"
#include "change/field_change.h"
#include "plan/parameter_names.h"
#include "plan/rules/domain.h"

/* The testers, and every toggle whose condition leads to one of them. */
static bool *find_circular(Arena *arena, const Plan *plan, Indices testers)
{
    bool *circular = NEW_ARRAY(arena, bool, plan->toggles.count);
    for (size_t i = 0; i < testers.count; i++)
        circular[testers.items[i]] = true;
    for (size_t i = 0; i < plan->ruled.count; i++) {
        When when = plan->toggles.items[plan->ruled.items[i]].rule->when;
        for (size_t j = 0; j < when.count; j++) {
            for (size_t k = 0; k < when.items[j].count; k++) {
                size_t tested = when.items[j].items[k].toggle;
                circular[plan->ruled.items[i]] |= tested != NONE && circular[tested];
            }
        }
    }
    return circular;
}

static void add_once(Testables *all, Map *seen, Testable testable)
{
    if (map_add(seen, testable.name))
        APPEND(seen->arena, all, testable);
}

Testables testable_names(Arena *arena, const Plan *plan, Indices testers)
{
    Testables all = {0};
    Map seen = {.arena = arena};
    const bool *circular = find_circular(arena, plan, testers);
    const char *const *types = schema_field(&toggle_schema, "type")->choices;
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (!toggle_is_enabled(toggle) || toggle->track)
            continue;
        add_once(&all, &seen,
                 (Testable){toggle_reference(plan, i), types[toggle->spec->type],
                            toggle_domain(plan, i).type, circular[i]});
        map_add(&seen, toggle->name);
        map_add(&seen, toggle->full_name);
    }
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *own = &plan->parameters.items[i];
        if (!own->is_foreign && !parameter_is_reserved(own->name))
            add_once(&all, &seen,
                     (Testable){own->name, own->is_group ? "group" : "this file's", own->type});
    }
    AvatarParameters of_avatar = avatar_parameters(arena, plan->avatar);
    for (size_t i = 0; i < of_avatar.count; i++) {
        const AvatarParameter *own = &of_avatar.items[i];
        if (!parameter_is_reserved(own->name))
            add_once(&all, &seen,
                     (Testable){own->name,
                                own->sensor ? text_format(arena, "set by %s", own->sensor)
                                            : "the avatar's",
                                own->type});
    }
    for (const BuiltIn *each = built_in_parameters; each->name; each++)
        add_once(&all, &seen, (Testable){each->name, "VRChat's", each->type});
    return all;
}

NamedNumbers testable_numbers(Arena *arena, const Plan *plan, const char *name)
{
    static const char *const gestures[] = {"Neutral", "Fist",      "HandOpen", "FingerPoint",
                                           "Victory", "RockNRoll", "HandGun",  "ThumbsUp"};
    NamedNumbers all = {0};
    bool is_hand = text_equal(name, "GestureLeft") || text_equal(name, "GestureRight");
    for (size_t i = 0; is_hand && i < COUNT_OF(gestures); i++)
        APPEND(arena, &all, (NamedNumber){(double)i, gestures[i]});
    size_t index = plan_find_toggle(plan, name) == NONE ? plan_own_parameter(plan, name) : NONE;
    const Parameter *group = index == NONE ? &no_parameter : &plan->parameters.items[index];
    for (size_t i = 0; group->is_group && i < group->toggles.count; i++) {
        const Toggle *member = &plan->toggles.items[group->toggles.items[i]];
        APPEND(arena, &all, (NamedNumber){member->member_value, member->name});
    }
    return all;
}

static const char *number_words(Arena *arena, NamedNumbers named, const Json *node)
{
    const char *text = field_node_text(arena, node);
    for (size_t i = 0; node->kind == JSON_NUMBER && i < named.count; i++)
        if (named.items[i].number == node->number)
            return text_format(arena, "%s %s", text, named.items[i].name);
    return text;
}

const char *test_words(Arena *arena, const Plan *plan, const Json *test)
{
    if (test->kind == JSON_BOOL)
        return test->boolean ? "on" : "off";
    NamedNumbers named = testable_numbers(arena, plan, test->key);
    if (!json_first(test))
        return number_words(arena, named, test);
    Strings parts = {0};
    JSON_EACH (item, test)
        APPEND(arena, &parts,
               item->key ? text_format(arena, "%s %s", item->key, field_node_text(arena, item))
                         : number_words(arena, named, item));
    return text_join(arena, parts, test->kind == JSON_OBJECT ? " and " : " or ");
}

const char *condition_words(Arena *arena, const Plan *plan, const Json *when)
{
    Strings clauses = {0};
    CLAUSES_EACH (clause, when) {
        Strings tests = {0};
        TESTS_EACH (test, clause)
            APPEND(arena, &tests,
                   text_format(arena, "%s %s", test->key, test_words(arena, plan, test)));
        APPEND(arena, &clauses,
               tests.count ? text_join(arena, tests, " and ") : field_node_text(arena, clause));
    }
    return text_join(arena, clauses, ", or ");
}
