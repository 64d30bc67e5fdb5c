/* Groups, presets, colours, swaps, icons and buttons. */
#include "change/preset_change.h"
#include "change/toggle_change.h"
#include "lower/lower.h"
#include "plan/evaluate.h"
#include "plan/explain.h"
#include "support/project.h"
#include "support/unity_player.h"

#include <math.h>

#define IN_G "|'group': 'G'"

static const cJSON *controls_of(Player *player)
{
    return at(player_file(player, "YOTS_Menu.asset"), "11400000/MonoBehaviour/controls");
}

TEST(a_group_is_one_int_and_one_tree)
{
    const Plan *plan = plan_of("a{x=10:20}" IN_G "; b{x=30}" IN_G ", 'defaultValue': 1; c" IN_G);
    CHECK_TEXT(codes_of(plan), "");
    CHECK_EQUAL(plan->synced_bits, 8);
    CHECK_EQUAL(blend_tree_count(plan), 2);
    Player *player = player_for_plan(plan);
    CHECK_EQUAL(player_value(player, "Body", "blendShape.x"), 30);
    static const double shapes[] = {20, 30, 10};
    for (int i = 0; i < 3; i++) {
        player_set(player, text_at(controls_of(player), FORMAT("%d/parameter/name", i)),
                   number_at(controls_of(player), FORMAT("%d/value", i)));
        CHECK_EQUAL(player_value(player, "Body", "blendShape.x"), shapes[i]);
        CHECK_EQUAL(player_value(player, "c", "m_IsActive"), i == 2);
    }
}

TEST(zero_is_nothing_or_the_default)
{
    for (int none = 0; none < 2; none++) {
        Player *player = player_for_plan(
            plan_of(FORMAT("a" IN_G "; b" IN_G ", 'defaultValue': 1 # 'groups': [{'name': 'G', "
                           "'parameterName': 'P', 'allowNone': %s}]",
                           none ? "true" : "false")));
        player_set(player, "P", 0);
        CHECK_EQUAL(player_value(player, "a", "m_IsActive"), 0);
        CHECK_EQUAL(player_value(player, "b", "m_IsActive"), !none);
    }
}

TEST(faults_are_located_and_have_a_hint)
{
    static const char *const cases[][2] = {
        {"a" IN_G ", 'defaultValue': 1; b" IN_G ", 'defaultValue': 1", "group-default"},
        {"a" IN_G ", 'type': 'radial'", "bad-value"},
        {"a" IN_G "; b|'parameterName': 'G'", "parameter-clash"},
        {"a{x}" IN_G "; b{x}" IN_G "; c{x}", "conflict"},
        {"a # 'presets': [{'name': 'P', 'values': {'b': 1}}]", "unknown-toggle"},
        {"a # 'presets': [{'name': 'P', 'values': {'a': 0.5}}]", "bad-value"},
        {"a" IN_G "; b" IN_G " # 'presets': [{'name': 'P', 'values': {'a': 1, 'b': true}}]",
         "preset-clash"},
        {"a|'shaderToggles': [{'path': 'B', 'materialProperty': '_C', 'offColor': '#12345', "
         "'onColor': [1, 1, 1, 1]}]",
         "bad-value"},
        {"a|'shaderToggles': [{'path': 'B', 'materialProperty': '_C', 'onColor': '#123456'}]",
         "bad-value"},
        {"a|'icon': 'Assets/none.png'", "missing-asset"},
        {"a|'materialSwaps': [{'path': 'B', 'slot': 0.5, 'offMaterial': 'Assets/m.mat', "
         "'onMaterial': 'Assets/m.mat'}]",
         "bad-value"},
    };
    put_asset("m.mat", '1');
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i][0]);
        const Plan *plan = plan_of(cases[i][0]);
        CHECK_TEXT(codes_of(plan), cases[i][1]);
        CHECK(diagnostics_have_errors(&plan->diagnostics) &&
              plan->diagnostics.all.items[0]->span.start && *plan->diagnostics.all.items[0]->hint);
    }
}

TEST(presets_cost_one_layer_and_drive_their_values)
{
    const char *json = config("a; r|'type': 'radial'; m" IN_G "; n" IN_G
                              " # 'presets': [{'name': 'P', 'values': {}}, {'name': 'Q', 'values': "
                              "{'a': 0, 'r': 0.25, 'm': 0, 'n': 1}}]");
    const Plan *plan = plan_of_json(json);
    CHECK_TEXT(explain_layer_summary(arena, plan), "2 layers (2 flat), 1 for presets");
    CHECK_EQUAL(plan->synced_bits, 1 + 8 + 8);
    Player *player = player_for_plan(plan);
    const cJSON *button = item_with(controls_of(player), "name", "Q");
    CHECK_EQUAL(number_at(button, "type"), 101);
    player_press(player, text_at(button, "parameter/name"), number_at(button, "value"));
    put_file("a.json", json);
    const cJSON *values =
        at(parse_json(output_of("yots-tui eval a.json --preset Q --json")), "properties");
    static const double wanted[] = {0, 0.25, 0, 1};
    for (int i = 0; i < 4; i++) {
        CHECK_EQUAL(player_value(player, FORMAT("%c", "armn"[i]), "m_IsActive"), wanted[i]);
        CHECK_EQUAL(number_at(values, FORMAT("%d/value", i)), wanted[i] > 0);
    }
    CHECK_CONTAINS(run("yots-tui eval a.json --preset R").err, "P, Q");
}

