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
