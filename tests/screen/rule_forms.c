/* The forms for conditions and points. */
#include "support/tmux.h"

static void edit_field(const char *key)
{
    SEE("type to filter");
    type_text(key);
    press("Enter");
}

static void pick(const char *name)
{
    SEE("What is tested?");
    type_text(name);
    press("Enter");
    SEE(FORMAT("While %s is", name));
}

/* Leaves this many dialogs, by a key that no terminal takes for the start of another. */
static const char *saved_after_leaving(int dialogs)
{
    for (int i = 0; i < dialogs; i++)
        press("C-c");
    SEE_NO(" Esc ");
    return save_and_read();
}

TEST(a_condition_is_built_by_picking_names_and_values)
{
    open_editor(config("Sweater; Boots; Hue|'type': 'radial'"));
    press("e");
    edit_field("when");
    SEE("go round in a circle");
    pick("Boots");
    press("Down Enter");
    SEE("Sweater counts while");
    press("a");
    pick("GestureLeft");
    press("Down Space Down Space Enter");
    SEE("1 Fist or 2 HandOpen");
    press("o");
    pick("Hue");
    press("Down Down Enter");
    type_text("0.5");
    press("Enter");
    SEE("above 0.5");
    press("Home x");
    SEE_NO("and GestureLeft");
    press("u");
    SEE("and GestureLeft");
    CHECK_CONTAINS(
        saved_after_leaving(2),
        quoted("'when': [{'Boots': false, 'GestureLeft': [1, 2]}, {'Hue': {'above': 0.5}}]"));
}

TEST(a_new_rule_is_asked_for_its_condition_and_a_deletion_says_what_becomes_of_it)
{
    open_editor(config("Boots"));
    type_text("aTuck\t\tSock\t\trule");
    SEE("asked for next");
    press("Enter");
    pick("Boots");
    press("Enter");
    SEE("Tuck is on while");
    const char *saved = saved_after_leaving(1);
    CHECK_CONTAINS(saved, quoted("'type': 'rule'"));
    CHECK_TEXT(codes_of(plan_of_json(saved)), "");
    press("Up x");
    SEE("The rule \"Tuck\" would never be on");
    press("y");
    SEE("Delete \"Boots\". (u undoes it)");
    CHECK(!strstr(save_and_read(), "Boots"));
}

TEST(marked_toggles_gain_one_test)
{
    open_editor(config("a; b"));
    press("m m e");
    edit_field("when");
    pick("Seated");
    press("Enter");
    SEE("Seated is on");
    CHECK_EQUAL(plan_of_json(saved_after_leaving(1))->ruled.count, 2);
}

TEST(points_are_a_table_that_starts_from_the_off_and_on_values)
{
    open_editor(config("Hair{Long=80}|'type': 'radial'"));
    press("e");
    edit_field("blendShapes");
    press("Enter");
    edit_field("points");
    SEE("at 1  80");
    press("C-c");
    SEE("onValue       80");
    edit_field("points");
    type_text("a50%\t100");
    press("Enter");
    SEE("> at 0.5  100");
    press("Up x");
    SEE_NO("at 0 ");
    const char *saved = saved_after_leaving(4);
    CHECK_CONTAINS(saved, quoted("'points': [[0.5, 100], [1, 80]]"));
    CHECK_TEXT(codes_of(plan_of_json(saved)), "");
}

TEST(an_entry_of_object_toggles_can_leave_when_off_or_follow_its_toggle_again)
{
    open_editor(config("a"));
    press("e");
    edit_field("objectToggles");
    type_text("aHat");
    press("Enter");
    SEE("Edit this object toggle");
    edit_field("leaveWhenOff");
    SEE("leaveWhenOff  false");
    press("Enter");
    SEE("leaveWhenOff  true");
    press("Enter");
    SEE("Reset leaveWhenOff");
    CHECK_CONTAINS(saved_after_leaving(3), quoted("{'path': 'Hat'}"));
}
