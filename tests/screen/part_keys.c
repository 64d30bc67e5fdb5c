/* Submenus, presets, groups and parameters, changed in the panes that show them. */
#include "support/dressed_fox.h"
#include "support/tmux.h"

#define TWO_MENUS "a|'menuPath': '/M'; b|'menuPath': '/N'"

TEST(a_submenu_is_renamed_moved_and_deleted_in_one_step_each)
{
    open_editor(config(TWO_MENUS));
    press("5 Home r C-u T o p Enter");
    SEE("This renames /M/a.");
    press("k J");
    SEE("Move the submenu \"/Top\" down");
    press("M C-u / N Enter");
    SEE("the submenu \"/N/Top\" ─");
    press("x");
    SEE("It holds \"a\".");
    press("y");
    CHECK_TEXT(save_and_read(), config("b|'menuPath': '/N'"));
    press("u u u u s q");
    SEE("status 0");
    CHECK_TEXT(get_file("a.json"), config(TWO_MENUS));
}

TEST(a_submenus_icon_is_set_and_follows_its_last_toggle)
{
    output_of("cp -R '%s' .", EXAMPLE("Assets"));
    open_editor(config(TWO_MENUS));
    press("5 Home e");
    type_text("Assets/Star.png\r");
    press("j M C-u / O Enter c");
    CHECK_CONTAINS(save_and_read(), quoted("{'/O': 'Assets/Star.png'}"));
    SEE("no problems");
}

TEST(a_group_is_made_edited_renamed_and_dissolved)
{
    open_editor(config("a; b; c|'type': 'radial'"));
    press("* G");
    SEE("\"c\" is a radial");
    press("Escape Home m m G H Enter c");
    SEE("(*) a");
    SEE("( ) b");
    save_and_read();
    press("6 Home e");
    SEE("Edit this group");
    press("Escape");
    SEE_NO("Edit this group");
    SEE_NO("a.json *");
    press("e");
    go_to_row("Edit this group", "storage");
    press("Enter Escape");
    SEE("group of Bools");
    press("u");
    SEE("Undone");
    SEE_NO("a.json *");
    press("r C-u I Enter k");
    SEE("H group I");
    press("x g");
    SEE("[ ] b");
    CHECK(!strstr(save_and_read(), "group"));
}

TEST(a_parameter_is_renamed_for_all_its_toggles_and_asks_before_it_goes)
{
    open_editor(config("a|'parameterName': 'P'; b|'parameterName': 'P'; c"));
    press("6 r C-u Q Enter J x");
    SEE("Delete the parameter \"Q\"");
    SEE("It holds \"a\" and \"b\".");
    press("y");
    CHECK_TEXT(save_and_read(), config("c"));
}

TEST(an_imported_files_parts_change_in_the_build)
{
    import_dressed_fox();
    open_editor(get_file("c.json"));
    press("5 End r C-u I c y Enter K k r C-u M o o d s Enter");
    SEE("Rename the submenu \"/Looks\" to \"Moods\"");
    press("Home j K");
    SEE("it is the avatar's own");
    put_file("c.json", save_and_read());
    const char *menu = outline_of_menu(build_dressed_fox(), false);
    CHECK_CONTAINS(menu, "Moods[Icy, Warm]");
    CHECK(!strstr(menu, "Looks"));
}

TEST(an_imported_files_parameters_are_renamed_and_deleted)
{
    import_dressed_fox();
    open_editor(get_file("c.json"));
    press("6 / C o a t Enter Home r C-u C l o a k Enter");
    SEE("Rename the parameter \"Coat\" to \"Cloak\"");
    press("Escape / S u i t Enter Home J");
    SEE("it is the avatar's own");
    press("x y");
    SEE("Delete the group");
    put_file("c.json", save_and_read());
    const Descriptor *built = build_dressed_fox();
    CHECK_TEXT(outline_of_parameters(built, false),
               "Hat, X, Cloak, Boots, Tail, Ears, Wings, Horns, Honk, Look, Size, Bell, Y");
    CHECK_CONTAINS(outline_of_menu(built, true), "Coat 102 Cloak=1");
    CHECK(!strstr(outline_of_menu(built, false), "Outfits"));
}
