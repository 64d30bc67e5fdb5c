/* Typing: text fields, completion, the Add form and the field list. */
#include "support/prefabs.h"
#include "support/tmux.h"

static void open_with_avatar(const char *toggles)
{
    static const char *const garments[] = {"Shirt",         "Jacket",   "Pants",
                                           "Boots",         "Head/Hat", "Glasses",
                                           "Head/Ponytail", "Head/Bun", "Cap, big"};
    put_text_asset("Lamp.mat",
                   "%YAML 1.1\n--- !u!21 &2100000\nMaterial:\n  m_Name: Lamp\n"
                   "  m_SavedProperties:\n    m_Floats:\n    - _Power: 1\n    m_Colors:\n"
                   "    - _Glow: {r: 1, g: 0.2, b: 0, a: 1}\n");
    MadePrefab *made = made_prefab("Me");
    made_mesh(made, "Body", "Muscle Shrink/Arm", "Skin");
    made_mesh(made, "Face", "Smile", "Skin");
    made_mesh(made, "Lantern", NULL, "Lamp");
    for (size_t i = 0; i < COUNT_OF(garments); i++)
        made_mesh(made, garments[i], NULL, "Cloth");
    made_inactive(made, "Head/Bun");
    made_descriptor(made, NULL, NULL, NULL, NULL);
    open_editor(quoted(FORMAT("{'avatar': '%s', 'toggles': [%s]}", put_prefab(made), toggles)));
}

static void paste(const char *text)
{
    put_file(".pasted", text);
    tmux("load-buffer .pasted \\; paste-buffer -p");
}

/* The notice of an earlier save may still be on the screen, but not together with the star. */
static const char *saved_anew(void)
{
    SEE("a.json *");
    return save_and_read();
}

#define CHECK_SAVED(part) CHECK_CONTAINS(saved_anew(), quoted(part))

TEST(words_are_crossed_and_deleted_under_any_terminal_type)
{
    put_file("a.json", config("a"));
    open_terminal(80, 24, "TERM=screen-256color yots-tui a.json");
    SEE("q quit");
    type_text("aone two three\033[1;5D\033\177\033[15;2~\033]0;D\a\033D2\033[1;5C!\023");
    SEE("[x] one 2three!");
    SEE("[x] a");
}

TEST(typing_replaces_a_prefilled_text_and_a_motion_keeps_it)
{
    open_editor(config("Hat|'menuPath': '/Clothes'"));
    press("M");
    SEE("The submenu");
    CHECK_CONTAINS(tmux("capture-pane -p -e"), "\033[7m/Clothes");
    type_text("/Under\rc");
    CHECK_SAVED("'menuPath': '/Under'");
    press("r End s Enter c");
    CHECK_SAVED("'name': 'Hats'");
}

TEST(known_names_are_matched_before_any_splitting)
{
    open_with_avatar("");
    type_text("aX\t\tcap, b");
    SEE("> Cap, big");
    type_text(",boo\tshr=40\r");
    const char *saved = save_and_read();
    CHECK_CONTAINS(saved, quoted("'meshToggles': ['Cap, big', 'Boots']"));
    CHECK_CONTAINS(saved, quoted("{'path': 'Body', 'blendShape': 'Shrink/Arm', 'onValue': 40}"));
}

TEST(tab_and_enter_take_the_suggestion_and_delete_declines_it)
{
    open_with_avatar("");
    type_text("aX\t\t\tsmi\r");
    CHECK_SAVED("{'path': 'Face', 'blendShape': 'Smile'}");
    type_text("aY\t\t\tmus\t\r");
    CHECK_SAVED("{'path': 'Body', 'blendShape': 'Muscle'}");
    press("a Tab Tab B o o t DC Enter");
    CHECK_SAVED("'meshToggles': ['Boot']");
    SEE("[x] Boot !");
}

TEST(pasted_lines_become_the_items_of_any_list)
{
    open_editor(config("a"));
    press("a X Tab Tab");
    paste("One\nTwo, big\r\nThree\n");
    press("Enter");
    CHECK_SAVED("'meshToggles': ['One', 'Two, big', 'Three']");
    type_text("einv\ra");
    paste("Four\nFive");
    press("Enter Enter");
    paste("Six\nSeven");
    press("Enter Escape Escape");
    CHECK_SAVED("'inverseMeshToggles': ['Six', 'Seven', 'Five']");
}

