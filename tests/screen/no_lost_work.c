#include "support/tmux.h"

TEST(a_change_on_disk_reloads_or_asks)
{
    open_editor(config("a"));
    put_file("a.json", config("theirs"));
    SEE("[x] theirs");
    press("c");
    SEE("a.json *");
    put_file("a.json", config("newer"));
    SEE("You have unsaved edits as well");
    press("k s");
    SEE("Saving would lose a change");
    CHECK_TEXT(get_file("a.json"), config("newer"));
    press("r");
    SEE("[x] newer");
    press("u");
    CHECK_CONTAINS(save_and_read(), "theirs copy");
}

TEST(a_save_keeps_the_link_and_the_permissions)
{
    put_file("real.json", config("a"));
    output_of("chmod 640 real.json && ln -s real.json a.json");
    open_terminal(80, 24, "yots-tui a.json");
    SEE("q quit");
    press("c");
    CHECK_CONTAINS(save_and_read(), "a copy");
    CHECK_TEXT(output_of("readlink a.json; stat -c %%a real.json"), "real.json\n640\n");
}

TEST(a_failed_save_keeps_the_edits_and_offers_another_name)
{
    put_file("gone/a.json", config("a"));
    open_terminal(80, 24, "yots-tui gone/a.json");
    SEE("q quit");
    output_of("mv gone kept");
    press("c s");
    SEE("cannot write gone/a.json");
    press("C-u");
    type_text("b.json\r");
    SEE("Saved b.json");
    CHECK_CONTAINS(get_file("b.json"), "a copy");
    CHECK_TEXT(get_file("kept/a.json"), config("a"));
}

TEST(edits_come_back_after_a_kill_or_a_closed_terminal)
{
    static const char *const signals[] = {"KILL", "HUP"};
    put_file("a.json", config("a"));
    open_terminal(80, 24, "");
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        type_text(FORMAT("sh -c 'echo $$ >pid; exec yots-tui a.json'; reset; echo over$((1+%zu)); "
                         "read; yots-tui a.json; clear; echo end$?\r",
                         i));
        SEE("q quit");
        press("c");
        SEE("a.json *");
        output_of("kill -%s $(cat pid)", signals[i]);
        SEE(FORMAT("over%zu", 1 + i));
        press("Enter");
        SEE("Unsaved edits from last time");
        press("r");
        CHECK_EQUAL(plan_of_json(save_and_read())->toggles.count, 2 + i);
        press("q");
        SEE("end0");
        CHECK_TEXT(output_of("ls yots-tui"), "");
    }
}

TEST(ctrl_z_suspends_and_resumes)
{
    open_editor(config("a"));
    press("c C-z");
    SEE("Stopped");
    type_text("fg\r");
    SEE("a.json *");
    CHECK_CONTAINS(save_and_read(), "a copy");
}
