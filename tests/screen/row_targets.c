/* A key acts on the row under the cursor, or says why it cannot. */
#include "support/tmux.h"

static void open_example(const char *name)
{
    output_of("cp -R '%s' '%s' .", EXAMPLE("Assets"), EXAMPLE("mannequin.gltf"));
    open_editor(get_file(FORMAT("%s%s", EXAMPLE(""), name)));
}

static void check_refused(const char *keys, const char *row)
{
    Strings each = text_split(arena, keys, ' ');
    for (size_t i = 0; i < each.count; i++) {
        press(each.items[i]);
        SEE(FORMAT("Not possible: %s does not apply to %s", each.items[i], row));
    }
    SEE_NO("a.json *");
}

TEST(keys_on_a_preset_leave_the_last_selected_toggle_alone)
{
    open_example("wardrobe.json");
    press("Down Down Down Down Down 5 End");
    SEE("e edit  r rename  M move  x delete  Space try");
    SEE("Loose hair = 1");
    check_refused("c D d m G + -", "a preset");
    press("r");
    SEE("Rename the preset \"Indoors\"");
    press("Escape e");
    SEE("Edit this preset");
    press("Escape x");
    SEE("Delete the preset \"Indoors\"");
    SEE(">    Rainy day");
    const Plan *plan = plan_of_json(save_and_read());
    CHECK(plan_find_toggle(plan, "Trousers") != NONE);
    CHECK_EQUAL(plan->presets.count, 1);
}

TEST(rows_that_are_no_toggle_refuse_its_keys)
{
    open_example("mannequin.json");
    press("8 Home");
    check_refused("x r e M c D d J K G Space", "an object of the avatar");
    press("3 Home");
    check_refused("x r e M c D d J K G m Space", "a layer");
    press("9");
    check_refused("x r e M c D d J K G m", "an object of a constraint");
    press("0");
    check_refused("M r c D d J K G m", "a track");
}

TEST(a_problem_is_not_deleted_for_its_toggle)
{
    open_editor(config("a{x}; b{x}"));
    press("4");
    check_refused("x r M c D J K", "a problem");
    press("e");
    SEE("Edit this toggle");
    press("Escape 8 x");
    SEE("there is no row under the cursor");
}

TEST(marks_out_of_sight_are_named_first)
{
    static const char *const keys[] = {"M", "c", "D", "e", "G", "x"};
    open_editor(config("Hat; Cap; Sock"));
    press("m m / S o c k Enter");
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        press(keys[i]);
        SEE("\"Hat\" and \"Cap\" are marked, but out of sight.");
        press("Escape");
        SEE_NO("out of sight");
        SEE_NO("a.json *");
    }
    press("/ z z Enter x y");
    CHECK_TEXT(save_and_read(), config("Sock"));
}

TEST(deleting_other_rows_than_the_cursors_asks)
{
    open_editor(config("a; b"));
    press("m x");
    SEE("This deletes what is marked: \"a\".");
    press("y");
    CHECK_TEXT(save_and_read(), config("b"));
}

TEST(an_empty_file_changes_only_with_an_accepted_edit)
{
    static const char *const dialogs[][2] = {
        {"a", "Add a toggle"}, {"o", "Edit this file"}, {"w", "Change the whole wardrobe"}};
    open_editor("");
    for (size_t i = 0; i < COUNT_OF(dialogs); i++) {
        press(dialogs[i][0]);
        SEE(dialogs[i][1]);
        press("Escape");
        SEE_NO(dialogs[i][1]);
        SEE_NO("a.json *");
    }
    press("a x C-s");
    SEE("[x] x");
    press("u q");
    SEE("status 0");
}

TEST(the_error_count_outlasts_a_long_file_name)
{
    const char *name = "my_very_long_avatar_name_with_the_winter_outfit_final_v2_really_final.json";
    put_file(name, config("a{x}; b{x}"));
    open_terminal(80, 24, FORMAT("yots-tui %s", name));
    SEE("bits   1 error");
    press("J");
    SEE("… *   ");
    tmux("resize-window -x 24 -y 24");
    SEE("… *   1 error");
}

TEST(the_detail_takes_the_focus_and_scrolls)
{
    put_file("a.json", config("a{p,q,r,s,t,u,v,last}; b"));
    open_terminal(80, 24, "TERM=xterm yots-tui a.json");
    SEE("Tab: more");
    SEE_NO("Body/last");
    press("Tab j");
    SEE("2-5/10");
    press("End");
    SEE("7-10/10");
    press("Escape");
    SEE("[Toggles]");
    type_text("\033[<65;8;20M");
    SEE("4-7/10");
    press("z");
    SEE("Body/last");
    SEE("Body/p ");
    press("z 1 Space Tab End");
    SEE("[Preview: 9 values changed]");
    press("Tab");
    SEE("[Dependencies]");
}

TEST(help_explains_the_screens_words)
{
    open_editor(config("a"));
    press("? End");
    SEE("nests all toggles in one layer");
    SEE("L0 overrides none");
    SEE("with no toggle below");
}
