/* Easing and fades. */
#include "lower/lower.h"
#include "plan/evaluate.h"
#include "plan/explain.h"
#include "support/configs.h"
#include "support/hand_made.h"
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
        if (text_equal(plan->properties.items[i].binding.attribute, attribute))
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
    CHECK(unfolded_size(layer_direct_tree(lower_fx(arena, plan, (Adaptation){0})->layers.items)) <
          1000);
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

#define FADE "'fadeSeconds': 1"
#define MEMBER "'group': 'G'"

static void play_for(Player *player, double seconds)
{
    for (long frame = lround(seconds / PLAYER_FRAME); frame > 0; frame--)
        player_step(player, PLAYER_FRAME);
}

static double shape(Player *player, const char *name)
{
    return player_value(player, "Body", FORMAT("blendShape.%s", name));
}

/* What a shape moves in three frames of a fade of one second. */
#define LAG 5.1

static Player *settled(const Plan *plan)
{
    Player *player = player_for_plan(plan);
    player_settle(player);
    return player;
}

TEST(a_fade_takes_its_time_and_keeps_the_object_until_the_end)
{
    Player *player = settled(plan_of("a{x}|" FADE));
    player_set(player, "/a", 0);
    play_for(player, 0.9);
    CHECK_NEAR(shape(player, "x"), 10, LAG);
    CHECK_EQUAL(player_seen(player, "a", "m_IsActive"), 1);
    play_for(player, 0.2);
    CHECK_EQUAL(shape(player, "x"), 0);
    CHECK_EQUAL(player_seen(player, "a", "m_IsActive"), 0);
}

TEST(a_fade_is_eased_over_the_writer_below)
{
    for (size_t i = 0; i < COUNT_OF(strategies); i++) {
        Player *player = settled(plan_of(FORMAT(
            "a{x}>b|" FADE ", 'easing': 'smooth'; b{x=40} # 'strategy': '%s'", strategies[i])));
        player_set(player, "/a", 0);
        play_for(player, 0.8);
        CHECK_NEAR(shape(player, "x"), 40 + 60 * smooth(0.2), LAG / 2);
    }
}

TEST(a_fade_turns_back_without_a_jump)
{
    Player *player = settled(plan_of("a{x}|" FADE));
    double last = shape(player, "x");
    for (int turn = 0; turn < 4; turn++) {
        double start = last;
        player_set(player, "/a", turn % 2);
        for (int frame = 0; frame < 25; frame++) {
            player_step(player, PLAYER_FRAME);
            CHECK_NEAR(shape(player, "x"), last, 1.7);
            last = shape(player, "x");
        }
        CHECK(turn % 2 ? last > start : last < start);
    }
}

TEST(nothing_fades_on_loading)
{
    for (int i = 0; i < 4; i++) {
        int usual = i / 2, saved = i % 2;
        Player *player =
            player_for_plan(plan_of(FORMAT("a{x}|" FADE ", 'defaultValue': %d", usual)));
        player_set(player, "/a", saved);
        for (int frame = 0; frame < 5; frame++) {
            player_step(player, PLAYER_FRAME);
            CHECK(shape(player, "x") == 100 * saved ||
                  (frame < 2 && shape(player, "x") == 100 * usual));
        }
    }
}

TEST(members_cross_fade_under_either_storage)
{
    for (int bools = 0; bools < 2; bools++) {
        Player *player = settled(
            plan_of(FORMAT("a{x,z=20}|" MEMBER ", " FADE ", 'defaultValue': 1; b{y,z=60}|" MEMBER
                           ", " FADE " # 'groups': [{'name': 'G', 'storage': '%s'}]",
                           bools ? "bools" : "int")));
        player_set(player, bools ? "/b" : "G", bools ? 1 : 2);
        play_for(player, 0.5);
        CHECK_NEAR(shape(player, "x"), 50, 2 * LAG);
        CHECK_NEAR(shape(player, "y"), 50, LAG);
        CHECK_NEAR(shape(player, "z"), 35, LAG);
        CHECK(player_seen(player, "a", "m_IsActive") == 1 &&
              player_seen(player, "b", "m_IsActive") == 1);
        player_settle(player);
        CHECK(shape(player, "x") == 0 && shape(player, "y") == 100 && shape(player, "z") == 60);
    }
}

