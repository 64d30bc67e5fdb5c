/* The tests' own player, against values worked out by hand from Unity's and VRChat's manuals. */
#include "support/hand_made.h"
#include "support/unity_player.h"

#include <math.h>

#define DEFAULTS_OFF "m_WriteDefaultValues: 0"
#define CHECK_X(wanted) CHECK_NEAR(player_value(player, "Body", "blendShape.x"), wanted, 1e-4)

/* It has the Bools A and B, the Int N and the Floats F and G, and an empty first layer. */
static HandMade *begin(void)
{
    HandMade *made = hand_made();
    hand_parameter(made, "A", HAND_BOOL, 0);
    hand_parameter(made, "B", HAND_BOOL, 0);
    hand_parameter(made, "N", HAND_INT, 0);
    hand_parameter(made, "F", HAND_FLOAT, 0);
    hand_parameter(made, "G", HAND_FLOAT, 0);
    hand_layer(made, "Base", NULL);
    hand_layer(made, "Second", NULL);
    return made;
}

static const char *x_clip(HandMade *made, const char *values)
{
    return hand_clip(made, FORMAT("Body|blendShape.x|137|%s", values));
}

/* Each is named by its value. */
static void add_x_states(HandMade *made, const char *values)
{
    Strings each = text_split(arena, values, ' ');
    for (size_t i = 0; i < each.count; i++)
        hand_state(made, each.items[i], x_clip(made, each.items[i]), NULL);
}

static Player *started(HandMade *made)
{
    Player *player = player_for_text(hand_text(made));
    player_step(player, 0);
    return player;
}

static void flip(Player *player, const char *parameter, double value, double seconds)
{
    player_set(player, parameter, value);
    player_step(player, 0);
    player_step(player, seconds);
}

TEST(any_state_comes_first_and_muted_transitions_never)
{
    HandMade *made = begin();
    add_x_states(made, "0 10 20 30");
    hand_transition(made, "0", "30", "A", "m_Mute: 1");
    hand_transition(made, "0", "10", "A", NULL);
    hand_transition(made, "any", "20", "A&N>2", NULL);
    hand_transition(made, "10", "30", "A", NULL);
    hand_transition(made, "10", "0", "!A", "m_Solo: 1");
    Player *player = started(made);
    player_set(player, "A", 5);
    CHECK_X(10);
    player_set(player, "N", 2.4);
    CHECK_X(10);
    player_restart(player, FOR_WEARER);
    player_set(player, "N", 2.6);
    player_set(player, "A", 1);
    player_step(player, 0);
    CHECK_X(20);
}

TEST(the_exit_leads_to_the_entry)
{
    HandMade *made = begin();
    add_x_states(made, "0 10");
    hand_transition(made, "0", "exit", "N!=0", NULL);
    hand_transition(made, "10", "exit", "N!=1", NULL);
    hand_transition(made, "entry", "10", "N=1", NULL);
    Player *player = started(made);
    player_set(player, "N", 1);
    CHECK_X(10);
    player_set(player, "N", 2);
    CHECK_X(0);
}

