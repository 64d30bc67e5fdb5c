/* An imported file owns its controls. Each edit is built from the avatar's own assets, and from
 * the copies of an earlier build that the user has set in the descriptor. */
#include "change/toggle_change.h"
#include "support/dressed_fox.h"

#define CLOTHES                                                                                    \
    "Clothes[Coat, On/Off, Twin, Twin, Twin, Outfits[Suit, Dress], Shared[Wings], Hat too]"
#define MIDDLE "Size, Eyes, Shared[Wings], <i>Fancy</i>[Horns, Dress too]"
#define END "Looks[Warm, Cool], Next[Honk, Bell]"
#define PARAMETERS                                                                                 \
    "Hat, X, Coat, Boots, Tail, Ears, Wings, Horns, Honk, Outfit, Look, Size, Bell, Y"

static const Descriptor *check_edit(void (*edit)(void), const char *menu, const char *parameters)
{
    const Descriptor *built = NULL;
    for (int is_assigned = 0; is_assigned < 2; is_assigned++) {
        set_context("%s", is_assigned ? "from the copies" : "from the originals");
        output_of("rm -rf Assets c.json");
        import_dressed_fox();
        output_of(BUILD_FOX);
        if (is_assigned)
            assign_built_copies();
        edit();
        for (int again = 0; again < 2; again++) {
            built = build_dressed_fox();
            CHECK_TEXT(outline_of_menu(built, false), menu);
            CHECK_TEXT(outline_of_parameters(built, false), parameters);
        }
    }
    return built;
}

static Change begin(void)
{
    return change_begin(arena, plan_of_file("c.json"));
}

static bool *chosen(const Change *change, const char *names)
{
    bool *flags = NEW_ARRAY(arena, bool, change->plan->toggles.count);
    Strings each = text_split(arena, names, ' ');
    for (size_t i = 0; i < each.count; i++)
        flags[plan_find_toggle(change->plan, each.items[i])] = true;
    return flags;
}

static void delete_toggles(const char *names)
{
    Change change = begin();
    CHECK_SUCCEEDS(change_delete_toggles(&change, chosen(&change, names)));
    put_file("c.json", text_after(&change));
}

static void move_toggles(const char *names, const char *menu)
{
    Change change = begin();
    CHECK_SUCCEEDS(change_move_toggles(&change, chosen(&change, names), menu, true));
    put_file("c.json", text_after(&change));
}

static void rename_toggle(const char *old, const char *new)
{
    Change change = begin();
    CHECK_SUCCEEDS(change_rename_toggle(&change, plan_find_toggle(change.plan, old), new, true));
    put_file("c.json", text_after(&change));
}

static void rename_and_reorder(void)
{
    rename_toggle("Coat", "Cloak");
    rename_toggle("Suit", "Tux");
    Change change = begin();
    CHECK_SUCCEEDS(
        change_shift_toggle(&change, &(size_t){plan_find_toggle(change.plan, "Honk")}, true));
    put_file("c.json", text_after(&change));
    cJSON *file = parse_json(get_file("c.json")), *presets = cJSON_GetObjectItem(file, "presets");
    cJSON_AddItemToArray(presets, cJSON_DetachItemFromArray(presets, 0));
    char text[1 << 13];
    CHECK(cJSON_PrintPreallocated(file, text, sizeof text, true));
    put_file("c.json", text);
    output_of("sed -i s/Star.png/Moon.png/ c.json");
}

TEST(names_order_and_icons_follow_the_file)
{
    const Descriptor *built = check_edit(
        rename_and_reorder,
        "<b>Hat</b>, Clothes[Cloak, On/Off, Twin, Twin, Twin, Outfits[Tux, Dress], Shared[Wings], "
        "Hat too], " MIDDLE ", Looks[Cool, Warm], Next[Bell, Honk]",
        PARAMETERS);
    const char *menu = outline_of_menu(built, true);
    CHECK_CONTAINS(menu, "<b>Hat</b> 102 Hat=1 {fileID: 2800000, guid: 2222");
    CHECK_CONTAINS(menu, "Cloak 102 Coat=1 {fileID: 2800000, guid: 9999");
}

