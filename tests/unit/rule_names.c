/* The names that conditions and points give to clips, and those that they read. */
#include "change/field_change.h"
#include "lower/outline.h"
#include "support/configs.h"

#define SHAPE(name, points) "{'path': 'B', 'blendShape': '" name "', 'points': " points "}"
#define TWO SHAPE("x", "[[0, 1], [0.5, 2]]")
#define THREE SHAPE("y", "[[0, 3], [0.5, 4], [1, 5]]")
#define PLAIN "{'path': 'B', 'blendShape': 'z'}"

static const Controller *lowered_shapes(const char *more, const char *entries)
{
    const Plan *plan = plan_of(FORMAT(
        "a|%s, 'when': {'AFK': false}, 'otherwise': 0.25, 'blendShapes': [%s]", more, entries));
    CHECK_TEXT(codes_of(plan), "");
    return lower_fx(arena, plan, (Adaptation){0});
}

static bool has_motion_like(const Controller *fx, const Motion *wanted)
{
    for (size_t i = 0; i < fx->motions.count; i++) {
        const Motion *each = fx->motions.items[i];
        if (each->plays == wanted->plays && text_equal(each->name, wanted->name))
            return each->children.count == wanted->children.count &&
                   (!wanted->clip.curves.count || each->clip.curves.items->keys.items->value ==
                                                      wanted->clip.curves.items->keys.items->value);
    }
    return false;
}

TEST(the_clips_of_points_keep_their_names_whatever_stands_beside_them)
{
    static const char *const kinds[] = {"'type': 'radial'", "'type': 'radial', 'easing': 'smooth'",
                                        "'group': 'G'"};
    static const char *const others[] = {TWO ", " THREE, THREE ", " TWO, THREE ", " PLAIN ", " TWO};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const Controller *alone = lowered_shapes(kinds[i], TWO);
        for (size_t j = 0; j < COUNT_OF(others); j++) {
            const Controller *fx = lowered_shapes(kinds[i], others[j]);
            for (size_t k = 0; k < alone->motions.count; k++) {
                const Motion *motion = alone->motions.items[k];
                set_context("%s, %s: %s", kinds[i], others[j], motion->name);
                CHECK(motion->plays == PLAYS_DIRECT || has_motion_like(fx, motion));
            }
        }
    }
}

static const char *outline_of(const char *shorthand)
{
    const Plan *plan = plan_of(shorthand);
    Outline outline = controller_outline(arena, lower_fx(arena, plan, (Adaptation){0}));
    Strings lines = {0};
    for (size_t i = 0; i < outline.count; i++)
        APPEND(arena, &lines, outline_text(arena, plan, &outline.items[i]));
    return text_join(arena, lines, "\n");
}

/* A clip's GUID comes from its name, so the mark must be the same in every release. */
TEST(the_mark_of_points_is_fixed)
{
    CHECK_CONTAINS(outline_of("a|'type': 'radial', 'blendShapes': [" TWO "]"),
                   "at 0.5: /a_Points_4284c7_1\n");
}

TEST(a_tree_that_is_used_again_says_so)
{
    const char *text = outline_of("a|'when': {'GestureLeft': [2, 5]}");
    CHECK_CONTAINS(text, "at 2: 1D tree on /a\nat 0: /a_Off\n");
    CHECK_CONTAINS(text, "at 5: 1D tree on /a, as above\nat 6: /a_Off\n");
}

static Failure set_storage(Change *change, const char *shorthand, const char *typed)
{
    *change = change_begin(arena, plan_of(shorthand));
    return field_set(change, change->plan->files.items[0].groups.items[0].origin.object,
                     schema_field(schema_field(&file_schema, "groups")->entries, "storage"), typed);
}

TEST(conditions_follow_the_storage_of_a_group)
{
    static const char *const to_int[] = {"int", ""};
    Change change;
    for (size_t i = 0; i < COUNT_OF(to_int); i++) {
        CHECK_SUCCEEDS(set_storage(&change,
                                   "a|'group': 'G', 'parameterName': 'P'; c|'when': {'P': true}"
                                   " # 'groups': [{'name': 'G', 'storage': 'bools'}]",
                                   to_int[i]));
        CHECK_CONTAINS(text_after(&change), quoted("'when': {'a': true}"));
        CHECK_TEXT(codes_of(plan_of_json(text_after(&change))), "");
    }
    static const char on_int[] = "a|'group': 'G'; c|'when': {'%s': 1} # 'groups': [{'name': 'G'}]";
    CHECK_FAILS(set_storage(&change, FORMAT(on_int, "G"), "bools"), "test the group's members");
    CHECK_SUCCEEDS(set_storage(&change, FORMAT(on_int, "G"), "int"));
    CHECK_SUCCEEDS(set_storage(&change, FORMAT(on_int, "a"), "bools"));
}
