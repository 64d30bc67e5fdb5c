/* What is typed into a form, as the library reads it. */
#include "base/completion.h"
#include "base/name_list.h"
#include "change/material_change.h"
#include "change/new_toggle.h"
#include "support/configs.h"

#define NAMES "Hat|Hat, big|Head/Hatpin|Coat |That|A=B"

static const char *split(const char *text)
{
    return text_join(arena, name_list_split(arena, text, text_split(arena, NAMES, '|')), "|");
}

TEST(a_list_is_split_around_known_and_quoted_names)
{
    CHECK_TEXT(split(" Hat, big,Hat , bigger,, "), "Hat, big|Hat|bigger");
    CHECK_TEXT(split("Hat, big = 40, A=B"), "Hat, big = 40|A=B");
    CHECK_TEXT(split("Coat, \"x, y\", 5\" heel, \"open"), "Coat |x, y|5\" heel|\"open");
    CHECK_TEXT(split(name_list_join(arena, text_split(arena, "a,b|c", '|'))), "a,b|c");
}

static const char *completed(const char *text)
{
    Completion found = completion_find(arena, text, text_split(arena, NAMES, '|'), true);
    return FORMAT("%zu %s", found.start, text_join(arena, found.matches, "|"));
}

TEST(completion_ranks_names_and_finds_the_last_item)
{
    CHECK_TEXT(completed("ｈａｔ"), "0 Hat|Hat, big|Head/Hatpin|That");
    CHECK_TEXT(completed("That, hat, b"), "6 Hat, big");
    CHECK_TEXT(completed("Hat, pin"), "5 Head/Hatpin");
}

TEST(a_bare_shape_is_put_on_the_objects_that_have_it)
{
    NewToggle toggle = {0};
    CHECK_SUCCEEDS(
        new_toggle_parse(arena, plan_of_file(EXAMPLE("mannequin.json")), &toggle, "", "Muscle=30"));
    CHECK_EQUAL(toggle.shapes.count, 3);
    CHECK_TEXT(toggle.shapes.items[2].path, "Jacket");
    CHECK_EQUAL(toggle.shapes.items[2].on, 30);
}

TEST(colours_are_read_as_people_type_them)
{
    CHECK_TEXT(color_json(arena, "f80"), "\"#FF8800\"");
    CHECK_TEXT(color_json(arena, "#ff880080"), "\"#FF880080\"");
    CHECK_TEXT(color_json(arena, "2, 0.5 0 1"), "[2, 0.5, 0, 1]");
    static const char *const wrong[] = {"", "#", "red", "#12345", "1 2 3", "-1 0 0 1", "赤"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++)
        CHECK(!color_json(arena, wrong[i]));
}

TEST(a_colour_names_the_renderer_that_its_object_has)
{
    const Plan *plan = plan_of_json(
        quoted(FORMAT("{'avatar': '%s', 'toggles': [{'name': 't'}]}", EXAMPLE("mannequin.gltf"))));
    Change change = change_begin(arena, plan);
    CHECK_SUCCEEDS(
        change_add_color(&change, toggle_object(plan, 0),
                         (TypedColor){"Armature/Hips/Chest/Head/Hat", "_Color", "fff", "f00"}));
    plan = plan_of_json(text_after(&change));
    CHECK_TEXT(codes_of(plan), "");
    change = change_begin(arena, plan);
    CHECK_SUCCEEDS(change_set_color(&change,
                                    plan->toggles.items[0].spec->shaders.items[0].origin.object,
                                    (TypedColor){"Shirt", "_Color", "fff", "f00"}));
    CHECK_TEXT(codes_of(plan_of_json(text_after(&change))), "");
}