/* 10 and 20 are in a sub-machine, which is left for 30. */
TEST(a_sub_machine_has_its_own_entry_and_exit)
{
    static const char text[] =
        "\n--- !u!91 &9100000\nAnimatorController:\n"
        "  m_AnimatorParameters: [{m_Name: N, m_Type: 3}]\n"
        "  m_AnimatorLayers: [{m_Name: L, m_StateMachine: {fileID: 1}}]\n"
        "--- !u!1107 &1\nAnimatorStateMachine:\n  m_DefaultState: {fileID: 5}\n"
        "  m_ChildStates: [{m_State: {fileID: 5}}, {m_State: {fileID: 30}}]\n"
        "  m_ChildStateMachines: [{m_StateMachine: {fileID: 2}}]\n"
        "  m_StateMachineTransitions: [{first: {fileID: 2}, second: [{fileID: 43}]}]\n"
        "--- !u!1107 &2\nAnimatorStateMachine:\n  m_DefaultState: {fileID: 10}\n"
        "  m_ChildStates: [{m_State: {fileID: 10}}, {m_State: {fileID: 20}}]\n"
        "  m_EntryTransitions: [{fileID: 41}]\n";
    static const struct {
        int id, transition;
    } states[] = {{5, 40}, {10, 42}, {20, 42}, {30, 44}};
    static const struct {
        const char *target;
        int mode, threshold;
    } transitions[] = {{"m_DstStateMachine: {fileID: 2}", 3, 0},
                       {"m_DstState: {fileID: 20}", 6, 2},
                       {"m_IsExit: 1", 4, 1},
                       {"m_DstState: {fileID: 30}", 6, 0},
                       {"m_DstState: {fileID: 5}", 3, 0}};
    Buffer out = {.arena = arena};
    buffer_add(&out, text);
    for (size_t i = 0; i < COUNT_OF(states); i++)
        buffer_format(&out,
                      "--- !u!1102 &%d\nAnimatorState: {m_Name: S, m_Motion: {fileID: 7%d}, "
                      "m_Transitions: [{fileID: %d}]}\n--- !u!74 &7%d\n%s",
                      states[i].id, states[i].id, states[i].transition, states[i].id,
                      clip_text(FORMAT("Body|blendShape.x|137|%d", states[i].id)));
    for (size_t i = 0; i < COUNT_OF(transitions); i++)
        buffer_format(&out,
                      "--- !u!1101 &%zu\nAnimatorTransition: {%s, m_Conditions: "
                      "[{m_ConditionEvent: N, m_ConditionMode: %d, m_EventTreshold: %d}]}\n",
                      40 + i, transitions[i].target, transitions[i].mode, transitions[i].threshold);
    Player *player = player_for_text(buffer_text(&out));
    static const double story[][2] = {{0, 5}, {1, 10}, {0, 30}, {2, 20}, {-1, 5}};
    for (size_t i = 0; i < COUNT_OF(story); i++) {
        player_set(player, "N", story[i][0]);
        CHECK_X(story[i][1]);
    }
}

TEST(an_exit_time_and_a_duration_count_in_clip_lengths)
{
    HandMade *made = begin();
    hand_state(made, "Long", x_clip(made, "0|0|0"), NULL);
    add_x_states(made, "100");
    hand_transition(made, "Long", "100", "",
                    "m_HasExitTime: 1\nm_HasFixedDuration: 0\nm_TransitionDuration: 0.5");
    Player *player = started(made);
    static const double story[][2] = {{1.25, 0}, {0.25, 0}, {0.25, 25}, {1, 100}};
    for (size_t i = 0; i < COUNT_OF(story); i++) {
        player_step(player, story[i][0]);
        CHECK_X(story[i][1]);
    }
    player_restart(player, FOR_WEARER);
    CHECK_X(100);
}

TEST(a_cross_fade_is_interrupted_only_where_allowed)
{
    static const struct {
        const char *back_from;
        int source;
        double wanted;
    } cases[] = {
        {"100", 0, 75}, {"100", 1, 75}, {"100", 2, 37.5}, {"100", 3, 37.5}, {"any", 0, 37.5}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        HandMade *made = begin();
        add_x_states(made, "0 100");
        hand_transition(
            made, "0", "100", "A",
            FORMAT("m_TransitionDuration: 1\nm_InterruptionSource: %d", cases[i].source));
        hand_transition(made, cases[i].back_from, "0", "!A", "m_TransitionDuration: 1");
        Player *player = started(made);
        flip(player, "A", 1, 0.5);
        CHECK_X(50);
        flip(player, "A", 0, 0.25);
        CHECK_X(cases[i].wanted);
        player_settle(player);
        CHECK_X(0);
    }
}

