#include "change/group_change.h"
#include "change/part_change.h"
#include "change/piece_toggles.h"
#include "change/toggle_change.h"
#include "support/configs.h"

#define IN(menu) "|'menuPath': '" menu "'"
#define PRESET(name, menu, values)                                                                 \
    "{'name': '" name "', 'menuPath': '" menu "', 'values': {" values "}}"

static Change begin(const char *shorthand)
{
    return change_begin(arena, plan_of(shorthand));
}

static const char *layout_after(Change *change)
{
    const Plan *plan = plan_of_json(text_after(change));
    Strings names = {0};
    for (size_t i = 0; i < plan->toggles.count; i++)
        APPEND(arena, &names, plan->toggles.items[i].full_name);
    for (size_t i = 0; i < plan->presets.count; i++)
        APPEND(
            arena, &names,
            FORMAT("%s:%s", plan->presets.items[i].menu, plan->presets.items[i].spec->name.text));
    return text_join(arena, names, " ");
}

TEST(a_renamed_submenu_takes_its_contents_references_and_icons_along)
{
    Change change =
        begin("a" IN("/M") "; b" IN("/M/N") "; c>/M/N/b" IN("/MM") " # 'presets': [" PRESET(
            "p", "/M", "'/M/a': 1") "], 'menuIcons': {'/M': 'x', 'M/N/': 'y', '/MM': 'z'}");
    Part part = {PART_SUBMENU, "/M"};
    CHECK_SUCCEEDS(part_rename(&change, &part, "Q", true));
    CHECK_TEXT(part.name, "/Q");
    CHECK_TEXT(layout_after(&change), "/Q/a /Q/N/b /MM/c /Q:p");
    const char *text = text_after(&change);
    CHECK_CONTAINS(text, quoted("['/Q/N/b']"));
    CHECK_CONTAINS(text, quoted("{'/Q/a': 1}"));
    CHECK_CONTAINS(text, quoted("{'/Q': 'x', '/Q/N': 'y', '/MM': 'z'}"));
    CHECK_TEXT(plan_of_json(text)->parameters.items[1].name, "/M/N/b");
}

TEST(a_submenu_moves_into_another_but_not_into_itself)
{
    Change change = begin("a" IN("/M/N") "; b" IN("/O"));
    CHECK(part_move(&change, &(Part){PART_SUBMENU, "/M"}, "/M/N", false));
    CHECK_SUCCEEDS(part_move(&change, &(Part){PART_SUBMENU, "/M/N"}, "O", false));
    CHECK_TEXT(layout_after(&change), "/O/N/a /O/b");
}

TEST(an_emptied_submenus_icon_follows_or_goes)
{
    static const char *const cases[][2] = {
        {"/New", "{'/New': 'x'}"}, {"/M/In", "{'/M': 'x'}"}, {"/O", NULL}, {"/", NULL}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i][0]);
        Change change = begin("a" IN("/M") "; b" IN("/O") " # 'menuIcons': {'/M': 'x'}");
        CHECK_SUCCEEDS(change_move_toggles(&change, (bool[]){true, false}, cases[i][0], false));
        if (cases[i][1])
            CHECK_CONTAINS(text_after(&change), quoted(cases[i][1]));
        else
            CHECK(!strstr(text_after(&change), "menuIcons"));
    }
}

TEST(a_deleted_submenu_leaves_nothing_behind)
{
    Change change = begin("a" IN("/M") ", 'group': 'G'; b" IN(
        "/M/N") ", 'disabled': true; c"
                " # 'groups': [{'name': 'G'}], 'presets': [" PRESET(
                    "p", "/M", "'a': 1") "], 'menuIcons': {'/M': 'x', '/M/N': 'y'}");
    CHECK_SUCCEEDS(part_delete(&change, (Part){PART_SUBMENU, "/M"}));
    const Plan *after = plan_of_json(text_after(&change));
    CHECK_TEXT(layout_after(&change), "/c");
    CHECK_TEXT(codes_of(after), "");
    CHECK_EQUAL(json_count(file_object(after)), json_count(file_object(plan_of("c"))));
}

static const char *shifted(Part part, bool down)
{
    Change change = begin(
        "a" IN("/A") "; b" IN("/B") "; c; d" IN("/A") "; e" IN("/B/C") " # 'presets': [" PRESET(
            "p", "/P", "'a': 1") ", " PRESET("q", "/Q", "'a': 1") ", " PRESET("r", "/P",
                                                                              "'a': 1") "]");
    return part_shift(&change, &part, down) ? "refused" : layout_after(&change);
}

