#include "support/configs.h"

TEST(comments_trailing_commas_and_a_bom_are_accepted)
{
    const Plan *plan = plan_of_json(quoted("\xEF\xBB\xBF// top\n{'toggles': [ /* a */ {'name': "
                                           "'a//b', 'meshToggles': ['\\u773c\\\"',],},],}"));
    CHECK_TEXT(codes_of(plan), "");
    CHECK_TEXT(plan->toggles.items[0].name, "a//b");
    CHECK_TEXT(plan->properties.items[0].binding.path, "眼\"");
}

TEST(slips_are_named_where_they_stand)
{
    static const struct {
        const char *text, *cause;
        size_t line, column;
    } slips[] = {
        {"{'toggles': [\n{'name': 'a'}\n{'name': 'b'}]}", "a comma is missing", 2, 14},
        {"{'toggles': [\n{'name': 'a'}\n}", "the [ at line 1, column 13 is not closed", 3, 1},
        {"{'toggles': [{“name”: 'a'}]}", "curly quotes", 1, 15},
        {"{'toggles': [{'name': '眼鏡', 'onValue': 0,5}]}", "decimal comma", 1, 41},
        {"{'toggles': [{'name': 'a\n}]}", "no closing quote", 1, 23},
        {"{'toggles': [{'name': 'a\\u0000b'}]}", "no valid escape", 1, 25},
        {"{'toggles': [{'name': 'a', 'saved': True}]}", "lower case", 1, 37},
        {"{'toggles': [{'name': 'a', 'onValue': 01}]}", "not a number", 1, 39},
        {"{'toggles': []} {}", "after the end", 1, 17},
        {"{\r\n\t'toggles'：[]}", "full-width", 2, 11},
        {"{'toggles': [{'name': 'a', 'onValue': '5'}]}", "must be a number, not text", 1, 39},
        {"{'toggles': [{'name': 'a', 'saved': 'false'}]}", "must be true or false, not text", 1,
         37},
        {"{'toggles': [{'name': 'a', 'meshToggles': 'Hat'}]}", "must be a list, not text", 1, 43},
        {"{'toggles': [{'name': 'a',\n 'name': 'b'}]}", "given twice: here and at line 1", 2, 2},
        {"{'toggles': [{'name': 'a', 'onValue': 1e999}]}", "must be from", 1, 39},
        {"[]", "not an object", 1, 1},
    };
    for (size_t i = 0; i < COUNT_OF(slips); i++) {
        set_context("%s", slips[i].text);
        const Plan *plan = plan_of_json(quoted(slips[i].text));
        CHECK_EQUAL(plan->diagnostics.counts[SEVERITY_ERROR], 1);
        const Diagnostic *problem = plan->diagnostics.all.items[0];
        CHECK_CONTAINS(problem->message, slips[i].cause);
        CHECK_EQUAL(span_position(problem->span).line, slips[i].line);
        CHECK_EQUAL(span_position(problem->span).column, slips[i].column);
        CHECK(*problem->hint);
    }
}

TEST(deep_nesting_is_refused)
{
    char *brackets = memset(NEW_ARRAY(arena, char, 100001), '[', 100000);
    CHECK_CONTAINS(problem_of(plan_of_json(brackets), "syntax")->message, "nested");
}