TEST(at_rest_a_group_with_fades_gives_what_eval_says)
{
    for (size_t i = 0; i < COUNT_OF(strategies); i++) {
        const Plan *plan = plan_of(FORMAT("a{x=10}>low|" MEMBER ", " FADE "; b{x=20,y=30}|" MEMBER
                                          "; c{x=40,z}|" MEMBER ", " FADE
                                          ", 'groupValue': 5; low{x=70,y=80} # 'strategy': '%s'",
                                          strategies[i]));
        Player *player = settled(plan);
        Settings settings = settings_default(arena, plan);
        for (int value = 0; value < 8; value++) {
            player_set(player, "G", settings[plan->toggles.items[0].parameter] = value);
            for (size_t j = 0; j < plan->properties.count; j++) {
                const Property *property = &plan->properties.items[j];
                CHECK_EQUAL(
                    player_seen(player, property->binding.path, property->binding.attribute),
                    evaluate_property(plan, settings, j).value);
            }
        }
    }
}

TEST(a_fade_costs_a_layer_and_no_bits)
{
    const Plan *plan = plan_of("a|" FADE "; b|" FADE "; c|'fadeSeconds': 0");
    CHECK_TEXT(explain_layer_summary(arena, plan), "3 layers (3 flat), 2 for fades");
    CHECK_CONTAINS(explain_layers(arena, plan), "Each fade takes one more: \"a\" and \"b\".");
    CHECK_EQUAL(plan->synced_bits, 3);
    Player *player = player_for_plan(plan);
    CHECK_EQUAL(player_layer_count(player), 3);
    const cJSON *entry =
        item_with(at(player_file(player, "YOTS.prefab"), "1000005/MonoBehaviour/parameters"),
                  "nameOrPrefix", "YOTS_Fade01/b");
    CHECK(number_at(entry, "internalParameter") == 1 && number_at(entry, "syncType") == 0);
}

TEST(only_what_is_on_or_off_can_fade)
{
    CHECK_CONTAINS(problem_of(plan_of("a|'type': 'radial', " FADE), "bad-value")->hint, "easing");
    CHECK_TEXT(codes_of(plan_of("a|'fadeSeconds': -1")), "bad-value");
    CHECK_TEXT(codes_of(plan_of("Viseme|'disableMenuEntry': true, " FADE)), "bad-value");
    CHECK_TEXT(codes_of(plan_of("AFK|'disableMenuEntry': true, " FADE)), "");
    CHECK_TEXT(codes_of(plan_of("a|" FADE "; b|'parameterName': 'YOTS_Fade00/a'")),
               "parameter-clash");
    const Plan *idle = plan_of_json(quoted("{'toggles': [{'name': 'a', " FADE "}]}"));
    CHECK(problem_of(idle, "needless-fade") && idle->layer_count == 1);
}

TEST(the_plugin_is_said_to_ignore_both_keys)
{
    put_file("c.json", config("a{x}|" FADE ", 'easing': 'smooth'"));
    Run result = run("yots-tui check --plugin c.json");
    CHECK_CONTAINS(result.err, "ignores \"easing\"");
    CHECK_CONTAINS(result.err, "ignores \"fadeSeconds\"");
}

static const char *merged(const char *build, const char *shorthand, const char *into)
{
    put_file(FORMAT("%s.json", build), config(shorthand));
    output_of("yots-tui build %s.json -o Assets/%s --merge Assets/%s", build, build, into);
    return get_file(FORMAT("Assets/%s/YOTS_Merged_FX.controller", build));
}

TEST(merged_builds_keep_their_fades_apart)
{
    HandMade *made = hand_made();
    hand_layer(made, "Base", NULL);
    hand_state(made, "Idle", hand_clip(made, ""), "m_WriteDefaultValues: 0");
    put_file("Assets/FX.controller", hand_text(made));
    const char *first = merged("A", "a{x}|" FADE, "FX.controller");
    CHECK_TEXT(output_of("grep -c 'WriteDefaultValues: 0' Assets/A/YOTS_Merged_FX.controller"),
               "4\n");
    CHECK_TEXT(merged("A", "a{x}|" FADE, "A/YOTS_Merged_FX.controller"), first);

    const char *other = "a{y}|" FADE ", 'menuPath': '/B'";
    const char *both = merged("B", other, "A/YOTS_Merged_FX.controller");
    CHECK_TEXT(merged("B", other, "B/YOTS_Merged_FX.controller"), both);
    Player *player = player_for_folder("Assets", "B/YOTS_Merged_FX.controller");
    player_set(player, "/B/a", 0);
    CHECK(shape(player, "x") == 100 && shape(player, "y") == 0);

    CHECK(!strstr(merged("A", "a{x}", "A/YOTS_Merged_FX.controller"), "YOTS_Fade"));
}
