#include "support/tmux.h"

TEST(members_exclude_each_other_and_the_preview_becomes_a_preset)
{
    open_editor(config("a|'group': 'G', 'defaultValue': 1; b|'group': 'G'"));
    press("j Space");
    SEE("( ) a");
    SEE("(*) b");
    press("p Enter P C-s");
    SEE("1 for presets");
    press("R");
    SEE("(*) a");
    press("p Enter");
    SEE("(*) b");
    press("o");
    go_to_row("Edit this file", "presets");
    press("Enter Enter");
    go_to_row("Edit this preset", "values");
    press("Enter a");
    type_text("a = 0\r");
    press("Escape Escape Escape Escape");
    CHECK_CONTAINS(save_and_read(), "\"b\": 1,\n        \"a\": 0\n");
}

TEST(a_colour_has_a_swatch_where_the_terminal_can)
{
    put_file("a.json", config("a|'shaderToggles': [{'path': 'B', 'materialProperty': '_C', "
                              "'offColor': '#000000', 'onColor': '#FF0000'}]"));
    open_terminal(80, 24, "TERM=xterm-256color yots-tui a.json");
    SEE("B/_C = #FF0000FF");
    CHECK_CONTAINS(tmux("capture-pane -p -e"), "48;5;196m");
}
