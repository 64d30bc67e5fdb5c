#include "support/tmux.h"

TEST(the_form_shows_help_defaults_and_errors_while_typing)
{
    open_editor(config("a"));
    press("e");
    go_to_row("Edit this toggle", "defaultValue");
    SEE("0 is off, 1 is on.");
    SEE("Default: 1.");
    press("Enter 5 0");
    SEE("must be from 0 to 1");
    press("x");
    SEE("it must be a number");
    press("BSpace Home DC Enter");
    SEE("Set defaultValue to 0");
    go_to_row("Edit this toggle", "synced");
    press("Enter Escape");
    CHECK_CONTAINS(save_and_read(), "\"defaultValue\": 0, \"synced\": false}");
}

TEST(a_nested_entry_is_added_with_completion_and_paste)
{
    open_editor(config("a; b{x}"));
    press("e");
    go_to_row("Edit this toggle", "blendShapes");
    press("Enter a");
    tmux("set-buffer '表 情\n' \\; paste-buffer -p");
    press("Left BSpace Enter");
    SEE("names no object");
    go_to_row("Edit this blend shape", "path ");
    press("Enter o d Tab Enter Escape Escape Escape");
    CHECK_CONTAINS(save_and_read(), "[{\"blendShape\": \"表情\", \"path\": \"Body\"}]");
}

TEST(renaming_takes_dependents_along_and_offers_to_pin)
{
    open_editor(config("a{x}; b{x}>a"));
    press("r C-u V e s t Enter");
    SEE("This renames /a.");
    press("k");
    const char *saved = save_and_read();
    CHECK_CONTAINS(saved, "\"parameterName\": \"/a\"");
    CHECK_CONTAINS(saved, "\"dependencies\": [\"Vest\"]");
}

TEST(duplicate_reorder_disable_and_delete)
{
    open_editor(config("a{x}; b"));
    press("c");
    SEE("> [x] a copy");
    press("J D");
    SEE("[-] a copy");
    CHECK_TEXT(plan_of_json(save_and_read())->toggles.items[2].name, "a copy");
    press("D Home x");
    SEE("\"a copy\" depends on \"a\"");
    press("y");
    SEE("Delete \"a\"");
    press("u");
    SEE("Undone: Delete \"a\"");
    press("U");
    SEE("Redone: Delete \"a\"");
}

TEST(marked_toggles_move_together)
{
    open_editor(config("a; b; c"));
    press("m j m M M Enter c");
    const Plan *plan = plan_of_json(save_and_read());
    CHECK_TEXT(FORMAT("%s %s %s", plan->toggles.items[0].menu, plan->toggles.items[1].menu,
                      plan->toggles.items[2].menu),
               "/M / /M");
}

TEST(a_renamed_set_keeps_its_users)
{
    open_editor(config("a|'blendShapes': [{'sets': ['S'], 'blendShape': 'x'}] # 'objectSets': "
                       "[{'name': 'S', 'objects': ['A']}]"));
    press("o Enter Enter Enter End 2 Enter Down Enter a B Enter Escape Escape Escape Escape");
    const char *saved = save_and_read();
    CHECK_CONTAINS(saved, "\"sets\": [\"S2\"]");
    CHECK_CONTAINS(saved, "[\"A\", \"B\"]");
}

TEST(a_chore_shows_its_diff_first_and_is_one_step)
{
    output_of("cp -R '%s' .", EXAMPLE("Assets"));
    open_editor(get_file(EXAMPLE("wardrobe.json")));
    press("w Enter");
    type_text("Jacket\tCape\r");
    SEE("Muscle, Brightness");
    SEE("Enter apply");
    SEE_NO("a.json *");
    press("Enter =");
    SEE("Unsaved changes");
    SEE("\"Cape\"");
    press("Escape u");
    SEE_NO("a.json *");
}

TEST(the_text_editor_opens_at_the_toggle_and_the_file_reloads)
{
    put_file("a.json", config("a; b"));
    open_with_text_editor(config("a; hat"));
    press("j E");
    SEE("[x] hat");
    CHECK_TEXT(get_file("line"), "+4");
}
