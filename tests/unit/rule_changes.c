/* Changes to conditions and points, and other changes in files that have them. */
#include "change/condition_change.h"
#include "change/everywhere.h"
#include "change/fix.h"
#include "change/group_change.h"
#include "change/order.h"
#include "change/part_change.h"
#include "change/point_change.h"
#include "change/preset_change.h"
#include "change/testable.h"
#include "change/tested_names.h"
#include "change/toggle_change.h"
#include "plan/rules/wording.h"
#include "plan/settings.h"
#include "support/configs.h"

#define RULE(when) "|'type': 'rule', 'when': " when
#define CHECK_WRITES(change, part) CHECK_CONTAINS(text_after(change), quoted(part))
#define CHECK_SOUND(change) CHECK_TEXT(codes_of(plan_of_json(text_after(change))), "")

static Change begin(const char *shorthand)
{
    return change_begin(arena, plan_of(shorthand));
}

static TestPlace test_at(const Change *change, size_t toggle, size_t clause, size_t test)
{
    const Json *object = toggle_object(change->plan, toggle), *when = json_member(object, "when");
    const Json *found = when->kind == JSON_ARRAY ? json_item(when, clause) : clause ? NULL : when;
    return (TestPlace){object, found, json_item(found, test)};
}

TEST(tests_are_added_changed_and_removed_in_their_own_bytes)
{
    static const struct {
        const char *before;
        size_t clause, test;
        const char *name, *after;
    } cases[] = {
        {"{'a' :true /* x */}", 0, 0, "a", "{'a' :false /* x */}"},
        {"{'a' :true}", 0, 0, "b", "{'b' :false}"},
        {"{'a' :true}", 0, 1, "b", "{'a' :true, 'b': false}"},
        {"{'a' :true}", 1, 0, "b", "[{'a' :true}, {'b': false}]"},
        {"[{'a' :true}]", 1, 0, "b", "[{'a' :true}, {'b': false}]"},
        {"[3]", 0, 0, "b", "[{'b': false}]"},
        {"{'a' :true, 'b': true}", 0, 1, NULL, "{'a' :true}"},
        {"[{'a': true}, {'b' :true}]", 0, 0, NULL, "[{'b' :true}]"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i].after);
        Change change = begin(FORMAT("a; b; c|'when': %s", cases[i].before));
        TestPlace place = test_at(&change, 2, cases[i].clause, cases[i].test);
        if (cases[i].name)
            CHECK_SUCCEEDS(condition_put_test(&change, place, cases[i].name, "false"));
        else
            condition_remove_test(&change, place);
        CHECK_TEXT(text_after(&change), config(FORMAT("a; b; c|'when': %s", cases[i].after)));
    }
    Change change = begin("a; c|'when': {'a': true}, 'otherwise': 1");
    CHECK_FAILS(condition_put_test(&change, test_at(&change, 1, 0, 1), "a", "false"), "already");
    condition_remove_test(&change, test_at(&change, 1, 0, 0));
    CHECK_TEXT(text_after(&change), config("a; c"));
}

TEST(a_test_for_several_toggles_joins_every_alternative)
{
    Change change = begin("a; b; c|'when': [{'a': true}, {'AFK': true}]");
    CHECK_SUCCEEDS(condition_require(&change, (Indices){(size_t[]){1, 2}, 2}, "a", "false"));
    CHECK_WRITES(&change, "'when': {'a': false}");
    CHECK_WRITES(&change, "[{'a': false}, {'AFK': true, 'a': false}]");
}

TEST(typed_numbers_and_bounds_become_tests)
{
    const char *value = NULL;
    CHECK_SUCCEEDS(test_of_numbers(arena, "1,3 4", &value));
    CHECK_TEXT(value, "[1, 3, 4]");
    CHECK_FAILS(test_of_numbers(arena, "0.5", &value), "whole numbers");
    CHECK_SUCCEEDS(test_of_bounds(arena, "", ".5", &value));
    CHECK_TEXT(value, "{\"below\": 0.5}");
    CHECK_FAILS(test_of_bounds(arena, "0.6", "0.5", &value), "nothing is both");
    CHECK_FAILS(test_of_bounds(arena, "", "", &value), "one of the two");
}