TEST(a_clip_plays_to_its_end_unless_its_state_keeps_restarting)
{
    for (int restarts = 0; restarts < 2; restarts++) {
        HandMade *made = begin();
        add_x_states(made, "0");
        hand_state(made, "Rise", x_clip(made, "10|90"), NULL);
        hand_transition(made, "any", "Rise", "A", FORMAT("m_CanTransitionToSelf: %d", restarts));
        Player *player = started(made);
        player_set(player, "A", 1);
        CHECK_X(restarts ? 10 : 90);
    }
}

TEST(motion_time_follows_the_slopes_and_wraps_in_a_loop)
{
    static const struct {
        const char *slope;
        int loops;
        double time, wanted;
    } cases[] = {{"0", 0, 0.25, 15.625},
                 {"50", 0, 0.25, 25},
                 {"Infinity", 0, 0.99, 0},
                 {"0", 0, 1, 100},
                 {"0", 1, 1, 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        HandMade *made = begin();
        const char *clip =
            FORMAT("AnimationClip:\n  m_AnimationClipSettings: {m_StopTime: 2, m_LoopTime: %d}\n"
                   "  m_FloatCurves:\n  - {path: Body, attribute: blendShape.x, classID: 137, "
                   "curve: {m_Curve: [{time: 0, value: 0, outSlope: %s}, {time: 2, value: 100, "
                   "inSlope: %s}]}}\n",
                   cases[i].loops, cases[i].slope, cases[i].slope);
        hand_state(made, "Radial", hand_object(made, 74, clip),
                   "m_TimeParameterActive: 1\nm_TimeParameter: F");
        Player *player = started(made);
        player_set(player, "F", cases[i].time);
        CHECK_X(cases[i].wanted);
    }
}

TEST(a_tree_short_of_weight_blends_with_the_scene_and_a_layer_with_those_below)
{
    HandMade *made = begin();
    add_x_states(made, "5");
    hand_layer(made, "Tree", NULL);
    hand_state(made, "Tree",
               hand_object(made, 206,
                           FORMAT("BlendTree:\n  m_BlendType: 4\n  m_Childs: [{m_Motion: %s, "
                                  "m_DirectBlendParameter: F}]\n",
                                  x_clip(made, "10"))),
               NULL);
    hand_layer(made, "Control", NULL);
    hand_state(made, "Idle", NULL, NULL);
    hand_state(made, "Halve", NULL, NULL);
    hand_behaviour(made, HAND_LAYER_CONTROL,
                   "playable: 1\nlayer: 2\ngoalWeight: 0.5\nblendDuration: 1");
    hand_transition(made, "Idle", "Halve", "A", NULL);
    Player *player = player_for_text(hand_text(made));
    player_set_scene(player, "Body", "blendShape.x", 0);
    static const double story[][2] = {{0, 5}, {0.1, 1}, {2, 20}, {1, 10}};
    for (size_t i = 0; i < COUNT_OF(story); i++) {
        player_set(player, "F", story[i][0]);
        CHECK_X(story[i][1]);
    }
    flip(player, "A", 1, 0.5);
    CHECK_X(8.75);
    player_settle(player);
    CHECK_X(7.5);
}

TEST(one_state_with_write_defaults_off_makes_values_stick)
{
    for (int is_mixed = 0; is_mixed < 2; is_mixed++) {
        HandMade *made = begin();
        hand_state(made, "Empty", NULL, NULL);
        add_x_states(made, "80");
        hand_transition(made, "Empty", "80", "A", NULL);
        hand_transition(made, "80", "Empty", "!A", NULL);
        hand_layer(made, "Other", NULL);
        hand_state(made, "Idle", hand_clip(made, ""), is_mixed ? DEFAULTS_OFF : NULL);
        Player *player = started(made);
        CHECK_X(SCENE_VALUE);
        player_press(player, "A", 1);
        CHECK_X(is_mixed ? 80 : SCENE_VALUE);
        CHECK(isnan(player_seen(player, "Body", "blendShape.x")));
    }
}

TEST(drivers_run_in_order_and_local_ones_only_for_the_wearer)
{
    HandMade *made = begin();
    hand_state(made, "Idle", NULL, NULL);
    hand_state(made, "Drive", NULL, NULL);
    hand_behaviour(made, HAND_DRIVER,
                   "localOnly: 0\nparameters: [{name: N, value: 3}, {type: 1, name: N, value: 2}, "
                   "{type: 3, name: F, source: N, convertRange: 1, sourceMax: 10, destMax: 1}]");
    hand_behaviour(made, HAND_DRIVER, "localOnly: 1\nparameters: [{name: B, value: 1}]");
    hand_transition(made, "Idle", "Drive", "A", NULL);
    Player *player = started(made);
    for (Viewer viewer = FOR_WEARER; viewer <= FOR_OTHERS; viewer++) {
        player_restart(player, viewer);
        player_press(player, "A", 1);
        CHECK_EQUAL(player_parameter(player, "N"), 5);
        CHECK_EQUAL(player_parameter(player, "F"), 0.5);
        CHECK_EQUAL(player_parameter(player, "B"), viewer == FOR_WEARER);
    }
}

TEST(an_animated_parameter_is_read_a_frame_later)
{
    HandMade *made = begin();
    hand_state(made, "Write",
               hand_object(made, 74,
                           "AnimationClip:\n  m_FloatCurves:\n  - {path: '', attribute: G, "
                           "classID: 95, curve: {m_Curve: [{time: 0, value: 0.5}]}}\n"),
               NULL);
    hand_layer(made, "Read", NULL);
    hand_state(made, "Read", x_clip(made, "0|100"), "m_TimeParameterActive: 1\nm_TimeParameter: G");
    Player *player = started(made);
    CHECK_X(0);
    player_step(player, PLAYER_FRAME);
    CHECK_X(50);
    player_set(player, "G", 1);
    player_settle(player);
    CHECK_EQUAL(player_parameter(player, "G"), 0.5);
    CHECK_EQUAL(player_animated(player).count, 1);
}

TEST(components_references_and_rotations_are_told_apart)
{
    HandMade *made = begin();
    hand_state(made, "Empty", NULL, NULL);
    hand_state(made, "On",
               hand_clip(made, "A|m_EulerCurves|4|{x: 90, y: 90, z: 0};"
                               "B|m_RotationCurves|4|{x: 0.5, y: 0.5, z: -0.5, w: 0.5};"
                               "A|m_Materials.Array.data[0]|23|{fileID: 21, guid: ab};"
                               "A|m_Enabled|108|0;A|m_Enabled|114\n    script: {fileID: 77}|1"),
               NULL);
    hand_transition(made, "Empty", "On", "A", NULL);
    Player *player = started(made);
    CHECK(!player_reference(player, "A", "m_Materials.Array.data[0]"));
    player_set(player, "A", 1);
    CHECK_TEXT(player_reference(player, "A", "m_Materials.Array.data[0]"), "ab:21");
    CHECK_EQUAL(player_value(player, "A", "m_Enabled@108"), 0);
    CHECK_EQUAL(player_value(player, "A", "m_Enabled@77"), 1);
    for (int i = 0; i < 4; i++)
        CHECK_NEAR(player_rotation(player, "A").at[i], player_rotation(player, "B").at[i], 1e-6);
    PlayedProperties all = player_animated(player);
    Strings names = {0};
    for (size_t i = 0; i < all.count; i++)
        APPEND(arena, &names, FORMAT("%s %s", all.items[i].path, all.items[i].attribute));
    CHECK_TEXT(text_join(arena, names, ", "),
               "A m_Enabled@108, A m_Enabled@77, A m_Materials.Array.data[0]@23, A rotation@4, "
               "B rotation@4");
}
