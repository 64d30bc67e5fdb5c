/* Merged builds whose conditions test what the avatar already has. */
#include "support/edits.h"
#include "support/hand_made.h"
#include "support/one_count.h"
#include "support/prefabs.h"
#include "support/unity_player.h"

#define BUILD "yots-tui build c.json -o Assets/T --merge-avatar"
#define AVATAR " # 'avatar': 'Assets/Fox.prefab'"

static void add_switch(HandMade *fx, const char *shape, const char *on, const char *off)
{
    hand_layer(fx, shape, NULL);
    hand_state(fx, "Off", hand_clip(fx, FORMAT("Body|blendShape.%s|137|0", shape)), NULL);
    hand_state(fx, "On", hand_clip(fx, FORMAT("Body|blendShape.%s|137|100", shape)), NULL);
    hand_transition(fx, "Off", "On", on, NULL);
    hand_transition(fx, "On", "Off", off, NULL);
}

/* Only its controller has Mood. */
static void put_fox(void)
{
    HandMade *fx = hand_made();
    hand_parameter(fx, "GestureLeft", HAND_INT, 0);
    hand_parameter(fx, "Ears", HAND_BOOL, 0);
    hand_parameter(fx, "Mood", HAND_INT, 0);
    hand_layer(fx, "Base", NULL);
    add_switch(fx, "Smile", "GestureLeft=2", "GestureLeft!=2");
    add_switch(fx, "Perk", "Ears", "!Ears");
    add_switch(fx, "Blush", "Mood=3", "Mood!=3");
    MadePrefab *fox = made_prefab("Fox");
    made_mesh(fox, "Body", "Smile Perk Blush", "Skin");
    made_mesh(fox, "Hat", "", "Cloth");
    made_mesh(fox, "Bow", "", "Cloth");
    made_component(fox, "Tail", 114,
                   "m_Script: {fileID: 1661641543, guid: 2a2c05204084d904aa4945ccff20d8e5, type: "
                   "3}\nparameter: Tail");
    made_descriptor(fox, hand_text(fx), "Ears|102|Ears|1", "Ears|2|0;Secret|2|0|0", NULL);
    put_prefab(fox);
}

static void check_meaning(bool has_conditions)
{
    Player *player = player_for_folder("Assets", "T/YOTS_Merged_FX.controller");
    player_use_parameters(player, "T/YOTS_Merged_Parameters.asset");
    CHECK_EQUAL(player_layer_count(player), 5);
    CHECK_EQUAL(cJSON_GetArraySize(written_parameters("Assets/T")), 3);
    CHECK_TEXT(text_at(written_parameters("Assets/T"), "0/name"), "Ears");
    for (int i = 0; i < 32; i++) {
        int gesture = i % 4, mood = i / 4 % 4, ears = i / 16;
        player_set(player, "GestureLeft", gesture);
        player_set(player, "Mood", mood);
        player_set(player, "Ears", ears);
        CHECK_EQUAL(player_value(player, "Body", "blendShape.Smile"), 100 * (gesture == 2));
        CHECK_EQUAL(player_value(player, "Body", "blendShape.Blush"), 100 * (mood == 3));
        CHECK_EQUAL(player_value(player, "Body", "blendShape.Perk"), 100 * ears);
        CHECK_EQUAL(player_seen(player, "Hat", "m_IsActive"),
                    !has_conditions || (!ears && gesture % 2) || mood == 2);
    }
}

TEST(a_condition_shares_the_parameters_of_the_avatar)
{
    put_fox();
    put_file("c.json",
             config("Hat|'when': [{'Ears': false, 'GestureLeft': [1, 3]}, {'Mood': 2}]" AVATAR));
    CHECK_EQUAL(build_with_one_count("c.json", "Assets/T").built.status, 0);
    check_meaning(true);
    const char *first = get_file("Assets/T/YOTS_Merged_FX.controller");
    output_of(BUILD);
    CHECK_TEXT(get_file("Assets/T/YOTS_Merged_FX.controller"), first);

    point_at_copies("Assets/Fox.prefab", "Assets/", "Assets/T");
    output_of(BUILD);
    check_meaning(true);
    put_file("c.json", config("Hat" AVATAR));
    output_of(BUILD);
    check_meaning(false);
}

/* The second config has nothing of the first, so only the clips tell whose the layers are. */
TEST(a_rebuild_knows_its_layers_by_any_kind_of_tree)
{
    static const char *const toggles[] = {
        "'type': 'rule', 'when': {'Ears': true}, 'meshToggles': ['Bow']",
        "'when': {'Ears': true, 'GestureLeft': 1}, 'otherwise': 0.5, 'meshToggles': ['Bow']",
        "'type': 'rule', 'when': {'Ears': true}, 'objectToggles': [{'path': 'Bow', 'points': [[0, "
        "0], [0.5, 1]]}]",
        "'type': 'radial', 'easing': 'smooth', 'blendShapes': [{'path': 'Body', 'blendShape': "
        "'Perk', 'points': [[0, 0], [0.5, 100], [1, 0]]}]",
        "'type': 'rule', 'when': [{'Ears': true, 'AFK': true}, {'Ears': false, 'Seated': true}], "
        "'meshToggles': ['Bow']",
        "'type': 'radial', 'easing': 'smooth', 'meshToggles': ['Bow']",
        "'group': 'G', 'when': {'Ears': true}, 'meshToggles': ['Bow']",
        "'group': 'G', 'objectToggles': [{'path': 'Bow', 'points': [[0, 0], [0.5, 1]]}]",
    };
    for (size_t i = 0; i < COUNT_OF(toggles); i++) {
        set_context("%s", toggles[i]);
        output_of("rm -rf Assets");
        put_fox();
        put_file("c.json",
                 quoted(FORMAT("{'avatar': 'Assets/Fox.prefab', 'toggles': [{'name': 'Bow', %s}]}",
                               toggles[i])));
        output_of(BUILD);
        point_at_copies("Assets/Fox.prefab", "Assets/", "Assets/T");
        put_file("c.json", config("Hat" AVATAR));
        output_of(BUILD);
        check_meaning(false);
    }
}

TEST(a_condition_knows_what_the_avatar_syncs)
{
    put_fox();
    CHECK_TEXT(codes_of(plan_of("Hat|'when': {'Ears': true}" AVATAR)), "");
    CHECK_TEXT(codes_of(plan_of("Hat|'when': {'Secret': true}" AVATAR)), "unsynced-condition");
    CHECK_TEXT(codes_of(plan_of(
                   "Hat|'when': {'Tail_IsGrabbed': true, 'Tail_Angle': {'above': 0.5}}" AVATAR)),
               "");
    CHECK_TEXT(codes_of(plan_of("Hat|'when': {'Tail_Angle': 1}" AVATAR)), "bad-test");
    CHECK_TEXT(codes_of(plan_of("Hat|'when': {'Ears': 2}" AVATAR)), "bad-test");
    CHECK_CONTAINS(problem_of(plan_of("Hat|'when': {'Eras': true}" AVATAR), "unknown-name")->hint,
                   "\"Ears\"");
}
