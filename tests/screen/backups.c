/* Several editors on one file, and a file that goes from under one. */
#include "support/tmux.h"

/* In a new window, which gets the keys from then on. */
static void start_editor(const char *name)
{
    tmux(FORMAT("new-window -n %s 'sh -c \"echo \\$\\$ >%s.pid; exec yots-tui a.json\"; "
                "printf \"\\033c\"; echo %s is over; read x'",
                name, name, name));
}

static void turn_to(const char *name)
{
    tmux(FORMAT("select-window -t %s", name));
}

static void end_editor(const char *name, const char *signal)
{
    turn_to(name);
    output_of("kill -%s $(cat %s.pid)", signal, name);
    SEE(FORMAT("%s is over", name));
}

static void start_and_copy(const char *name, const char *keys, const char *copy)
{
    start_editor(name);
    SEE("q quit");
    SEE_NO("Unsaved edits from last time");
    press(keys);
    SEE(copy);
}

static void start_two_editors(void)
{
    put_file("a.json", config("hat; coat"));
    open_terminal(80, 24, "");
    start_and_copy("first", "c", "hat copy");
    start_and_copy("second", "Down c", "coat copy");
}

TEST(an_editor_that_quits_leaves_the_backup_of_another)
{
    start_two_editors();
    press("q d");
    SEE("second is over");
    end_editor("first", "KILL");
    start_editor("third");
    SEE("Unsaved edits from last time");
    press("r");
    CHECK_CONTAINS(save_and_read(), "hat copy");
    CHECK_TEXT(output_of("ls -A yots-tui"), "");
}

TEST(every_backup_is_offered_and_a_restored_one_is_held)
{
    start_two_editors();
    end_editor("first", "KILL");
    end_editor("second", "KILL");
    start_editor("third");
    SEE("1 of 2");
    press("k");
    SEE("2 of 2");
    press("r");
    SEE("1 more backup is kept");
    SEE("hat copy");
    start_editor("fourth");
    SEE("Unsaved edits from last time");
    SEE_NO("of 2");
    press("r");
    CHECK_CONTAINS(save_and_read(), "coat copy");
    end_editor("third", "KILL");
    start_editor("fifth");
    SEE("restoring undoes that change");
    press("r");
    CHECK_CONTAINS(save_and_read(), "hat copy");
}

TEST(escape_goes_back_to_the_file_and_keeps_the_backup)
{
    put_file("a.json", config("hat"));
    open_terminal(80, 24, "");
    start_and_copy("first", "c", "hat copy");
    end_editor("first", "KILL");
    start_editor("second");
    SEE("Esc back");
    press("Escape");
    SEE("1 backup is kept for the next start");
    press("c c q d");
    SEE("second is over");
    start_editor("third");
    SEE("Unsaved edits from last time");
    press("r");
    CHECK_EQUAL(plan_of_json(save_and_read())->toggles.count, 2);
}

TEST(quitting_asks_when_the_file_is_lost)
{
    /* A link to itself cannot be read even by root. */
    static const char *const cases[][2] = {{"true", "a.json has been deleted or moved"},
                                           {"mkdir a.json", "a.json has been replaced by a folder"},
                                           {"mkfifo a.json", "a.json is not an ordinary file"},
                                           {"ln -s a.json a.json", "a.json can no longer be read"}};
    open_editor(config("hat"));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        output_of("rm a.json && %s", cases[i][0]);
        press("q");
        SEE(cases[i][1]);
        press("Escape");
        SEE("[x] hat");
        output_of("rm -df a.json");
        CHECK_TEXT(save_and_read(), config("hat"));
    }
    press("q");
    SEE("status 0");
    CHECK_TEXT(output_of("ls -A yots-tui"), "");
}

TEST(a_lost_file_is_announced_and_so_is_its_return)
{
    open_editor(config("hat"));
    output_of("mv a.json away.json");
    SEE("The file has been deleted or moved");
    CHECK_CONTAINS(output_of("cat yots-tui/*.recovery"), "hat");
    output_of("mv away.json a.json");
    SEE("The file is back");
    press("q");
    SEE("status 0");
}

TEST(a_lost_file_outlives_a_hang_up_even_in_a_dialog)
{
    put_file("a.json", config("hat"));
    open_terminal(80, 24, "");
    start_and_copy("first", "S", "Save as");
    output_of("rm a.json && mkdir a.json");
    end_editor("first", "HUP");
    CHECK_CONTAINS(run("yots-tui a.json").err, "its backup is offered");
    output_of("rmdir a.json");
    start_editor("second");
    SEE("is not there");
    press("r");
    CHECK_TEXT(save_and_read(), config("hat"));
}

TEST(a_limit_on_file_size_only_makes_the_editors_writes_fail)
{
    output_of("cp -r '%s'/. . && chmod -R u+w . && cp wardrobe.json a.json", EXAMPLE(""));
    open_terminal(80, 24, "ulimit -f 1; yots-tui a.json");
    SEE("q quit");
    press("c");
    SEE("no backup");
    press("s");
    SEE("File too large");
    press("Escape b Enter");
    SEE("Not built");
    press("Enter g Enter Enter");
    SEE("No diagram: File too large");
    CHECK_TEXT(get_file("a.json"), get_file("wardrobe.json"));
    CHECK_TEXT(output_of("find . -name '*.tmp'"), "");
}
