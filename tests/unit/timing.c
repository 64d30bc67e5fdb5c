/* Easing and fades. */
#include "animator/animator.h"
#include "plan/evaluate.h"
#include "support/configs.h"
#include "support/unity_player.h"

#include <math.h>

#define SMOOTH "'type': 'radial', 'easing': 'smooth'"

static const char *const strategies[] = {"layered", "flat"};

static double smooth(double w)
{
    w = fmin(1, fmax(0, w));
    return 3 * w * w - 2 * w * w * w;
}

static size_t property_named(const Plan *plan, const char *attribute)
{
    for (size_t i = 0; i < plan->properties.count; i++)
        if (text_equal(plan->properties.items[i].attribute, attribute))
            return i;
    FAIL("nothing animates %s", attribute);
}

/* Sets the first toggle, and holds `eval` and the built assets to the wanted value of x. */
static void check_x(const Plan *plan, Player *player, double setting, double wanted)
{
    Settings settings = settings_default(arena, plan);
    settings_set_toggle(plan, settings, 0, setting);
    player_set(player, toggle_parameter(plan, 0)->name, setting);
    CHECK_NEAR(evaluate_property(plan, settings, property_named(plan, "blendShape.x")).value,
               wanted, 1e-9);
    CHECK_NEAR(player_value(player, "Body", "blendShape.x"), wanted, 1e-3);
}

TEST(easing_follows_the_curve_between_the_thresholds)
{
    static const Range cases[] = {{0, 1}, {0.2, 0.6}, {0.9, 0.1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Range ends = cases[i];
        const Plan *plan = plan_of(FORMAT(
            "a{x=20:80}|" SMOOTH ", 'offThreshold': %g, 'onThreshold': %g", ends.off, ends.on));
        Player *player = player_for_plan(plan);
        for (int step = 0; step <= 20; step++) {
            double weight = smooth((step / 20.0 - ends.off) / (ends.on - ends.off));
            check_x(plan, player, step / 20.0, 20 + 60 * weight);
            CHECK_EQUAL(player_seen(player, "a", "m_IsActive"), weight > 0);
        }
    }
}

TEST(easing_blends_from_the_writer_below)
{
    for (size_t i = 0; i < COUNT_OF(strategies); i++) {
        const Plan *plan = plan_of(FORMAT(
            "a{x}>b|" SMOOTH "; b{x=40}|'defaultValue': 1 # 'strategy': '%s'", strategies[i]));
        check_x(plan, player_for_plan(plan), 0.25, 40 + 60 * smooth(0.25));
    }
}

TEST(easing_leaves_a_property_while_off)
{
    const Plan *plan = plan_of("a{x}|" SMOOTH ", 'leaveWhenOff': true");
    Player *player = player_for_plan(plan);
    player_set(player, "/a", 0);
    CHECK(isnan(player_seen(player, "Body", "blendShape.x")));
    player_set(player, "/a", 0.25);
    CHECK_NEAR(player_seen(player, "Body", "blendShape.x"),
               SCENE_VALUE + (100 - SCENE_VALUE) * smooth(0.25), 1e-3);
}

static size_t unfolded_size(const Motion *motion)
{
    size_t size = 1;
    for (size_t i = 0; i < motion->children.count; i++)
        size += unfolded_size(motion->children.items[i].motion);
    return size;
}

TEST(a_long_chain_of_easings_stays_small_and_close)
{
    const char *toggles = "t0{x=0}|" SMOOTH;
    for (int i = 1; i < 12; i++)
        toggles = FORMAT("%s; t%d{x=%d}>t%d|" SMOOTH ", 'defaultValue': 0", toggles, i,
                         i == 11 ? 100 : 0, i - 1);
    const Plan *plan = plan_of(FORMAT("%s # 'strategy': 'flat'", toggles));
    CHECK(unfolded_size(animator_build(arena, plan)->layers.items[0].tree) < 1000);
    CHECK(problem_of(plan, "deep-nesting"));
    Player *player = player_for_plan(plan);
    for (int step = 0; step <= 100; step++) {
        player_set(player, "/t11", step / 100.0);
        CHECK_NEAR(player_value(player, "Body", "blendShape.x"), 100 * smooth(step / 100.0),
                   step % 100 ? 0.33 : 0);
    }
}

TEST(easing_without_effect_is_noted)
{
    CHECK_TEXT(codes_of(plan_of("a{x}|" SMOOTH)), "");
    CHECK_CONTAINS(problem_of(plan_of("a{x}|'easing': 'smooth'"), "needless-easing")->hint,
                   "fadeSeconds");
    CHECK_CONTAINS(problem_of(plan_of("a|" SMOOTH), "needless-easing")->message, "only switches");
}
