/* What the commands say of conditions, rules and points. */
#include "support/configs.h"

#define CONDITIONS "'" EXAMPLE("conditions.json") "'"

TEST(the_example_of_conditions_is_clean_and_costs_one_layer)
{
    CHECK_TEXT(codes_of(plan_of_file(EXAMPLE("conditions.json"))), "");
    CHECK_TEXT(output_of("yots-tui layers %s", CONDITIONS), "1\n");
}

TEST(eval_names_the_test_that_holds_each_toggle)
{
    const char *out = output_of("yots-tui eval %s --set AFK=on --set GestureLeft=1", CONDITIONS);
    CHECK_CONTAINS(out,
                   "\nJacket is held off: Winter is off\n"
                   "Tuck shirt is off: Jacket is off\n"
                   "Smile is off: GestureLeft is 1, not 4 or 7; GestureRight is 0, not 4 or 7\n"
                   "Flame is held at 0.2: AFK is on\n"
                   "Moth is held off: Flame is 0.2, not above 0.75\n");
    out = output_of("yots-tui eval %s --set Winter=on --set GestureRight=7 --set Flame=1",
                    CONDITIONS);
    CHECK(!strstr(out, " is "));
}

TEST(eval_and_plan_list_conditions_as_json)
{
    const cJSON *rows =
        at(parse_json(output_of("yots-tui eval %s --json --set AFK=1", CONDITIONS)), "conditions");
    const cJSON *flame = item_with(rows, "toggle", "Flame");
    CHECK(cJSON_IsFalse(at(flame, "holds")) && number_at(flame, "setting") == 0.2);
    CHECK_TEXT(text_at(flame, "reason"), "AFK is on");
    CHECK_TEXT(text_at(item_with(rows, "toggle", "Smile"), "failing/1"), "GestureRight");

    rows = at(parse_json(output_of("yots-tui plan %s --json", CONDITIONS)), "conditions");
    const cJSON *smile = item_with(rows, "toggle", "Smile");
    CHECK(cJSON_IsTrue(at(smile, "rule")) && cJSON_IsNull(at(smile, "relay")));
    CHECK_TEXT(text_at(smile, "when"), "GestureLeft is 4 or 7, or GestureRight is 4 or 7");
    CHECK_CONTAINS(output_of("yots-tui plan %s", CONDITIONS),
                   "Flame: counts while AFK is off; otherwise at 0.2\n");
}

TEST(eval_refuses_what_a_condition_cannot_read)
{
    static const char *const cases[][2] = {{"GestureLeft=8", "a whole number from 0 to 7"},
                                           {"AFK=0.5", "0 or 1"},
                                           {"Smile=on", "is a rule"},
                                           {"Seated=on", "no toggle or condition of this file"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Run refused = run("yots-tui eval %s --set %s", CONDITIONS, cases[i][0]);
        CHECK(refused.status == 2);
        CHECK_CONTAINS(refused.err, cases[i][1]);
    }
}

TEST(a_test_is_an_edge_of_its_own_kind_with_a_legend)
{
    CHECK_TEXT(output_of("yots-tui graph %s | grep -c arrowhead=empty", CONDITIONS), "7\n");
    const char *svg = output_of("yots-tui graph %s -o a.svg >/dev/null && cat a.svg", CONDITIONS);
    static const char *const texts[] = {"a condition, and what it asks", ">a rule<",
                                        "a tested parameter", "if above 0.75",
                                        "(alternative 2 of 2)"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        CHECK_CONTAINS(svg, texts[i]);
}

TEST(tests_that_run_against_the_dependencies_are_drawn)
{
    put_file(
        "a.json",
        config("t0; t1>t0|'when': {'GestureLeft': [1, 3]}; t2|'when': {'t8': true, 't7': true}; "
               "t3>t1|'when': {'t8': true}, 'type': 'rule'; t4|'when': {'t1': true, 't8': false}; "
               "t5|'when': {'t1': true, 'GestureLeft': [1, 3]}; t6>t2|'when': {'t4': false, 't1': "
               "true}, 'type': 'rule'; "
               "t7>t3|'when': [{'AFK': false}, {'t1': false, 't3': true}]; t8"));
    output_of("yots-tui graph a.json -o a.svg");
    CHECK_CONTAINS(get_file("a.svg"), "Override layer 02");
}

TEST(the_plugin_is_said_to_ignore_each_key_of_conditions)
{
    static const char *const keys[] = {"\"when\"",          "\"otherwise\"", "the type \"rule\"",
                                       "\"objectToggles\"", "\"points\"",    "\"leaveWhenOff\""};
    const char *said = run("yots-tui check --plugin %s", CONDITIONS).err;
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        CHECK_CONTAINS(said, FORMAT("the plugin ignores %s", keys[i]));
}

TEST(the_schema_gives_each_entry_its_kind_of_points)
{
    const cJSON *all = at(parse_json(output_of("yots-tui schema")), "definitions");
    CHECK_TEXT(text_at(all, "material-swap/properties/points/items/items/1/type"), "string");
    CHECK_TEXT(text_at(all, "blend-shape-entry/properties/points/items/items/1/type"), "number");
    CHECK(at(all, "object-toggle/properties/points/items/items/1/enum"));
    CHECK(!at(all, "object-toggle/properties/leaveWhenOff/default"));
    CHECK_TEXT(text_at(all, "toggle/then/required/0"), "when");
}
