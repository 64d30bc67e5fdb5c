/* Conditions, rules and points in the panes and the preview. */
#include "support/tmux.h"

static void open_example(void)
{
    output_of("cp '%s' .", EXAMPLE("mannequin.gltf"));
    open_editor(get_file(EXAMPLE("conditions.json")));
}

TEST(a_held_toggle_says_which_test_holds_it)
{
    open_example();
    SEE("[~] Jacket needs Winter on");
    SEE("if on: Jacket");
    press("j j");
    SEE("Jacket is held off: Winter is off");
    press("k Space");
    SEE("[x] Jacket");
    SEE("<x> Tuck shirt");
    press("Space");
    SEE("Tuck shirt is off: Jacket is off");
    press("j j Space");
    SEE("\"Tuck shirt\" is a rule");
    press("j j");
    SEE("It counts while AFK is off; otherwise at 0.2.");
}

TEST(the_preview_sets_a_gesture_by_name_and_keeps_it_over_an_edit)
{
    open_example();
    press("i");
    SEE("What the conditions read");
    type_text("GestureR");
    press("Enter");
    SEE("Preview: set GestureRight");
    type_text("8");
    SEE("from 0 to 7");
    press("BSpace 7 Enter");
    SEE("<x> Smile");
    press("t");
    SEE("u undoes it");
    SEE("<x> Smile");
    press("R");
    SEE("< > Smile");
}

TEST(a_tested_parameter_is_stepped_on_its_row_and_is_not_edited)
{
    static const char *const panes[] = {"6 End k k", "2 End k k k k k"};
    open_example();
    for (size_t i = 0; i < COUNT_OF(panes); i++) {
        set_context("%s", panes[i]);
        press(panes[i]);
        SEE("Smile tests whether it is 4 or 7: it is not.");
        press("- + + + Space");
        SEE("GestureLeft = 4");
        SEE("<x> Smile");
        press("Space Space Space Space x");
        SEE("GestureLeft = 0");
        SEE("does not apply to a parameter that this file only reads");
    }
}

TEST(points_are_listed_with_their_values)
{
    open_editor(config("a|'type': 'radial', 'shaderToggles': [{'path': 'a', 'materialProperty': "
                       "'_C', 'points': [[0, [1, 0, 0, 1]], [0.5, [0, 0, 1, 1]]]}]"));
    SEE("points: #FF0000FF");
    SEE(" at 50%");
    press("7");
    SEE("2 points");
}

TEST(every_pane_shows_faulty_conditions)
{
    open_editor(
        config("a|'type': 'rule'; b|'type': 'rule', 'when': {'c': true}; c|'when': {'b': [[]]}; "
               "d|'when': [{'AFK': {'above': 'x'}}, {}, {'nobody': 1}]; e|'when': {'d': null}"));
    press("Space j Space j j j 2 j j j 3 j 4 j 5 j 6 End Space 7 j 1 i");
    SEE("What the conditions read");
}
