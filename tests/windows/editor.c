/* Where the editor on Windows differs from the one on Linux. */
#include "support/tmux.h"

TEST(ctrl_z_only_draws_the_screen_again)
{
    open_editor(config("a"));
    output_of("printf '\\033[12Hstray' >%s", tmux("display -p '#{pane_tty}'"));
    SEE("stray");
    press("C-z");
    SEE_NO("stray");
    SEE("q quit");
    press("c");
    CHECK_CONTAINS(save_and_read(), "a copy");
}

TEST(the_editor_refuses_streams_that_are_not_a_console)
{
    put_file("a.json", config("a"));
    Run result = run("echo q | yots-tui a.json");
    CHECK_EQUAL(result.status, 2);
    CHECK_CONTAINS(result.err, "the editor needs a terminal");
    CHECK_TEXT(result.out, "");
}
