#include "support/tmux.h"

TEST(previewing_shows_what_changed_and_edits_nothing)
{
    open_editor(config("Vest{x=80}; Puff{x}>Vest|'type': 'radial', 'defaultValue': 0"));
    press("Space");
    SEE("[ ] Vest");
    SEE("Body/x: 80 -> 0");
    press("j + + + -");
    SEE("(20%) Puff");
    SEE("Body/x: 30 -> 20");
    press("R");
    SEE("[x] Vest");
    press("q");
    SEE("status 0");
}

TEST(fix_is_one_step_and_the_strategy_switches)
{
    open_editor(config("a{x}; b{x}; c{x}"));
    press("f");
    SEE("3 layers (1 flat)   3/256 bits   no problems");
    press("y");
    SEE("a < b < c");
    press("t");
    SEE("1 layer (3 layered)");
    press("u u");
    SEE("a.json   1 layer (1 flat)   3/256 bits   1 error");
}