static void move_about(void)
{
    move_toggles("Suit Dress", "/Looks");
    move_toggles("Honk Bell", "/");
    move_toggles("Size", "/Clothes/Body");
    move_toggles("Coat", "/Fancy");
    rename_toggle("Horns", "Antlers");
}

TEST(a_moved_toggle_leaves_no_control_and_no_empty_submenu)
{
    check_edit(move_about,
               "<b>Hat</b>, Clothes[Body[Size], On/Off, Twin, Twin, Twin, Shared[Wings], Hat too], "
               "Honk, Eyes, Shared[Wings], <i>Fancy</i>[Coat, Dress too, Antlers], "
               "Looks[Warm, Cool, Suit, Dress], Bell",
               PARAMETERS);
}

static void delete_unshared(void)
{
    delete_toggles("<b>Hat</b> Wings Horns Dress Honk Bell");
}

TEST(a_deleted_toggle_takes_all_its_controls_and_its_parameter)
{
    const Descriptor *built = check_edit(
        delete_unshared,
        "Clothes[Coat, On/Off, Twin, Twin, Twin, Outfits[Suit]], Size, Eyes, Looks[Warm, Cool]",
        "X, Coat, Boots, Tail, Ears, Outfit, Look, Size, Y");
    CHECK(map_get(&built->own.fx->parameter_of_name, "Hat") == NONE);
}

TEST(the_move_behind_a_deleted_toggle_is_warned_of_once)
{
    import_dressed_fox();
    output_of(BUILD_FOX);
    delete_toggles("Honk");
    const char *said = run(BUILD_FOX).err;
    CHECK_CONTAINS(said, "[parameter-moved]");
    CHECK(!strstr(said, "[changed-position]"));
}

static void delete_shared(void)
{
    delete_toggles("Twin Ears");
}

TEST(what_another_layer_reads_outlasts_its_toggle)
{
    check_edit(delete_shared, "<b>Hat</b>, " CLOTHES ", " MIDDLE ", " END, PARAMETERS);
}

static void delete_presets(void)
{
    Change change = begin();
    const Json *file = file_object(change.plan);
    edit_remove(change.edit, file, json_member(file, "presets"));
    put_file("c.json", text_after(&change));
}

TEST(deleted_presets_take_their_buttons_and_their_parameter)
{
    check_edit(delete_presets, "<b>Hat</b>, " CLOTHES ", " MIDDLE ", Next[Honk, Bell]",
               "Hat, X, Coat, Boots, Tail, Ears, Wings, Horns, Honk, Outfit, Size, Bell, Y");
}

static void add_toggle(void)
{
    Change change = begin();
    edit_append(change.edit, file_object(change.plan), "toggles",
                quoted("{'name': 'Bare', 'meshToggles': ['Body']}"));
    put_file("c.json", text_after(&change));
}

TEST(a_new_toggle_on_a_full_page_goes_behind_more)
{
    check_edit(add_toggle,
               "<b>Hat</b>, " CLOTHES ", " MIDDLE
               ", Looks[Warm, Cool], More[Next[Honk, Bell], Bare]",
               PARAMETERS ", /Bare");
}

static void make_radial(void)
{
    output_of("sed -i 's/\"name\": \"Bell\",/& \"type\": \"radial\",/' c.json");
}

TEST(a_toggle_may_become_a_radial)
{
    const Descriptor *built =
        check_edit(make_radial, "<b>Hat</b>, " CLOTHES ", " MIDDLE ", " END, PARAMETERS);
    CHECK_CONTAINS(outline_of_menu(built, true), "Bell 203");
    CHECK_CONTAINS(outline_of_parameters(built, true), "Bell 1 0 1 1");
}