TEST(the_names_on_offer_know_circles_and_numbers)
{
    const Plan *plan = plan_of("a; b|'when': {'a': true}; c" RULE(
        "[{'b': true, 'G': 1}, {'GestureLeft': [1, 7]}]") "; d|'group': 'G'; e|'disabled': true");
    Testables all = testable_names(arena, plan, (Indices){(size_t[]){0}, 1});
    Strings names = {0};
    for (size_t i = 0; i < 6; i++)
        APPEND(arena, &names,
               FORMAT("%s%s", all.items[i].name, all.items[i].makes_circle ? "!" : ""));
    CHECK_TEXT(text_join(arena, names, " "), "a! b! c! d G IsLocal");
    CHECK_TEXT(condition_with_names(arena, plan,
                                    condition_as_written(arena, plan->toggles.items[2].spec->when)),
               "b is on and G is 1 d, or GestureLeft is 1 Fist or 7 ThumbsUp");
}

TEST(conditions_follow_a_toggle_that_is_renamed_or_moved)
{
    static const char file[] =
        "a|'menuPath': '/M'; b" RULE("[{'a': true}, {'/M/a': false, 'AFK': true}]");
    Change change = begin(file);
    CHECK_SUCCEEDS(change_rename_toggle(&change, 0, "z", true));
    CHECK_WRITES(&change, "[{'z': true}, {'z': false, 'AFK': true}]");
    change = begin(file);
    CHECK_SUCCEEDS(change_move_toggles(&change, (bool[]){true, true}, "/N", true));
    CHECK_WRITES(&change, "[{'a': true}, {'/N/a': false, 'AFK': true}]");
    CHECK_SOUND(&change);
    change = begin(file);
    CHECK_FAILS(change_rename_toggle(&change, 0, "AFK", true), "\"b\" tests the parameter");
    CHECK_SUCCEEDS(change_rename_toggle(&change, 1, "a", true));
    CHECK_WRITES(&change, "[{'/M/a': true}");
    CHECK_SOUND(&change);
}

TEST(conditions_follow_a_parameter_that_is_renamed)
{
    static const char file[] =
        "a|'parameterName': 'P'; g|'group': 'G'; c|'when': {'P': true, 'G': 1}";
    const Field *field = schema_field(&toggle_schema, "parameterName");
    Change change = begin(file);
    CHECK_SUCCEEDS(part_rename(&change, &(Part){PART_PARAMETER, "P"}, "Q", false));
    CHECK_SUCCEEDS(part_rename(&change, &(Part){PART_GROUP, "G"}, "H", false));
    CHECK_WRITES(&change, "{'Q': true, 'H': 1}");
    CHECK_SOUND(&change);
    change = begin(file);
    CHECK_SUCCEEDS(field_set(&change, toggle_object(change.plan, 0), field, ""));
    CHECK_SUCCEEDS(part_rename(&change, &(Part){PART_GROUP, "G"}, "H", true));
    CHECK_WRITES(&change, "{'a': true, 'G': 1}");
    CHECK_SOUND(&change);
    change = begin(file);
    CHECK_SUCCEEDS(group_gather(&change, (Indices){(size_t[]){0}, 1}, "New", false));
    CHECK_WRITES(&change, "{'a': true, 'G': 1}");
    CHECK_FAILS(field_set(&change, toggle_object(change.plan, 0), field, "g"), "choose another");
    CHECK_FAILS(group_dissolve(&change, "G"), "test its members");
}

TEST(conditions_follow_the_parameter_of_a_preset)
{
    Change change = begin("a; b|'when': {'P': true} # 'presets': [{'name': 'p', 'parameterName': "
                          "'P', 'values': {'a': 1}}]");
    const Json *preset = change.plan->presets.items[0].spec->origin.object;
    const Field *field =
        schema_field(schema_field(&file_schema, "presets")->entries, "parameterName");
    CHECK_FAILS(field_set(&change, preset, field, ""), "remove that test first");
    CHECK_SUCCEEDS(field_set(&change, preset, field, "Q"));
    CHECK_WRITES(&change, "{'Q': true}");
}

