/* What public avatars have that no tutorial shows. */
#include "support/hand_made.h"
#include "support/prefabs.h"

/* What the report says of the only layer. */
static const cJSON *imported(HandMade *fx, const char *menu, const char *parameters)
{
    MadePrefab *fox = made_prefab("Fox");
    made_mesh(fox, "Hat", "Tilt", "Cloth");
    made_descriptor(fox, hand_text(fx), menu, parameters, NULL);
    const char *path = put_prefab(fox);
    return at(parse_json(output_of("yots-tui import %s -o c.json --json", path)), "layers/0");
}

static const cJSON *imported_toggle(const char *off, const char *on, const char *transition)
{
    HandMade *fx = hand_made();
    hand_parameter(fx, "Hat", HAND_BOOL, 0);
    hand_layer(fx, "Hat", NULL);
    hand_state(fx, "Off", hand_clip(fx, off), NULL);
    hand_state(fx, "On", hand_clip(fx, on), NULL);
    hand_transition(fx, "Off", "On", "Hat", transition);
    hand_transition(fx, "On", "Off", "!Hat", transition);
    return imported(fx, "Hat|102|Hat|1", "Hat|2|0");
}

TEST(a_cross_fade_of_nanoseconds_is_no_difference)
{
    const cJSON *layer = imported_toggle("Hat|m_IsActive|1|0", "Hat|m_IsActive|1|1",
                                         "m_TransitionDuration: 0.0000000056");
    CHECK_TEXT(text_at(layer, "result"), "converted");
    CHECK(!at(layer, "differences/0"));
}

TEST(a_dropped_curve_is_told_of_unless_it_is_a_placeholder)
{
    const cJSON *layer =
        imported_toggle("Hat|m_IsActive|1|0;Cape|m_IsActive|1|0;Buffer|m_IsActive|1|0",
                        "Hat|m_IsActive|1|1;Cape|m_IsActive|1|1;Buffer|m_IsActive|1|0", NULL);
    CHECK_TEXT(text_at(layer, "result"), "converted");
    CHECK_TEXT(text_at(layer, "differences/0"),
               "it no longer animates what the avatar lacks: Cape (active)");
}

TEST(a_layer_for_another_variant_is_kept)
{
    const cJSON *layer = imported_toggle("Cape|m_IsActive|1|0", "Cape|m_IsActive|1|1", NULL);
    CHECK_TEXT(text_at(layer, "result"), "kept");
    CHECK_CONTAINS(text_at(layer, "reason"), "lacks all that it animates");
}

TEST(a_slider_that_goes_there_and_back_is_kept)
{
    HandMade *fx = hand_made();
    hand_parameter(fx, "Tilt", HAND_FLOAT, 0);
    hand_layer(fx, "Tilt", NULL);
    hand_state(fx, "Slide", hand_clip(fx, "Hat|blendShape.Tilt|137|0|100|0"),
               "m_TimeParameterActive: 1\nm_TimeParameter: Tilt");
    const cJSON *layer = imported(fx, "Tilt|203|Tilt|1", "Tilt|1|0");
    CHECK_TEXT(text_at(layer, "result"), "kept");
    CHECK_CONTAINS(text_at(layer, "reason"), "Hat/Tilt goes there and back");
}

TEST(a_config_outside_the_project_finds_assets_in_the_avatars)
{
    MadePrefab *fox = made_prefab("Fox");
    made_mesh(fox, "Hat", "", "Cloth Silk");
    made_descriptor(fox, NULL, NULL, NULL, NULL);
    put_prefab(fox);
    output_of("mkdir project && mv Assets project");
    put_file("c.json", config("Hat|'materialSwaps': [{'path': 'Hat', 'onMaterial': "
                              "'Assets/Silk.mat'}] # 'avatar': 'project/Assets/Fox.prefab'"));
    output_of("yots-tui build c.json -o out");
}

TEST(two_avatars_of_one_file_are_not_built_into_one_folder)
{
    output_of("cp -R " PROJECT_ROOT "/assets/examples/Assets .");
    CHECK_CONTAINS(output_of("yots-tui import Assets/Fox/Fox.prefab --object Fox -o c.json"),
                   "Next: yots-tui build c.json -o Assets/YOTS/Fox-Fox\n");
}
