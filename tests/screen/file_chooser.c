/* Plain `yots-tui` on a terminal, which is also what a double click runs. */
#include "support/tmux.h"

static void open_chooser(void)
{
    output_of("mkdir -p 'アバター 1/Library' && cp -R " PROJECT_ROOT
              "/assets/examples/Assets 'アバター 1'");
    put_file("notes.txt", "");
    put_file("mine.json", config("Hat"));
    open_terminal(80, 24, "yots-tui; echo status $?");
    SEE("Open a config, a prefab or a scene");
}

TEST(it_lists_what_can_be_opened_and_esc_leaves)
{
    open_chooser();
    SEE("> mine.json");
    SEE("Unity project");
    SEE_NO("notes.txt");
    press("Escape");
    SEE("status 0");
}

TEST(it_leads_through_folders_to_a_prefab)
{
    open_chooser();
    type_text("アバ\r");
    SEE("> Assets");
    SEE_NO("Library");
    type_text("\rfox\r");
    SEE("> Fox.prefab");
    press("Enter");
    SEE("Import exactly");
}

TEST(it_opens_a_pasted_path_in_quotes)
{
    open_chooser();
    type_text("\"アバター 1\\Assets\\Fox\\Fox.prefab\"\r");
    SEE("Import exactly");
}

TEST(only_a_name_that_ends_in_json_starts_a_new_file)
{
    open_chooser();
    type_text("zzz\r");
    SEE("Not possible: there is no");
    type_text("a.json\r");
    SEE("No toggles yet");
    CHECK_CONTAINS(save_and_read(), "toggles");
}

TEST(the_last_config_is_offered_first_from_anywhere)
{
    open_chooser();
    press("Enter");
    SEE("[x] Hat");
    press("q");
    SEE("status 0");
    type_text("cd ア*; yots-tui\r");
    SEE("opened lately");
    press("Enter");
    SEE("[x] Hat");
}
