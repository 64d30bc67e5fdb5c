#include "plan/rules/wording.h"

NamedNumbers named_numbers(Arena *arena, const Plan *plan, const char *name)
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

/* A faulty plan is shown too, so the node may be anything. */
static const char *number_words(Arena *arena, NamedNumbers named, const Json *node)
{
    if (node->kind != JSON_NUMBER)
        return json_string(node, "?");
    const char *text = text_copy(arena, number_text(node->number).text);
    for (size_t i = 0; i < named.count; i++)
        if (named.items[i].number == node->number)
            return text_format(arena, "%s %s", text, named.items[i].name);
    return text;
}

const char *test_demand_with_names(Arena *arena, const Plan *plan, const Json *test)
{
    if (test->kind == JSON_BOOL)
        return test->boolean ? "on" : "off";
    NamedNumbers named = plan ? named_numbers(arena, plan, test->key) : (NamedNumbers){0};
    Strings parts = {0};
    JSON_EACH (item, test)
        APPEND(arena, &parts,
               item->key ? text_format(arena, "%s %s", item->key,
                                       number_words(arena, (NamedNumbers){0}, item))
                         : number_words(arena, named, item));
    return parts.count ? text_join(arena, parts, test->kind == JSON_OBJECT ? " and " : " or ")
                       : number_words(arena, named, test);
}

const char *test_demand_text(Arena *arena, const Test *test)
{
    return test_demand_with_names(arena, NULL, test->node);
}

const char *condition_with_names(Arena *arena, const Plan *plan, When when)
{
    Strings clauses = {0};
    for (size_t i = 0; i < when.count; i++) {
        Strings tests = {0};
        for (size_t j = 0; j < when.items[i].count; j++) {
            const Json *test = when.items[i].items[j].node;
            APPEND(arena, &tests,
                   text_format(arena, "%s is %s", test->key,
                               test_demand_with_names(arena, plan, test)));
        }
        APPEND(arena, &clauses,
               tests.count ? text_join(arena, tests, " and ") : "a faulty condition holds");
    }
    return text_join(arena, clauses, ", or ");
}

const char *condition_text(Arena *arena, When when)
{
    return condition_with_names(arena, NULL, when);
}

const char *setting_text(Arena *arena, double setting)
{
    return setting == 0 ? "off" : setting == 1 ? "on" : text_format(arena, "at %g", setting);
}

const char *rule_text(Arena *arena, const Toggle *toggle)
{
    const char *condition = condition_text(arena, toggle->rule->when);
    return toggle->spec->type == TYPE_RULE
               ? text_format(arena, "on while %s", condition)
               : text_format(arena, "counts while %s; otherwise %s", condition,
                             setting_text(arena, toggle_otherwise(toggle)));
}
