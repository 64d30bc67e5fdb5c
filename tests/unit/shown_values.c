/* What is left to the avatar, and what the game makes of the rest. */
#include "plan/evaluate.h"
#include "plan/menu.h"
#include "report/json_reports.h"
#include "support/configs.h"
#include "support/project.h"
#include "support/unity_player.h"

#include <math.h>

#define LEAVES "'leaveWhenOff': true"
#define RADIAL "'type': 'radial'"

/* The row of `eval --json` for this attribute, with the first parameter at `value`. */
static const cJSON *row_at(const Plan *plan, const char *attribute, double value)
{
    Settings settings = settings_default(arena, plan);
    settings[0] = value;
    return item_with(at(parse_json(values_as_json(arena, plan, settings, NULL).data), "properties"),
                     "attribute", attribute);
}

TEST(eval_gives_no_number_for_what_is_left)
{
    const Plan *plan = plan_of("a{x=20:80}|" RADIAL ", " LEAVES);
    CHECK(cJSON_IsNull(at(row_at(plan, "blendShape.x", 0), "value")));
    CHECK(cJSON_IsTrue(at(row_at(plan, "blendShape.x", 0), "leftToAvatar")));
    CHECK(cJSON_IsFalse(at(row_at(plan, "blendShape.x", 0.5), "leftToAvatar")));
    CHECK_EQUAL(number_at(row_at(plan, "blendShape.x", 0.5), "value"), 50);
    CHECK_TEXT(outcome_text(arena, plan, 1, evaluate_property(plan, (double[]){0}, 1)),
               "left to the avatar");
}

#define TWO_ON_ONE_MESH                                                                            \
    "{'toggles': [{'name': 'a', 'meshToggles': ['M'], %s}, {'name': 'b', 'meshToggles': "          \
    "['M'], " LEAVES ", %s}]}"

TEST(leaving_is_noted_where_it_does_nothing)
{
    CHECK_TEXT(codes_of(plan_of("a{x}; b{x}>a|" LEAVES)), ""); /* it acts on b's own mesh */
    CHECK_TEXT(codes_of(plan_of_json(
                   quoted(FORMAT(TWO_ON_ONE_MESH, "'group': 'G', " LEAVES, "'group': 'G'")))),
               "");
    const Plan *plan =
        plan_of_json(quoted(FORMAT(TWO_ON_ONE_MESH, "'saved': true", "'dependencies': ['a']")));
    CHECK_CONTAINS(problem_of(plan, "needless-leave")->hint, "set it on \"a\"");
}

TEST(a_member_that_leaves_still_switches_the_others_off)
{
    Player *player = player_for_plan(plan_of("a{x}|'group': 'G', " LEAVES "; b{y}|'group': 'G'"));
    player_set(player, "G", 1);
    CHECK_EQUAL(player_seen(player, "Body", "blendShape.x"), 100);
    CHECK_EQUAL(player_seen(player, "Body", "blendShape.y"), 0);
    player_set(player, "G", 2);
    CHECK(isnan(player_seen(player, "Body", "blendShape.x")));
    CHECK_EQUAL(player_seen(player, "Body", "blendShape.y"), 100);
}

#define ONLY_ON                                                                                    \
    "'externalAnimations': [{'onClipPath': 'Assets/on.anim'}], 'materialSwaps': [{'path': 'B', "   \
    "'onMaterial': 'Assets/2.mat'}]"

