/* Inputs that the YOTS plugin gets wrong or does not report, each with its right result. */
#include "plan/menu.h"
#include "support/configs.h"
#include "support/unity_player.h"

/* Every parameter is 0 but those in `settings`, as "/Vest=1,/Puff=0.5". */
static Player *playing(const char *shorthand, const char *settings)
{
    const Plan *plan = plan_of(shorthand);
    Player *player = player_for_plan(plan);
    for (size_t i = 0; i < plan->parameters.count; i++)
        player_set(player, plan->parameters.items[i].name, 0);
    Strings each = text_split(arena, settings, ',');
    for (size_t i = 0; i < each.count; i++) {
        Strings parts = text_split(arena, each.items[i], '=');
        player_set(player, parts.items[0], strtod(parts.items[1], NULL));
    }
    return player;
}

#define CHECK_SHAPE(player, name, wanted)                                                          \
    CHECK_NEAR(player_value(player, "Body", "blendShape." name), wanted, 1e-4)

TEST(either_shirt_hides_the_chest)
{
    const char *shirts = "Undershirt{chest}; Shirt{chest}>Undershirt; Jacket{sleeves}";
    CHECK_EQUAL(player_layer_count(playing(shirts, "")), 2);
    CHECK_SHAPE(playing(shirts, ""), "chest", 0);
    CHECK_SHAPE(playing(shirts, "/Shirt=1"), "chest", 100);
    CHECK_SHAPE(playing(shirts, "/Undershirt=1"), "chest", 100);
    CHECK_SHAPE(playing(shirts, "/Shirt=1,/Undershirt=1"), "chest", 100);
}

TEST(unordered_writers_conflict)
{
    const Plan *plan = plan_of("Shirt{chest}; Jacket{chest}");
    CHECK_TEXT(problem_of(plan, "conflict")->message,
               "\"Shirt\" and \"Jacket\" both animate Body/chest");
    CHECK_CONTAINS(problem_of(plan, "conflict")->hint, "declare a dependency");
}

TEST(unconnected_writers_conflict_at_different_depths)
{
    const Plan *plan = plan_of("a{x}; p; q{x}>p");
    CHECK_TEXT(names_of(plan, problem_of(plan, "conflict")->toggles), "a q");
}

TEST(a_cycle_names_only_its_members)
{
    const Plan *plan = plan_of("a>b; b>a; c>a");
    CHECK_TEXT(codes_of(plan), "cycle");
    CHECK_TEXT(names_of(plan, problem_of(plan, "cycle")->toggles), "a b");
    CHECK_CONTAINS(problem_of(plan, "cycle")->message, ": a -> b -> a");
    CHECK_CONTAINS(problem_of(plan_of("a>a"), "cycle")->message, ": a -> a");
}

TEST(a_name_that_starts_with_another_keeps_its_own_clip)
{
    Player *coats = playing("Vest{x,y}; Coat{x}>Vest; Coat long{y}>Vest", "/Coat long=1");
    CHECK_SHAPE(coats, "x", 0);
    CHECK_SHAPE(coats, "y", 100);
    CHECK_SHAPE(playing("Vest{x}; Hat>Vest; Hat pin{x}>Vest", "/Hat pin=1"), "x", 100);
}

TEST(a_radial_blends_with_the_toggle_below)
{
    CHECK_SHAPE(playing("Vest{x=80}; Puff{x}>Vest|'type': 'radial'", "/Vest=1,/Puff=0.5"), "x", 90);
}

TEST(thresholds_hold_above_depth_0)
{
    Player *player = playing(
        "Vest{x=80}; Puff{x,y}>Vest|'type': 'radial', 'offThreshold': 0.5, 'onThreshold': 0.8",
        "/Vest=1,/Puff=0.65");
    CHECK_SHAPE(player, "x", 90);
    CHECK_SHAPE(player, "y", 50);
}

