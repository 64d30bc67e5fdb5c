/* Layers that look like plain toggles in FX at rest, but are not in the game. */
#include "support/hand_made.h"
#include "support/prefabs.h"

#define HAT_OFF "Hat|m_IsActive|1|0"
#define HAT_ON "Hat|m_IsActive|1|1"

/* The layer Hat, whose curves may be NULL. `more` is for its state On. */
static HandMade *hat_layer(int type, const char *off, const char *on, const char *more)
{
    HandMade *fx = hand_made();
    hand_parameter(fx, "Hat", type, 0);
    hand_parameter(fx, "Coat", HAND_BOOL, 0);
    hand_parameter(fx, "Dress", HAND_BOOL, 0);
    hand_layer(fx, "Hat", NULL);
    hand_state(fx, "Off", off ? hand_clip(fx, off) : NULL, NULL);
    hand_state(fx, "On", hand_clip(fx, on), more);
    hand_transition(fx, "Off", "On", type == HAND_INT ? "Hat=1" : "Hat", NULL);
    hand_transition(fx, "On", "Off", type == HAND_INT ? "Hat!=1" : "!Hat", NULL);
    hand_layer(fx, "Coat", NULL);
    hand_state(fx, "Off", hand_clip(fx, "Coat|m_IsActive|1|0"), NULL);
    hand_state(fx, "On", hand_clip(fx, "Coat|m_IsActive|1|1"), NULL);
    hand_transition(fx, "Off", "On", "Coat", NULL);
    hand_transition(fx, "On", "Off", "!Coat", NULL);
    return fx;
}

static HandMade *plain_hat(void)
{
    return hat_layer(HAND_BOOL, HAT_OFF, HAT_ON, NULL);
}

/* `hat` is its row of the parameter list, and `fields` further ones of the descriptor. */
static void put_fox(HandMade *fx, const char *hat, const char *fields)
{
    MadePrefab *fox = made_prefab("Fox");
    made_mesh(fox, "Hat", "Tilt", "Cloth");
    made_mesh(fox, "Body", "Blush", "Skin");
    made_mesh(fox, "Coat", "", "Cloth");
    made_descriptor(fox, hand_text(fx), "Hat|102|Hat|1;Coat|102|Coat|1;Dress|101|Dress|1",
                    FORMAT("%s;Coat|2|0;Dress|2|0", hat), fields);
    put_prefab(fox);
}

/* Why the layer is kept, or "converted". The layer Coat must convert in any case. */
static const char *fate_of(const char *layer)
{
    const cJSON *layers = at(
        parse_json(output_of("rm -f c.json && yots-tui import Assets/Fox.prefab -o c.json --json")),
        "layers");
    const cJSON *found = item_with(layers, "name", layer);
    CHECK_TEXT(text_at(item_with(layers, "name", "Coat"), "result"), "converted");
    return text_at(found, text_equal(text_at(found, "result"), "kept") ? "reason" : "result");
}

static const char *fate_of_hat(HandMade *fx)
{
    put_fox(fx, "Hat|2|0", NULL);
    return fate_of("Hat");
}

