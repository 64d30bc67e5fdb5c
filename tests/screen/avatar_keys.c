#include "support/large_project.h"
#include "support/tmux.h"

TEST(the_browser_makes_toggles_and_forms_complete_from_the_model)
{
    open_editor(quoted(FORMAT("{'avatar': '%s', 'toggles': []}", EXAMPLE("mannequin.gltf"))));
    press("8 / S m i Enter j a");
    SEE("(0%) Smile");
    press("Escape / J a c Enter Home a Escape");
    SEE("[x] Jacket");
    press("1 a x Tab Tab l a n t C-n C-s");
    CHECK_CONTAINS(save_and_read(), "Hand_L/Lantern\"]");
}

TEST(destinations_follow_a_moved_source_at_the_toggles_weights)
{
    open_editor(quoted(FORMAT("{'avatar': '%s', 'toggles': [{'name': 't', 'constraintWeights': "
                              "[{'path': 'Armature/Hips/Chest/Head/Eye_R', 'offValue': 0.5}]}]}",
                              EXAMPLE("mannequin.gltf"))));
    press("9 Enter Up Up Escape");
    SEE("Eye_R: at (-0.03, 0.08, 0.08), turned (0, 20, 0)");
    press("Space l");
    SEE("turned (0, 10, 0), weight 0.5");
}

TEST(the_rig_is_added_tried_and_removed)
{
    open_editor(quoted(FORMAT("{'avatar': '%s'}", EXAMPLE("mannequin.gltf"))));
    press("0 a f Enter a c Enter Down Enter");
    type_text("Hips\r");
    press("Down Enter a p o s Enter Escape Escape Escape Escape");
    SEE("c pos");
    press("z j + +");
    SEE("(0.06, 0.9, 0)");
    CHECK_CONTAINS(save_and_read(), "{\"track\": \"pos\"}");
    press("x");
    SEE("No rig yet");
}

TEST(a_scene_fills_the_header_the_pane_and_completion)
{
    CHECK_SUCCEEDS(large_project_write(arena, ".", (ProjectSize){.garments = 3, .toggled = 2}));
    open_editor(quoted("{'avatar': '" LARGE_SCENE "', 'toggles': [{'name': 'a', 'meshToggles': "
                       "['Garment 2']}]}"));
    SEE("avatar: 3 layers, 3/256 bits");
    press("8 z End Up Up Enter");
    SEE("Layer 1  2 states, reads Wear1");
    press("/ _ C o l Enter");
    SEE("_Color");
    press("Escape o Home");
    go_to_row("Edit this file", "beforeLayer");
    press("Enter L C-n Enter Escape");
    CHECK_CONTAINS(save_and_read(), "\"beforeLayer\": \"Layer 0\"");
}