TEST(a_shared_parameter_drives_all_its_toggles)
{
    for (int on = 0; on <= 1; on++) {
        Player *player =
            playing("Vest{x}; L{x}>Vest|'parameterName': 'Gloves'; R|'parameterName': 'Gloves'",
                    FORMAT("Gloves=%d", on));
        CHECK_SHAPE(player, "x", 100 * on);
        CHECK_EQUAL(player_value(player, "L", "m_IsActive"), on);
        CHECK_EQUAL(player_value(player, "R", "m_IsActive"), on);
    }
}

TEST(depending_on_both_sharers_is_no_cycle)
{
    const Plan *plan = plan_of("L|'parameterName': 'G'; R|'parameterName': 'G'; c>L,R");
    CHECK(!diagnostics_have_errors(&plan->diagnostics));
    CHECK_EQUAL(plan->layer_count, 2);
}

TEST(the_first_writer_gives_the_off_value_at_any_depth)
{
    CHECK_SHAPE(playing("a; b{x=30:100}>a; c{x}>b", ""), "x", 30);
}

TEST(a_shapes_own_100_beats_the_toggles_value)
{
    Player *player = playing("a{x=100,y}|'onValue': 40", "/a=1");
    CHECK_SHAPE(player, "x", 100);
    CHECK_SHAPE(player, "y", 40);
}

TEST(empty_layers_are_counted_and_explained)
{
    const Plan *plan = plan_of("a; b>a; c>b; d>c");
    CHECK_EQUAL(player_layer_count(player_for_plan(plan)), 4);
    CHECK_CONTAINS(problem_of(plan, "empty-layers")->message,
                   "3 of the 4 layers are empty, because");
}

TEST(depending_on_a_disabled_toggle_says_so)
{
    CHECK_CONTAINS(problem_of(plan_of("a|'disabled': true; b>a"), "unknown-dependency")->message,
                   "which is disabled");
}

TEST(a_toggle_and_a_radial_cannot_share)
{
    CHECK_TEXT(
        codes_of(plan_of("a|'parameterName': 'P'; b|'parameterName': 'P', 'type': 'radial'")),
        "parameter-clash");
}

TEST(a_slash_in_a_name_is_literal)
{
    Menu menu = menu_build(arena, plan_of("On/Off"));
    CHECK_EQUAL(menu.count, 1);
    CHECK_TEXT(menu.items[0]->controls.items[0].name, "On/Off");
    CHECK_TEXT(codes_of(plan_of("On/Off; Off|'menuPath': '/On'")), "parameter-clash");
}

TEST(a_duplicate_locates_both)
{
    const Plan *plan = plan_of_json(quoted("{'toggles': [\n{'name': 'Hat'},\n{'name': 'Hat'}]}"));
    CHECK_TEXT(codes_of(plan), "duplicate-toggle");
    CHECK_EQUAL(span_position(problem_of(plan, "duplicate-toggle")->span).line, 3);
    CHECK_CONTAINS(problem_of(plan, "duplicate-toggle")->message, "line 2");
}

TEST(bad_values_are_errors)
{
    CHECK_TEXT(codes_of(plan_of("a|'defaultValue': 50; b|'offThreshold': 1; c|'type': 'slider'")),
               "bad-value bad-value bad-value");
}

TEST(misspelt_keys_get_the_right_spelling)
{
    CHECK_TEXT(problem_of(plan_of("a|'meshToggle': []"), "unknown-key")->hint,
               "did you mean \"meshToggles\"?");
    CHECK_TEXT(
        problem_of(plan_of_json(quoted("{'toggles': [{'Name': 'a'}]}")), "unknown-key")->hint,
        "did you mean \"name\"?");
}

TEST(no_toggles_are_no_layers)
{
    const Plan *plan = plan_of("");
    CHECK_TEXT(codes_of(plan), "");
    CHECK_EQUAL(player_layer_count(player_for_plan(plan)), 0);
}