TEST(a_saved_preset_restores_the_preview_and_follows_a_rename)
{
    Change change = change_begin(arena, plan_of("a; r|'type': 'radial'; m" IN_G "; n" IN_G));
    CHECK_SUCCEEDS(change_save_preset(&change, "P", "/", (double[]){0, 0.3, 2}));
    change = change_begin(arena, plan_of_json(text_after(&change)));
    CHECK_SUCCEEDS(change_rename_toggle(&change, 1, "q", false));
    const Plan *plan = plan_of_json(text_after(&change));
    Settings settings = settings_default(arena, plan);
    settings_apply_preset(plan, settings, plan_find_preset(plan, "P"));
    CHECK_TEXT(numbers_text(arena, settings, 3, 6), "(0, 0.3, 2)");
}

TEST(a_colour_writes_all_four_channels)
{
    Player *player =
        player_for_plan(plan_of("a|'shaderToggles': [{'path': 'B', 'materialProperty': '_C', "
                                "'offColor': [4, 0, 0, 0], 'onColor': '#ff3300'}]"));
    CHECK_NEAR(player_value(player, "B", "material._C.g"), 0.2, 1e-6);
    CHECK_EQUAL(player_value(player, "B", "material._C.a"), 1);
    player_set(player, "/a", 0);
    CHECK_EQUAL(player_value(player, "B", "material._C.r"), 4);
}

#define SWAP(on)                                                                                   \
    "'materialSwaps': [{'path': 'B', 'slot': 2, 'offMaterial': 'Assets/1.mat', 'onMaterial': "     \
    "'Assets/" on ".mat'}]"

/* The player fails if a swap ever has a partial weight, or two have any. */
TEST(a_swap_switches_at_one_point)
{
    for (const char *digit = "1234"; *digit; digit++)
        put_asset(FORMAT("%c.mat", *digit), *digit);
    for (Strategy strategy = 0; strategy_names[strategy]; strategy++) {
        const Plan *plan = plan_of(FORMAT(
            "a|" SWAP("2") "; r>a|'type': 'radial', 'offThreshold': 0.8, 'onThreshold': 0.2, " SWAP(
                "3") "; m>r" IN_G ", " SWAP("4") "; n" IN_G " # 'strategy': '%s'",
            strategy_names[strategy]));
        Player *player = player_for_plan(plan);
        for (int i = 0; i < 2 * 9 * 3; i++) {
            double settings[] = {i % 2, (i / 2 % 9) / 8.0, floor(i / 18.0)};
            for (int j = 0; j < 3; j++)
                player_set(player, plan->parameters.items[j].name, settings[j]);
            int wanted = settings[2] == 1 ? 4 : settings[1] < 0.5 ? 3 : 1 + i % 2;
            CHECK_EQUAL(player_value(player, "B", "m_Materials.Array.data[2]"), wanted);
            CHECK_TEXT(property_value_text(arena, plan, &plan->properties.items[1],
                                           evaluate_property(plan, settings, 1).value),
                       FORMAT("Assets/%d.mat", wanted));
        }
    }
}

TEST(icons_and_buttons_reach_the_menu)
{
    put_asset("i.png", '7');
    const Plan *plan =
        plan_of("a|'type': 'button', 'icon': 'Assets\\\\i.png'; b|'menuPath': '/M' # 'menuIcons': "
                "{'M/': 'Assets/i.png'}, 'presets': [{'name': 'P', 'icon': 'Assets/i.png'}]");
    CHECK_TEXT(parameter_summary(arena, &plan->parameters.items[0]), "Bool, 1 bit, default 0");
    const cJSON *controls = controls_of(player_for_plan(plan));
    CHECK_EQUAL(number_at(controls, "0/type"), 101);
    for (int i = 0; i < 3; i++)
        CHECK_TEXT(FORMAT("%s %.3s %s", text_at(controls, FORMAT("%d/icon/fileID", i)),
                          text_at(controls, FORMAT("%d/icon/guid", i)),
                          text_at(controls, FORMAT("%d/icon/type", i))),
                   "2800000 777 3");
}