TEST(a_deleted_toggle_counts_as_off_in_conditions)
{
    static const char *const cases[][3] = {
        {"|'when': {'a': false, 'b': true}", "|'when': {'b': true}", "becomes: b is on."},
        {"|'when': [{'P': true, 'AFK': true}, {'b': false}]", "|'when': [{'b': false}]",
         "b is off."},
        {"|'when': {'a': true, 'b': true}, 'otherwise': 1", "", "loses its condition"},
        {"|'disabled': true, 'when': {'a': 0, 'b': 1}", "|'disabled': true, 'when': {'b': 1}",
         "b is 1"},
        {RULE("{'a': true, 'b': true}"), "|'defaultValue': 0", "would never be on"},
        {RULE("[{'a': false}, {'b': true}]"), "|'defaultValue': 1", "would always be on"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i][0]);
        Change change = begin(FORMAT("b; c%s; a|'parameterName': 'P'", cases[i][0]));
        const bool going[] = {false, false, true};
        CHECK_CONTAINS(text_join(arena, tests_describe_drop(arena, change.plan, going), " "),
                       cases[i][2]);
        CHECK_SUCCEEDS(change_delete_toggles(&change, going));
        CHECK_TEXT(text_after(&change), config(FORMAT("b; c%s", cases[i][1])));
    }
}

TEST(other_changes_know_that_a_rule_has_no_control)
{
    static const char file[] = "a|'menuPath': '/M'; r{x}" RULE("{'a': true}") "; s{x}>r" RULE(
        "{'AFK': true}") "; b|'menuPath': '/N'";
    Change change = begin(file);
    CHECK_FAILS(group_why_unfit(arena, change.plan, (Indices){(size_t[]){1}, 1}), "is a rule");
    CHECK_FAILS(order_put_on_top(&change, (Indices){(size_t[]){1, 2}, 2}, 1), "a cycle");
    CHECK_FAILS(part_delete(&change, (Part){PART_PARAMETER, "AFK"}), "no toggle or preset");
    CHECK_SUCCEEDS(change_save_preset(&change, "p", "/", settings_default(arena, change.plan)));
    CHECK_EQUAL(plan_of_json(text_after(&change))->presets.items[0].settings.count, 2);
    CHECK_SOUND(&change);
    change = begin(file);
    CHECK_SUCCEEDS(change_duplicate_toggles(&change, (bool[]){true, true, false, false}));
    CHECK_SOUND(&change);
    change = begin(file);
    CHECK_SUCCEEDS(part_shift(&change, &(Part){PART_SUBMENU, "/N"}, false));
    CHECK_TEXT(plan_of_json(text_after(&change))->toggles.items[0].name, "b");
}

TEST(fix_orders_rules_unless_their_conditions_keep_them_apart)
{
    Change change = begin("a; r{x=10}" RULE("{'a': true}") "; s{x=20}" RULE("{'a': false}"));
    Fix fix;
    CHECK_SUCCEEDS(fix_order(&change, false, &fix));
    CHECK_EQUAL(fix.added.count, 0);
    change = begin("a; r{x=10}" RULE("{'a': true}") "; s{x=20}" RULE("{'AFK': false}"));
    CHECK_SUCCEEDS(fix_order(&change, false, &fix));
    CHECK_EQUAL(fix.added.count, 1);
    CHECK_SOUND(&change);
    change = begin("a; r{x=10}" RULE("{'a': true}") "; t{x=30}; s{x=20}" RULE("{'a': false}"));
    CHECK_SUCCEEDS(fix_order(&change, false, &fix));
    CHECK_EQUAL(plan_of_json(text_after(&change))->layer_count, 2);
    CHECK_SOUND(&change);
}

TEST(object_toggles_follow_renaming_and_gain_no_garment)
{
    Change change = begin("a|'objectToggles': [{'paths': ['Hat'], 'sets': ['S']}, {'path': 'Pin'}]"
                          " # 'objectSets': [{'name': 'S', 'objects': ['Cap']}]");
    CHECK_EQUAL(chores[CHORE_ADD_GARMENT].run(&change, "Hat", "Coat").count, 0);
    chores[CHORE_RENAME_OBJECT].run(&change, "Hat", "Hood");
    chores[CHORE_REMOVE_OBJECT].run(&change, "Pin", NULL);
    mentions_rename(&change, TOPIC_SET, "S", "T");
    CHECK_WRITES(&change, "[{'paths': ['Hood'], 'sets': ['T']}]");
}

