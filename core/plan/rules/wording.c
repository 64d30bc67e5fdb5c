#include "plan/rules/wording.h"

/* A faulty plan is shown too, so the node may be anything. */
static const char *number_of(Arena *arena, const Json *node)
{
    return node->kind == JSON_NUMBER ? text_copy(arena, number_text(node->number).text) : "?";
}

const char *test_demand_text(Arena *arena, const Test *test)
{
    const Json *node = test->node;
    if (node->kind == JSON_BOOL)
        return node->boolean ? "on" : "off";
    Strings parts = {0};
    JSON_EACH (item, node) {
        const char *number = number_of(arena, item);
        APPEND(arena, &parts, item->key ? text_format(arena, "%s %s", item->key, number) : number);
    }
    return parts.count ? text_join(arena, parts, node->kind == JSON_OBJECT ? " and " : " or ")
                       : number_of(arena, node);
}

const char *condition_text(Arena *arena, When when)
{
    Strings clauses = {0};
    for (size_t i = 0; i < when.count; i++) {
        Strings tests = {0};
        for (size_t j = 0; j < when.items[i].count; j++) {
            const Test *test = &when.items[i].items[j];
            APPEND(arena, &tests,
                   text_format(arena, "%s is %s", test->node->key, test_demand_text(arena, test)));
        }
        APPEND(arena, &clauses,
               tests.count ? text_join(arena, tests, " and ") : "a faulty condition holds");
    }
    return text_join(arena, clauses, ", or ");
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