TEST(only_a_toggle_that_leaves_needs_no_off_asset)
{
    put_asset("2.mat", '2');
    put_clip("on", "Body|blendShape.x|137|80;Tail|m_ScaleCurves|4|{x: 2, y: 3, z: 4}");
    CHECK_TEXT(codes_of(plan_of("a|" ONLY_ON)), "bad-value bad-value");
    const Plan *plan = plan_of("a|" RADIAL ", " LEAVES ", " ONLY_ON);
    CHECK_TEXT(codes_of(plan), "");
    CHECK_EQUAL(number_at(row_at(plan, "blendShape.x", 0.5), "value"), 40);
    CHECK(cJSON_IsNull(at(row_at(plan, "m_LocalScale.y", 0.5), "value")));
    CHECK(cJSON_IsNull(at(row_at(plan, "m_Materials.Array.data[0]", 0.4), "value")));
    Player *player = player_for_plan(plan);
    CHECK_EQUAL(player_seen(player, "Tail", "m_LocalScale.y"), 3);
    CHECK_EQUAL(player_seen(player, "B", "m_Materials.Array.data[0]"), 2);
    player_set(player, "/a", 0);
    CHECK(isnan(player_seen(player, "Tail", "m_LocalScale.y")));
    CHECK(isnan(player_seen(player, "B", "m_Materials.Array.data[0]")));
}

/* Exactly one of the two is on: along the whole turn, and at each float around the step. */
static void check_one_is_shown(const Plan *plan, const char *first, const char *second)
{
    CHECK_TEXT(codes_of(plan), "");
    Player *player = player_for_plan(plan);
    float near = (float)LAST(&plan->toggles).spec->thresholds.on - 2e-7F;
    for (int i = 0; i <= 100; i++) {
        near = nextafterf(near, 1);
        for (int j = 0; j < 2; j++) {
            player_set(player, "/a", j ? near : i / 100.0);
            CHECK_EQUAL(player_seen(player, first, "m_IsActive") +
                            player_seen(player, second, "m_IsActive"),
                        1);
        }
    }
}

TEST(the_suggested_thresholds_never_show_both_objects)
{
    static const char *const ends[] = {
        "'onThreshold': 1", "'offThreshold': 0.9, 'onThreshold': 0.3", "'offThreshold': -3"};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        const Plan *plan =
            plan_of(FORMAT("a|" RADIAL ", 'inverseMeshToggles': ['B'], %s", ends[i]));
        const char *keys = strchr(problem_of(plan, "both-shown")->hint, '"');
        check_one_is_shown(plan_of(FORMAT("a|" RADIAL ", 'inverseMeshToggles': ['B'], %s", keys)),
                           "a", "B");
    }
    const Plan *plan = plan_of("a{x}|" RADIAL ", 'inverseMeshToggles': ['B']");
    CHECK_EQUAL(number_at(row_at(plan, "m_IsActive", 0.1), "value"), 1);
    const char *keys = strchr(problem_of(plan, "both-shown")->hint, '"');
    check_one_is_shown(
        plan_of(FORMAT("a{x}|" RADIAL "; c|" RADIAL ", 'inverseMeshToggles': ['B'], %s", keys)),
        "c", "B");
}

TEST(a_shape_beyond_its_range_is_clamped_after_blending)
{
    const Plan *plan = plan_of("a{x=150}|" RADIAL);
    CHECK_TEXT(codes_of(plan), "shape-range");
    CHECK_EQUAL(number_at(row_at(plan, "blendShape.x", 0.5), "value"), 75);
    CHECK_EQUAL(number_at(row_at(plan, "blendShape.x", 1), "value"), 100);
    CHECK_EQUAL(number_at(row_at(plan, "blendShape.x", 1), "clampedFrom"), 150);
    CHECK_TEXT(codes_of(plan_of("a{x=-5:50}")), "shape-range");
    CHECK_TEXT(codes_of(plan_of("a{x}; b{x=-5:50}>a")), ""); /* that off value is never written */
}

TEST(a_built_in_parameter_gets_no_control)
{
    Menu menu = menu_build(arena, plan_of("a|'parameterName': 'AFK', 'menuPath': '/M'; b"));
    CHECK_EQUAL(menu.count, 1);
    CHECK_EQUAL(menu.items[0]->controls.count, 1);
    CHECK_TEXT(menu.items[0]->controls.items[0].name, "b");
}

TEST(an_automatic_order_says_when_it_decides_what_is_left)
{
    const Plan *plan = plan_of("a{x}|" LEAVES "; b{x}|'orderAgnosticDependencies': ['*']");
    CHECK_CONTAINS(problem_of(plan, "auto-order")->message, "Body/x is left to the avatar, not 0");
}
