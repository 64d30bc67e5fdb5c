/* The numbers of a group's members. */
#include "change/member_numbers.h"
#include "change/toggle_change.h"
#include "plan/evaluate.h"
#include "support/project.h"
#include "support/unity_player.h"

#define MEMBER "|'group': 'G'"
#define PINNED(number) MEMBER ", 'groupValue': " #number
#define NEVER_NONE " # 'groups': [{'name': 'G', 'allowNone': false}]"

static const char *numbers_of(const Plan *plan)
{
    const char *text = "";
    for (size_t i = 0; i < plan->toggles.count; i++)
        text = FORMAT("%s%g ", text, plan->toggles.items[i].member_value);
    return FORMAT("%sfrom %g", text, plan->parameters.items[0].default_value);
}

TEST(unpinned_members_take_the_free_numbers)
{
    static const char *const cases[][3] = {
        {"a" MEMBER "; b" PINNED(1) "; c" MEMBER "; d" PINNED(255), "2 1 3 255 from 0", ""},
        {"a" PINNED(4) ", 'defaultValue': 1; b" PINNED(0), "4 0 from 4", ""},
        {"a" MEMBER "; b" PINNED(0) NEVER_NONE, "1 0 from 0", ""},
        {"a" PINNED(3) "; b" MEMBER NEVER_NONE, "3 0 from 0", ""},
        {"a" PINNED(3) NEVER_NONE, "3 from 3", "group-value"},
        {"a" PINNED(2) "; b" PINNED(2), "2 1 from 0", "group-value"},
        {"a" PINNED(1.5), "1 from 0", "bad-value"},
        {"a|'groupValue': 1", "0 from 1", "group-value"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Plan *plan = plan_of(cases[i][0]);
        CHECK_TEXT(numbers_of(plan), cases[i][1]);
        CHECK_TEXT(codes_of(plan), cases[i][2]);
    }
}

TEST(a_value_that_no_pinned_member_has_means_none)
{
    const Plan *plan = plan_of("a{x=10:20}" PINNED(0) "; b{x=10:30}" PINNED(5));
    Player *player = player_for_plan(plan);
    size_t shared = 0;
    while (!binding_is_shape(plan->properties.items[shared].binding))
        shared++;
    for (int number = 0; number < 9; number++) {
        double value = number, shape = number == 0 ? 20 : number == 5 ? 30 : 10;
        player_set(player, "G", value);
        CHECK_EQUAL(player_value(player, "Body", "blendShape.x"), shape);
        CHECK_EQUAL(evaluate_property(plan, &value, shared).value, shape);
    }
}

static const char *numbers_after(const char *shorthand, char action, size_t toggle)
{
    Inputs inputs = inputs_of(config(shorthand));
    Change change = change_begin(arena, plan_compile(arena, &inputs));
    bool chosen[3] = {0};
    chosen[toggle] = true;
    CHECK_SUCCEEDS(action == 'x'   ? change_delete_toggles(&change, chosen)
                   : action == 'D' ? change_disable_toggles(&change, chosen, true)
                   : action == 'E' ? change_disable_toggles(&change, chosen, false)
                   : action == 'c' ? change_duplicate_toggles(&change, chosen)
                                   : change_shift_toggle(&change, &toggle, true));
    size_t pinned = change_keep_member_numbers(&change, &inputs).count;
    const Plan *after = plan_of_json(text_after(&change));
    CHECK_TEXT(codes_of(after), "");
    return FORMAT("%s%s", numbers_of(after), pinned ? ", pinned" : "");
}

#define THREE "a" MEMBER "; b" MEMBER "; c" MEMBER

TEST(edits_keep_the_numbers_of_members)
{
    CHECK_TEXT(numbers_after(THREE, 'x', 0), "2 3 from 0, pinned");
    CHECK_TEXT(numbers_after(THREE, 'x', 2), "1 2 from 0");
    CHECK_TEXT(numbers_after(THREE, 'c', 0), "1 4 2 3 from 0, pinned");
    CHECK_TEXT(numbers_after(THREE, 'v', 0), "2 1 3 from 0, pinned");
    CHECK_TEXT(numbers_after(THREE NEVER_NONE, 'v', 0), "1 0 2 from 0, pinned");
    CHECK_TEXT(numbers_after(THREE NEVER_NONE, 'x', 0), "0 2 from 0, pinned");
    CHECK_TEXT(numbers_after("a" PINNED(7), 'c', 0), "7 1 from 0");
    CHECK_TEXT(numbers_after(THREE, 'D', 0), "0 2 3 from 0, pinned");
    CHECK_TEXT(numbers_after("a" MEMBER ", 'disabled': true; b" MEMBER, 'E', 0),
               "2 1 from 0, pinned");
    CHECK_TEXT(numbers_after("a" PINNED(1) ", 'disabled': true; b" MEMBER, 'E', 0), "1 2 from 0");
}

TEST(pinning_the_old_numbers_silences_the_rebuild)
{
    put_file("a.json", config(THREE));
    run("yots-tui build a.json -o pinned && yots-tui build a.json -o unpinned");
    put_file("a.json", config("b" MEMBER "; c" MEMBER));
    CHECK_CONTAINS(run("yots-tui build a.json -o unpinned").err, "changed-number");
    put_file("a.json", config("b" PINNED(2) "; c" PINNED(3)));
    CHECK_TEXT(run("yots-tui build a.json -o pinned").err, "");
    CHECK_TEXT(run("yots-tui build a.json -o unpinned").err, "");
}

TEST(toggles_that_hide_each_other_are_told_of_groups)
{
    const Plan *plan = plan_of_json(
        quoted("{'toggles': [{'name': 'a', 'meshToggles': ['A'], 'inverseMeshToggles': ['B']},"
               "{'name': 'b', 'meshToggles': ['B'], 'inverseMeshToggles': ['A']}]}"));
    CHECK_CONTAINS(problem_of(plan, "conflict")->hint, "the same \"group\"");
    CHECK_TEXT(problem_of(plan_of("a{x}; b{x}"), "conflict")->hint,
               "declare a dependency: \"dependencies\": [\"a\"] on \"b\" puts that one on top");
}
