#include "support/tmux.h"

TEST(add_resolve_save_export_and_build)
{
    open_editor(FORMAT("// mine\n%s", config("Shirt{chest}; Jacket{chest}")));
    SEE("1 error");
    SEE("\"Shirt\" and \"Jacket\" both animate");
    press("a");
    type_text("帽子\t/Hats\tHat\tHair/Tuck=40\r");
    SEE("[x] 帽子");
    press("4 Enter");
    SEE("Which goes on top?");
    SEE("2 layers");
    press("Enter");
    SEE("no problems");
    SEE("OverrideLayer00");
    const char *saved = save_and_read();
    CHECK(text_starts_with(saved, "// mine\n{\n"));
    CHECK_CONTAINS(saved, quoted("'chest'}], 'dependencies': ['Shirt']},"));
    press("g Enter Enter");
    SEE("Wrote a.svg");
    CHECK_CONTAINS(get_file("a.svg"), "帽子");
    press("b Enter");
    SEE("Built 2 layers");
    CHECK_CONTAINS(get_file("a-build/YOTS_FX.controller"), "YOTS_OverrideLayer00");
    press("Enter q");
    SEE("status 0");
}

TEST(the_picker_counts_layers_and_refuses_a_cycle)
{
    open_editor(config("a{x}; b{x}>a; c"));
    press("d");
    SEE("it would make a cycle");
    press("Enter Down");
    SEE("3 layers");
    press("Enter");
    SEE("Put \"a\" on top of \"c\"");
    press("d Enter");
    SEE("Remove the dependency");
    SEE_NO("a.json *");
    press("u");
    SEE("a.json *   3 layers");
}

TEST(a_cycle_can_be_repaired)
{
    open_editor(config("a{x}>b; b{x}>a"));
    press("4 Enter");
    SEE("a on top of b");
    press("Enter");
    SEE("no problems");
}

TEST(quitting_with_edits_asks_first)
{
    open_editor(config("a"));
    press("a b C-s q");
    SEE("Unsaved edits");
    press("Escape");
    SEE_NO("Unsaved edits");
    press("q d");
    SEE("status 0");
    CHECK_TEXT(get_file("a.json"), config("a"));
}

TEST(broken_json_is_shown_and_left_alone)
{
    open_editor("{\n  \"toggles\": [}");
    SEE("line 2, column 15");
    press("a");
    SEE("Not possible");
    press("s q");
    SEE("status 0");
    CHECK_TEXT(get_file("a.json"), "{\n  \"toggles\": [}");
}

TEST(a_missing_file_starts_a_new_one)
{
    open_terminal(80, 24, "yots-tui a.json");
    SEE("Press a to add");
    CHECK(!file_exists("a.json"));
    press("a x C-s");
    CHECK_EQUAL(plan_of_json(save_and_read())->toggles.count, 1);
}

TEST(panes_follow_the_size_and_the_selection)
{
    open_editor(config("眼鏡{x}; Hood{x}>眼鏡"));
    SEE("> [x] 眼鏡                             │ └ Hood");
    press("j");
    SEE("·└ Hood");
    SEE("·▸ Hood_Dependent_On");
    tmux("resize-window -x 160 -y 30");
    SEE("┬─ 3 Layers");
    SEE("┬─ 4 Conflicts");
    press("?");
    SEE("Add or remove a dependency");
}

TEST(the_terminal_is_restored_after_a_signal)
{
    put_file("a.json", config("a"));
    open_terminal(80, 24,
                  "stty -g >before; sh -c 'echo $$ >pid; exec yots-tui a.json'; stty -g >after; "
                  "echo \"over $?\"");
    SEE("q quit");
    output_of("kill $(cat pid)");
    SEE("over 0");
    CHECK_TEXT(get_file("after"), get_file("before"));
    CHECK_TEXT(tmux("display -p '#{alternate_on}#{mouse_any_flag}#{cursor_flag}'"), "001\n");
}
