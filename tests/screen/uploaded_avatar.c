/* What components add to an avatar, in the panes and the preview. */
#include "support/tmux.h"

#define COAT "Assets/Raincoat/Raincoat.prefab"
#define OBJECT_TOGGLE_GUID "a162bb8ec7e24a5abcf457887f1df3fa"
#define SHAPE_CHANGER_GUID "2db441f589c3407bb6fb5f02ff8ab541"

static void copy_example(void)
{
    output_of("cp -R '%s' . && cp '%s' a.json", EXAMPLE("Assets"), EXAMPLE("rainy-day.json"));
}

static void open_wide(void)
{
    open_terminal(160, 40, "yots-tui a.json");
    SEE("uploaded: ");
}

/* Gives the component that hides the scarf another script, and these fields. */
static void replace_scarf_hider(const char *guid, const char *fields)
{
    const char *text = get_file(COAT), *script = strstr(text, OBJECT_TOGGLE_GUID);
    const char *start = strstr(script, "  m_objects:\n"), *end = strstr(start, "--- ");
    const char *between = script + strlen(OBJECT_TOGGLE_GUID);
    put_file(COAT, text_format(arena, "%.*s%s%.*s%s%s", (int)(script - text), text, guid,
                               (int)(start - between), between, fields, end));
}

TEST(the_panes_show_the_uploaded_avatar_with_its_sources)
{
    copy_example();
    open_wide();
    SEE("uploaded: 20 layers, 32/256 bits");
    SEE("/Props/Rainwear (set in Unity)");
    SEE("if on: Tuck tail");
    SEE("MA Responsive: Scarf");
    press("3 Home");
    SEE("9 layers  28 bits   8 controls  the avatar");
    SEE("2 bits   2 controls  Raincoat");
    press("5 Home");
    SEE("Rainwear/");
    SEE("Set in Unity: the avatar's own Fox Menu.asset.");
    press("Space");
    SEE("Hat (active): 0 -> 1");
    press("6 End");
    SEE("Set in Unity: the VRCFury Toggle on \"Umbrella\"");
    press("1 /");
    type_text("umbrel");
    SEE_NO("[ ] Lantern");
    SEE("[ ] Umbrella");
}

TEST(a_component_that_is_not_understood_makes_the_counts_lower_bounds)
{
    copy_example();
    replace_scarf_hider("0123456789abcdef0123456789abcdef", "");
    open_terminal(80, 24, "yots-tui a.json");
    SEE("uploaded: at least 19 layers, 32/256 bits");
    press("3 Home Tab z");
    SEE("Not counted: the script 0123456789abcdef");
}

TEST(their_toggle_and_our_condition_stay_in_step_and_outlive_an_edit)
{
    copy_example();
    open_wide();
    press("j Space");
    SEE("Tail/Brush (active): 1 -> 0");
    SEE("Scarf (active): 1 -> 0");
    press("j j Space t");
    SEE("u undoes it");
    SEE("[x] Umbrella");
    SEE("[x] Coat");
    press("i Enter");
    type_text("off");
    press("Enter");
    SEE("Scarf (active): 0 -> 1");
    SEE("[ ] Coat");
    press("R");
    SEE("Umbrella (active): 1 -> 0");
    SEE("[ ] Umbrella");
}

TEST(editing_keys_say_where_their_toggle_is_set)
{
    static const char *const keys[] = {"e", "Enter", "r", "x", "d", "M", "D", "m"};
    copy_example();
    open_wide();
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        set_context("%s", keys[i]);
        press("Home j");
        SEE_NO("Not possible");
        press(keys[i]);
        SEE("\"Coat\" is set in Unity, by the Menu Item on \"Raincoat/Rainwear/Coat\"");
    }
    SEE_NO("a.json *");
}

TEST(a_shape_changer_follows_their_toggle_and_ours)
{
    copy_example();
    replace_scarf_hider(SHAPE_CHANGER_GUID, "  m_shapes:\n  - Object:\n      referencePath: Body\n"
                                            "      targetObject: {fileID: 0}\n    ShapeName: Slim\n"
                                            "    ChangeType: 1\n    Value: 70\n");
    /* The fox's meshes have no shapes. One that cannot be read may have any. */
    output_of("sed -i 's/^--- !u!23 /--- !u!137 /; s/^MeshRenderer:/SkinnedMeshRenderer:\\n"
              "  m_Mesh: {fileID: 4300000, guid: 0123456789abcdef0123456789abcdef, type: 3}/' "
              "Assets/Fox/Fox.prefab");
    put_file("a.json", "{\"api_version\": \"1.0\", \"avatar\": \"Assets/Raincoat/Rainy Day.unity\","
                       "\"toggles\": [{\"name\": \"Gear\", \"meshToggles\": [\"Raincoat\"]}]}");
    open_wide();
    press("j Space");
    SEE("-> 70");
    SEE("the Shape Changer on \"Raincoat/Coat\"");
    press("7");
    SEE("= 70");
    press("1 Home Space");
    SEE("Raincoat (active): 1 -> 0");
    SEE("Body/Slim: 70 -> ");
    SEE_NO("= 70");
}

TEST(an_avatar_is_shown_as_it_is_and_nothing_is_written)
{
    copy_example();
    const char *before = output_of("ls . Assets; find Assets -type f -exec cksum {} +");
    open_terminal(120, 30, "yots-tui Assets/Raincoat/*.unity; echo status $?");
    SEE("Show as it is");
    press("End Up Enter");
    SEE("Rainy Day.unity   uploaded: 19 layers, 32/256 bits");
    press("Space");
    SEE("Hat (active): 0 -> 1");
    press("a b g S E o w t f P s");
    SEE("the avatar is only shown here");
    press("2 3 4 Enter 5 6 7 8 9 0 q");
    SEE("Show as it is");
    press("q");
    SEE("status 0");
    CHECK(text_equal(before, output_of("ls . Assets; find Assets -type f -exec cksum {} +")));
}

TEST(an_avatar_without_components_is_shown_with_its_audit)
{
    copy_example();
    open_terminal(120, 30, "yots-tui Assets/Fox/Fox.prefab");
    SEE("Show as it is");
    press("End Up Enter");
    SEE("uploaded: 10 layers, 28/256 bits");
    SEE("OldHairstyle");
    press("j j j j + + +");
    SEE("(30%) Wet Fur");
    press("j j Space j -");
    SEE("(*) Berry");
    press("Space");
    SEE("(*) Stick");
    SEE("( ) Berry");
}