static const Place *first_entry(const char *key)
{
    Place *places = NEW_ARRAY(arena, Place, 3);
    places[1] = (Place){&places[0], schema_field(&file_schema, "toggles"), 0};
    places[2] = (Place){&places[1], schema_field(&toggle_schema, key), 0};
    return &places[2];
}

TEST(points_begin_as_the_off_and_on_values)
{
    static const char *const cases[][3] = {
        {"blendShapes", "'offValue': 5", "[[0, 5], [1, 80]]"},
        {"objectToggles", "'onValue': 0", "[[0, 1], [1, 0]]"},
        {"constraintWeights", "'onValue': 0.5", "[[0, 0], [1, 0.5]]"},
        {"shaderToggles", "'offColor': '#000000', 'onColor': [2, 1, 1, 1]",
         "[[0, '#000000'], [1, [2, 1, 1, 1]]]"},
        {"materialSwaps", "'onMaterial': 'Assets/a.mat'", "[[1, 'Assets/a.mat']]"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Change change =
            begin(FORMAT("a|'onValue': 80, '%s': [{'path': 'B', %s}]", cases[i][0], cases[i][1]));
        points_begin(&change, first_entry(cases[i][0]));
        CHECK_WRITES(&change, FORMAT("{'path': 'B', 'points': %s}", cases[i][2]));
    }
}

TEST(points_stay_in_order_and_keep_their_spelling)
{
    static const struct {
        const char *key, *before;
        size_t point;
        TypedPoint typed;
        const char *after; /* or a part of the refusal */
        size_t row;
    } cases[] = {
        {"blendShapes", "[[0,0], [1,0]]", NONE, {"50%", "9"}, "[[0,0], [0.5, 9], [1,0]]", 1},
        {"blendShapes", "[[0.0,0], [1,0]]", 0, {"0", "9"}, "[[0.0,9], [1,0]]", 0},
        {"blendShapes", "[[0,1e1], [0.5,0]]", 0, {"1", "10"}, "[[0.5,0], [1, 1e1]]", 1},
        {"blendShapes", "[[0.5,0], [1,7]]", 1, {"0", "7"}, "[[0, 7], [0.5,0]]", 0},
        {"blendShapes",
         "[\r\n  [1,0] // z\r\n]",
         NONE,
         {"0", "1"},
         "[\r\n  [0, 1],\r\n  [1,0] // z\r\n]",
         0},
        {"blendShapes", "[3]", 0, {"0", "1"}, "[[0, 1]]", 0},
        {"objectToggles", "[]", NONE, {"0", "on"}, "[[0, 1]]", 0},
        {"shaderToggles",
         "[[0,'#000000']]",
         NONE,
         {"1", "123"},
         "[[0,'#000000'], [1, '#112233']]",
         1},
        {"shaderToggles", "[[0,1]]", 0, {"0", "F80"}, "[[0,'#FF8800']]", 0},
        {"materialSwaps", "[]", NONE, {"1", "Assets/a.mat"}, "[[1, 'Assets/a.mat']]", 0},
        {"shaderToggles", "[[0,1]]", NONE, {"1", "F80"}, "must be a number", NONE},
        {"objectToggles", "[]", NONE, {"0", "2"}, "on or off", NONE},
        {"blendShapes", "[[0,0]]", NONE, {"0", "1"}, "at 0 already", NONE},
        {"blendShapes", "[[0,0]]", NONE, {"50", "1"}, "from 0 to 1", NONE},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i].after);
        Change change = change_begin(
            arena,
            plan_of_json(quoted(FORMAT("{'toggles': [{'name': 'a', '%s': [{'points': %s}]}]}",
                                       cases[i].key, cases[i].before))));
        const Place *entry = first_entry(cases[i].key);
        const Json *points = json_member(place_object(change.plan, entry), "points");
        size_t row = NONE;
        Failure failure =
            points_put(&change, entry, json_item(points, cases[i].point), cases[i].typed, &row);
        if (cases[i].row == NONE) {
            CHECK_FAILS(failure, cases[i].after);
            continue;
        }
        CHECK_SUCCEEDS(failure);
        CHECK_WRITES(&change, FORMAT("{'points': %s}", cases[i].after));
        CHECK_EQUAL(row, cases[i].row);
    }
}
