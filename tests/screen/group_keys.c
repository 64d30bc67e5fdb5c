/* Groups, components and transforms in the editor. */
#include "support/tmux.h"

#define MEMBER "|'group': 'G'"
#define THREE "a" MEMBER "; b" MEMBER "; c" MEMBER

TEST(pinning_is_told_and_undone_with_its_edit)
{
    static const char *const keys[] = {"J", "x", "D", "c"};
    open_editor(config(THREE));
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        set_context("%s", keys[i]);
        press(FORMAT("Home %s", keys[i]));
        SEE("pin the numbers in G");
        CHECK_CONTAINS(save_and_read(), "\"c\"], \"group\": \"G\", \"groupValue\": 3");
        press("u");
        SEE_NO("pin the numbers in G with groupValue. (u");
        CHECK_TEXT(save_and_read(), config(THREE));
    }
}

TEST(leaving_a_group_in_the_form_pins_but_a_typed_number_is_obeyed)
{
    open_editor(config(THREE));
    press("e");
    go_to_row("Edit this toggle", "group ");
    press("DC Escape");
    SEE("pin the numbers in G");
    press("j");
    SEE("number 2");
    press("e");
    go_to_row("Edit this toggle", "groupValue");
    press("DC Escape");
    SEE("number 1");
}

TEST(the_preview_stays_exclusive_after_an_edit)
{
    open_editor(
        config("a" MEMBER "; b|'defaultValue': 0 # 'groups': [{'name': 'G', 'storage': 'bools'}]"));
    press("Space j Space e");
    go_to_row("Edit this toggle", "group ");
    press("Enter G Enter Escape");
    SEE("(*) b");
    SEE("( ) a");
    SEE("one of G");
}

TEST(components_and_transforms_are_edited_and_follow_a_renamed_object)
{
    open_editor(
        config("a|'componentToggles': [{'path': 'Hat/Tip', 'component': 'PhysBone'}], "
               "'transforms': [{'path': 'Hat', 'offScale': [0, 0, 0], 'onScale': [1, 1, 1]}]"));
    press("e");
    go_to_row("Edit this toggle", "transforms");
    press("Enter Enter");
    go_to_row("Edit this transform entry", "onScale");
    press("Enter C-u");
    type_text("1 2 3\r");
    press("Escape");
    SEE("Hat, offScale (0, 0, 0), onScale (1, 2, 3)");
    press("Escape Escape w");
    go_to_row("Change the whole wardrobe", "Rename an object");
    type_text("\rHat\rCap\r");
    SEE("2 changes");
    press("Enter");
    const char *saved = save_and_read();
    CHECK_CONTAINS(saved, "\"path\": \"Cap/Tip\"");
    CHECK_CONTAINS(saved, "\"path\": \"Cap\"");
}

TEST(the_storage_is_switched_in_the_form)
{
    open_editor(config(THREE " # 'groups': [{'name': 'G'}]"));
    SEE("8/256 bits");
    press("o");
    go_to_row("Edit this file", "groups");
    press("Enter Enter");
    go_to_row("Edit this group", "storage");
    press("Enter Escape Escape Escape");
    SEE("3/256 bits");
    CHECK_CONTAINS(save_and_read(), "\"storage\": \"bools\"");
}