TEST(a_part_passes_one_neighbour)
{
    CHECK_TEXT(shifted((Part){PART_SUBMENU, "/A"}, true),
               "/B/b /B/C/e /A/a /c /A/d /P:p /Q:q /P:r");
    CHECK_TEXT(shifted((Part){PART_SUBMENU, "/B"}, true),
               "/A/a /c /B/b /A/d /B/C/e /P:p /Q:q /P:r");
    CHECK_TEXT(shifted((Part){PART_SUBMENU, "/Q"}, false),
               "/A/a /B/b /c /A/d /B/C/e /Q:q /P:p /P:r");
    CHECK_TEXT(shifted((Part){PART_PRESET, "p", 0}, true),
               "/A/a /B/b /c /A/d /B/C/e /P:r /P:p /Q:q");
    CHECK_TEXT(shifted((Part){PART_PARAMETER, "/c"}, false),
               "/A/a /c /B/b /A/d /B/C/e /P:p /Q:q /P:r");
    CHECK_TEXT(shifted((Part){PART_SUBMENU, "/A"}, false), "refused");
    CHECK_TEXT(shifted((Part){PART_SUBMENU, "/P"}, false), "refused");
}

TEST(a_renamed_parameter_keeps_all_its_users)
{
    Change change =
        begin("a; b|'parameterName': '/a'; c|'parameterName': '/a', 'disabled': true; d");
    CHECK(part_rename(&change, &(Part){PART_PARAMETER, "/a"}, "/d", false));
    CHECK_SUCCEEDS(part_rename(&change, &(Part){PART_PARAMETER, "/a"}, "P", false));
    CHECK_TEXT(text_after(&change), config("a|'parameterName': 'P'; b|'parameterName': 'P'; "
                                           "c|'parameterName': 'P', 'disabled': true; d"));
}

TEST(a_renamed_group_may_keep_its_parameter)
{
    for (int i = 0; i < 4; i++) {
        bool pin = i % 2;
        Change change =
            begin(i < 2 ? "a|'group': 'G'" : "a|'group': 'G' # 'groups': [{'name': 'G'}]");
        CHECK_SUCCEEDS(part_rename(&change, &(Part){PART_GROUP, "G"}, "H", pin));
        const Plan *after = plan_of_json(text_after(&change));
        CHECK_TEXT(after->toggles.items[0].spec->group.text, "H");
        CHECK_TEXT(after->parameters.items[0].name, pin ? "G" : "H");
    }
}

TEST(a_gathered_group_is_sound_and_can_be_dissolved)
{
    for (int pin = 0; pin < 2; pin++) {
        Change change =
            begin("a{x}|'defaultValue': 0; b{x}>a|'parameterName': 'B'; c|'defaultValue': 1 # "
                  "'presets': [" PRESET("p", "/", "'a': 0, 'b': 1, 'c': 1") "]");
        CHECK_SUCCEEDS(group_gather(&change, (Indices){(size_t[]){0, 1, 2}, 3}, "G", pin));
        const Plan *after = plan_of_json(text_after(&change));
        CHECK_EQUAL(after->diagnostics.counts[SEVERITY_ERROR] +
                        after->diagnostics.counts[SEVERITY_WARNING],
                    0);
        CHECK_TEXT(toggle_parameter(after, 1)->name, pin ? "B" : "G");
        CHECK_CONTAINS(text_after(&change), quoted("{'b': 1}"));

        change = change_begin(arena, after);
        CHECK_SUCCEEDS(group_dissolve(&change, "G"));
        CHECK(!strstr(text_after(&change), "group"));
        after = plan_of_json(text_after(&change));
        for (size_t i = 0; i < 3; i++)
            CHECK_EQUAL(toggle_parameter(after, i)->default_value, i == 1);
    }
}

TEST(shapes_of_one_name_share_a_radial_and_names_stay_apart)
{
    Change change = change_begin(
        arena, plan_of_json(quoted(FORMAT("{'avatar': '%s', 'toggles': [{'name': 'Muscle'}]}",
                                          EXAMPLE("mannequin.gltf")))));
    const Avatar *avatar = change.plan->avatar;
    Pieces pieces = {0};
    for (size_t i = 0; i < avatar->objects.count; i++)
        for (size_t j = 0; j < avatar->objects.items[i].shapes.count; j++)
            APPEND(arena, &pieces, (Piece){i, j});
    piece_toggles_add(&change, pieces, "");
    CHECK_TEXT(layout_after(&change), "/Muscle /Chest_Hide /Muscle 2 /Smile");
    CHECK_EQUAL(plan_of_json(text_after(&change))->toggles.items[2].write_count, 3);
}