TEST(the_field_list_has_set_fields_first_and_filters)
{
    open_editor(config("a|'saved': false"));
    press("e");
    SEE("Edit this toggle");
    const char *screen = screen_text(), *heading = strstr(screen, "Edit this toggle");
    CHECK(strstr(heading, "  saved ") && strstr(heading, "  saved ") < strstr(heading, "menuPath"));
    type_text("sync");
    SEE_NO("easing");
    press("Enter");
    SEE("easing");
    SEE("Set synced to false");
    press("C-u s a v DC Escape");
    CHECK_TEXT(save_and_read(), config("a"));
}

TEST(a_field_is_set_on_all_marked_toggles_in_one_step)
{
    const char *before = config("a; b; c|'defaultValue': 0.5");
    open_editor(before);
    press("m j m e");
    SEE("Each change goes to all of \"a\" and \"c\"");
    SEE("1 | 0.5");
    press("Enter");
    SEE("Not possible: each toggle needs a name of its own");
    type_text("defa\r0\r");
    SEE("Set defaultValue of 2 toggles to 0");
    press("Escape");
    const Plan *plan = plan_of_json(save_and_read());
    for (size_t i = 0; i < 3; i++)
        CHECK_EQUAL(plan->toggles.items[i].spec->default_value, i == 1);
    press("u");
    SEE("Undone");
    CHECK_TEXT(save_and_read(), before);
}

TEST(marked_toggles_move_and_gain_items_from_the_field_list)
{
    open_editor(config("a; b; c"));
    type_text("mmemenup\r/M\rcmesh\ra, x\r");
    SEE("Add a, x to meshToggles of 2 toggles");
    press("Escape");
    CHECK_SAVED("'meshToggles': ['a', 'x'], 'menuPath': '/M'");
    CHECK_CONTAINS(get_file("a.json"), quoted("'meshToggles': ['b', 'a', 'x'], 'menuPath': '/M'"));
}

TEST(a_colour_is_one_form_that_starts_from_the_avatar)
{
    open_with_avatar("{'name': 'L', 'meshToggles': ['Lantern']}");
    type_text("ecol\r\r");
    SEE("#FF3300");
    SEE("_Glow");
    SEE_NO("_Power");
    SEE_NO("_Color");
    type_text("\r\rblue");
    SEE("write a colour as");
    type_text("\02508f\r");
    SEE("Set the colour _Glow of Lantern");
    type_text("shad\r\roffc\r\t\t000\023");
    press("Escape Escape Escape");
    CHECK_SAVED("{'path': 'Lantern', 'materialProperty': '_Glow', 'onColor': '#0088FF', "
                "'offColor': '#000000'}");
}

TEST(a_number_completes_from_the_numbers_of_its_object)
{
    open_with_avatar("{'name': 'L', 'shaderToggles': [{'materialProperty': '_X', 'path': "
                     "'Lantern', 'onValue': 2}]}");
    type_text("eshad\r\r\r");
    SEE("_Power");
    SEE_NO("_Glow");
    SEE_NO("_Cutoff");
    press("p Enter Escape Escape Escape");
    CHECK_SAVED("'materialProperty': '_Power'");
}

TEST(the_add_form_alone_makes_a_wardrobe_in_few_keys)
{
    static const char keys[] =
        "a s h Right Tab C l o t h e s Enter  a j a Right Enter "
        "e c o l Enter Enter Enter Enter f 8 0 Enter Escape "
        "a p a Right Enter  a b o o Right Enter  a h a t Right Enter  a g l Right Enter "
        "a p o Right Tab H a i r BTab BTab H a i r Enter  a b u Right BTab Right Enter "
        "a m u Right Tab B o d y Enter  a s m Right Enter  p Enter C a s u a l C-s";
    CHECK(text_split(arena, keys, ' ').count <= 120);
    open_with_avatar("");
    press(keys);
    save_and_read();
    const Plan *plan = plan_of_file("a.json");
    Strings made = {0};
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        APPEND(arena, &made,
               FORMAT("%s%s%s:%zu", toggle->full_name, toggle->spec->type == TYPE_RADIAL ? "%" : "",
                      toggle->spec->group.text ? "*" : "", toggle->write_count));
    }
    CHECK_TEXT(
        text_join(arena, made, " "),
        "/Clothes/Shirt:1 /Clothes/Jacket:5 /Clothes/Pants:1 /Clothes/Boots:1 /Clothes/Hat:1 "
        "/Clothes/Glasses:1 /Hair/Ponytail*:1 /Hair/Bun*:1 /Body/Muscle%:1 /Body/Smile%:1");
    CHECK_EQUAL(toggle_parameter(plan, 6)->default_value, plan->toggles.items[6].member_value);
    CHECK_EQUAL(plan->presets.count, 1);
    CHECK_TEXT(codes_of(plan), "");
}
