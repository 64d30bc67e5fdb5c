#include "support/tmux.h"

TEST(filter_fold_and_zoom)
{
    open_editor(config("Vest{x}; Belt{y}; Coat{x,y}>Vest,Belt; Hat{ears}"));
    SEE("Coat (also)");
    press("/ e a r");
    SEE_NO("Vest");
    SEE("[x] Hat");
    press("Escape 2 Home h");
    SEE("▸ Vest");
    press("z");
    SEE_NO("Toggles");
    press("Escape");
    SEE("Toggles");
}

TEST(menu_parameter_and_property_views)
{
    open_editor(config("a{x=40};b{x}>a|'type': 'radial';c;d;e;f;g;h;i"));
    press("z 5");
    SEE("page 2, 2/8");
    press("6");
    SEE("Float 8 bits");
    press("v");
    go_to_row("Views", "7 Properties");
    press("Enter");
    SEE("off 0, on 40");
}

TEST(the_mouse_selects_scrolls_and_presses_hints)
{
    put_file("a.json", config("a;b;c;d;e;f"));
    open_terminal(80, 24, "TERM=xterm yots-tui a.json");
    SEE("q quit");
    type_text("\033[<0;8;5M\033[<0;8;5m");
    SEE("> [x] b");
    type_text("\033[<65;8;5M");
    SEE("> [x] e");
    type_text("\033[<0;3;24M\033[<0;3;24m");
    SEE("Add a toggle");
}

TEST(a_plain_terminal_and_a_tiny_window_stay_usable)
{
    put_file("a.json", config("a{x}; b{x}"));
    open_terminal(80, 24, "LANG=C NO_COLOR=1 yots-tui a.json; echo \"status $?\"");
    SEE("[x] b !");
    const char *screen = tmux("capture-pane -p -e");
    CHECK_EQUAL(strstr(screen, "─") != NULL, is_under_wine()); /* Windows has no LANG */
    CHECK(!strstr(screen, "[31m") && !strstr(screen, "[36m"));
    press("e");
    tmux("resize-window -x 3 -y 2");
    press("t y Enter Escape ? Escape");
    tmux("resize-window -x 30 -y 8");
    SEE("> (100%) a");
    press("q d");
    SEE("status 0");
}

TEST(a_bare_escape_is_a_key_once_nothing_follows)
{
    open_editor(config("a"));
    press("S");
    SEE("Save as");
    tmux("send-keys Escape");
    SEE_NO("Save as");
}

TEST(an_empty_file_shows_how_to_begin)
{
    open_editor("");
    SEE("Press a to add");
    press("a x C-s");
    CHECK_EQUAL(plan_of_json(save_and_read())->toggles.count, 1);
}

TEST(a_slow_diagram_leaves_the_screen_alive_and_can_be_cancelled)
{
    Buffer web = {.arena = arena};
    for (size_t i = 0; i < 6000; i++)
        buffer_format(&web, i ? "t%zu>t%zu,t%zu;" : "t%zu;", i, random_below(i + !i),
                      random_below(i + !i));
    open_editor(config(buffer_text(&web)));
    press("g Enter Enter j");
    SEE("> [x] t1");
    SEE("Esc cancels");
    press("Escape");
    SEE("cancelled");
    CHECK(!file_exists("a.svg"));
}