TEST(a_setting_that_the_player_does_not_follow_keeps_its_layer)
{
    static const char *const cases[][2] = {
        {"m_CycleOffset: 0\nm_Tag: Any\nm_Mirror: 1", "converted"},
        {"m_CycleOffset: 0.5", "m_CycleOffset"},
        {"m_CycleOffsetParameterActive: 1", "m_CycleOffsetParameterActive"},
        {"m_Invented: {fileID: 0}", "converted"},
        {"m_Invented: {fileID: 5}", "m_Invented"},
        {"m_Speed: -1\nm_TimeParameterActive: 1\nm_TimeParameter: Hat", "m_Speed"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_CONTAINS(fate_of_hat(hat_layer(HAND_BOOL, HAT_OFF, HAT_ON, cases[i][0])),
                       cases[i][1]);
}

TEST(a_curve_of_whole_numbers_keeps_its_layer)
{
    CHECK_TEXT(fate_of_hat(hat_layer(HAND_BOOL, "Hat|blendShape.Tilt|137|0",
                                     "Hat|blendShape.Tilt|137|1e-45", NULL)),
               "converted");
    output_of("sed -i 's/^\\( *\\)classID: 137/&\\n\\1flags: 1/' Assets/FX.controller");
    CHECK_CONTAINS(fate_of("Hat"), "Hat/Tilt has a curve that cannot be read");
}

TEST(a_flash_keeps_its_layer)
{
    CHECK_CONTAINS(fate_of_hat(hat_layer(HAND_BOOL, "Hat|blendShape.Tilt|137|0",
                                         "Hat|blendShape.Tilt|137|0|100|0", NULL)),
                   "moves Hat/Tilt and back again");
}

TEST(an_empty_state_stays_empty_where_a_dance_or_another_controller_could_show)
{
    HandMade *gesture = hand_made();
    hand_layer(gesture, "Wag", NULL);
    hand_state(gesture, "Wag", hand_clip(gesture, "Hat|blendShape.Tilt|137|30"), NULL);
    const char *with_gesture =
        FORMAT("- type: 3\n  animatorController: {fileID: 9100000, guid: %s, type: 2}\n"
               "  isDefault: 0",
               put_text_asset("Gesture.controller", hand_text(gesture)));
    for (int i = 0; i < 3; i++) {
        const char *on = i < 2 ? "Hat|blendShape.Tilt|137|100" : "Body|blendShape.Blush|137|100";
        put_fox(hat_layer(HAND_BOOL, NULL, on, NULL), "Hat|2|0", i == 1 ? with_gesture : NULL);
        CHECK_TEXT(fate_of("Hat"), "converted");
        CHECK_EQUAL(strstr(get_file("c.json"), "leaveWhenOff") != NULL, i > 0);
    }
}

/* A layer whose button runs this behaviour. */
static HandMade *with_dress(HandMade *fx, int script, const char *fields)
{
    hand_layer(fx, "Dress", NULL);
    hand_state(fx, "Idle", NULL, NULL);
    hand_state(fx, "Pressed", NULL, NULL);
    hand_behaviour(fx, script, fields);
    hand_transition(fx, "Idle", "Pressed", "Dress", NULL);
    hand_transition(fx, "Pressed", "Idle", "!Dress", NULL);
    return fx;
}

TEST(a_driver_that_runs_for_everyone_is_kept_if_it_sets_what_is_not_synced)
{
    for (int i = 0; i < 3; i++) {
        put_fox(with_dress(
                    plain_hat(), HAND_DRIVER,
                    FORMAT("localOnly: %d\nparameters:\n- {type: 0, name: Hat, value: 1}", i == 1)),
                i ? "Hat|2|0|0" : "Hat|2|0", NULL);
        CHECK_CONTAINS(fate_of("Dress"), i == 2 ? "runs for other players too" : "converted");
    }
}

TEST(only_the_layers_of_a_parameter_that_needs_its_type_are_kept)
{
    static const char *const drivers[][2] = {{"type: 2", "sets at random"},
                                             {"type: 3, source: Dress", "must be rounded"},
                                             {"type: 0, value: 2", "must be rounded"}};
    for (size_t i = 0; i < COUNT_OF(drivers); i++)
        CHECK_CONTAINS(
            fate_of_hat(with_dress(plain_hat(), HAND_DRIVER,
                                   FORMAT("parameters:\n- {name: Hat, %s}", drivers[i][0]))),
            drivers[i][1]);
    put_file("c.json",
             "{\"api_version\": \"1.0\", \"avatar\": \"Assets/Fox.prefab\", \"toggles\": "
             "[{\"name\": \"Body\", \"parameterName\": \"Hat\", \"meshToggles\": [\"Body\"]}]}");
    CHECK_CONTAINS(run("yots-tui check c.json").err, "may stop working");

    put_fox(with_dress(hat_layer(HAND_INT, HAT_OFF, HAT_ON, NULL), 1859411423,
                       "PlaybackOrder: 3\nParameterName: Hat"),
            "Hat|0|0", NULL);
    CHECK_CONTAINS(fate_of("Hat"), "Play Audio chooses its clip by");
}

TEST(a_layer_that_only_its_entry_decides_is_not_taken_for_a_constant)
{
    HandMade *fx = plain_hat();
    hand_layer(fx, "Once", NULL);
    hand_state(fx, "Off", hand_clip(fx, "Hat|blendShape.Tilt|137|0"), NULL);
    hand_state(fx, "On", hand_clip(fx, "Hat|blendShape.Tilt|137|100"), NULL);
    hand_transition(fx, "entry", "On", "Hat", NULL);
    put_fox(fx, "Hat|2|0", NULL);
    CHECK(!text_equal(fate_of("Once"), "converted"));
}
