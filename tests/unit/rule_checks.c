/* What the planner says about faulty conditions and points, and what sound ones cost. */
#include "lower/lower.h"
#include "support/configs.h"
#include "support/project.h"
#include "support/unity_player.h"

#define SLIDER "r|'type': 'radial'; "
#define POINTS(list) "a|'blendShapes': [{'path': 'B', 'blendShape': 'x', 'points': " list "}]"

typedef struct {
    const char *config, *code;
    const char *place, *message, *hint; /* how the marked text starts, and a part of each */
} Finding;

static void check_findings(const Finding *cases, size_t count, Severity severity)
{
    for (const Finding *each = cases; each < cases + count; each++) {
        set_context("%s", each->config);
        const Plan *plan = plan_of(each->config);
        CHECK_TEXT(codes_of(plan), each->code);
        const Diagnostic *problem = problem_of(plan, each->code);
        CHECK_EQUAL(problem->severity, severity);
        CHECK_TEXT(text_slice(arena, problem->span.source->text.data + problem->span.start,
                              LESSER(problem->span.end - problem->span.start, strlen(each->place))),
                   quoted(each->place));
        CHECK_CONTAINS(problem->message, quoted(each->message));
        CHECK_CONTAINS(problem->hint, quoted(each->hint));
    }
}

TEST(a_faulty_condition_is_refused_where_it_stands)
{
    static const Finding cases[] = {
        {"a|'when': {'b': true}; b|'when': {'c': true}; c|'when': {'a': false}", "condition-cycle",
         "{'b'", "a -> b -> c -> a", "remove one of these tests"},
        {"a|'when': {'/a': true}", "condition-cycle", "{'/a'", "a -> a", "parameterName"},
        {"Boots; a|'when': {'Bots': true}", "unknown-name", "'Bots'", "neither", "'Boots'"},
        {"a|'when': {'GestureLft': 1}", "unknown-name", "'GestureLft'", "neither", "GestureLeft"},
        {"a|'when': {'Tail wag': true}", "unknown-name", "'Tail wag'", "neither", "set 'avatar'"},
        {"a|'when': {'YOTS_Weight': true}", "unknown-name", "'YOTS_W", "neither", "name a toggle"},
        {"b; a|'when': {'b': 2}", "bad-test", "2", "either on or off", "true or false"},
        {"a|'when': {'AFK': {'above': 0.5}}", "bad-test", "{'above'", "on or off", "true or false"},
        {SLIDER "a|'when': {'r': 1}", "bad-test", "1", "a slider", "above"},
        {"a|'when': {'VelocityX': [1]}", "bad-test", "1", "a slider", "above"},
        {"a|'when': {'GestureLeft': [1, 2.5]}", "bad-test", "2.5", "whole number", "a list"},
        {"a|'when': {'GestureLeft': 'Fist'}", "bad-test", "'Fist'", "no test", "true, false"},
        {"a|'when': {'GestureLeft': []}", "bad-test", "[]", "no test", "true, false"},
        {SLIDER "a|'when': {'r': {'over': 0.5}}", "bad-test", "'over'", "no part", "above"},
        {SLIDER "a|'when': {'r': {'below': true}}", "bad-test", "'below'", "a number", "below"},
        {SLIDER "a|'when': {'r': {'below': 50}}", "bad-test", "50", "from 0 to 1", "0.5"},
        {"a|'when': {'VelocityX': {'above': 1e300}}", "bad-test", "1e300", "too large", "smaller"},
        {SLIDER "a|'when': {'r': {'above': 0, 'above': 0.5}}", "duplicate-key", "'above'", "twice",
         "two ranges"},
        {"AFK|'type': 'rule', 'when': {'AFK': true}", "condition-cycle", "{'AFK'", "AFK -> AFK",
         "call the toggle something else"},
        {"b|'parameterName': 'Boots_On'; a|'when': {'Boots_on': true}", "unknown-name",
         "'Boots_on'", "neither", "'Boots_On'"},
        {"b|'group': 'G'; a|'when': {'G': 1} # 'groups': [{'name': 'G', 'storage': 'bools'}]",
         "unknown-name", "'G'", "neither", "test its members"},
        {"a|'when': {'AFK': true, 'AFK': false}", "duplicate-key", "'AFK'", "twice", "remove"},
        {"a|'when': [{'AFK': true}, 3]", "bad-value", "3", "no tests", "write it like"},
        {"a|'type': 'rule'", "bad-value", "'rule'", "no 'when'", "add its condition"},
        {"a|'type': 'rule', 'when': {'AFK': true}, 'group': 'G'", "bad-value", "'G'", "is a rule",
         "remove this key"},
    };
    check_findings(cases, COUNT_OF(cases), SEVERITY_ERROR);
}

TEST(faulty_points_are_refused_where_they_stand)
{
    static const Finding cases[] = {
        {POINTS("[[0.5, 1], [0.25, 2]]"), "bad-points", "0.25", "out of order", "from 0 up to 1"},
        {POINTS("[[0.5, 1], [0.50, 2]]"), "bad-points", "0.50", "out of order", "of its own"},
        {POINTS("[[0, 1], [50, 2]]"), "bad-points", "50", "cannot be at 50", "0.5"},
        {POINTS("[[0, 1], [1]]"), "bad-points", "[1]", "a setting and a value", "write them like"},
        {POINTS("[]"), "bad-points", "[]", "from 1 to 256", "write them like"},
        {POINTS("[[0, 'big']]"), "bad-points", "'big'", "must be a number", "such as 50"},
        {POINTS("[[0, 1]], 'onValue': 7"), "bad-points", "7", "'onValue'", "as a point"},
        {"a|'objectToggles': [{'path': 'B', 'points': [[0, 0.5]]}]", "bad-points", "0.5",
         "on or off", "1 or 0"},
        {"a|'shaderToggles': [{'path': 'B', 'materialProperty': '_C', 'points': [[0, '#000000'], "
         "[1, 3]]}]",
         "bad-points", "3", "not a colour", "#RRGGBB"},
        {"a|'materialSwaps': [{'path': 'B', 'points': [[0, 4]]}]", "bad-points", "4", "a material",
         ".mat"},
    };
    check_findings(cases, COUNT_OF(cases), SEVERITY_ERROR);
}

TEST(a_doubtful_condition_is_a_warning)
{
    static const Finding cases[] = {
        {"a|'when': {'GestureLeft': 8}", "never-holds", "{'Gest", "'a' can never", "a list"},
        {SLIDER "a|'when': {'r': {'above': 1}}", "never-holds", "{'r'", "never", "a list"},
        {SLIDER "a|'when': {'r': {'above': 0.6, 'below': 0.4}}", "never-holds", "{'r'", "never",
         "a list"},
        {"m|'group': 'G'; n|'group': 'G'; a|'when': {'m': true, 'n': true}", "never-holds", "{'m'",
         "never", "a list"},
        {"m|'group': 'G'; n|'group': 'G'; a|'when': {'m': true, 'n': true} # 'groups': [{'name': "
         "'G', 'storage': 'bools'}]",
         "never-holds", "{'m'", "never", "a list"},
        {"b|'when': {'AFK': false}; a|'when': {'b': true, 'AFK': true}", "never-holds", "{'b'",
         "never", "a list"},
        {"b|'synced': false; a|'when': {'b': true}", "unsynced-condition", "'b'", "other players",
         "IsLocal"},
        {"b|'synced': false; a|'type': 'rule', 'when': {'b': true}", "unsynced-condition", "'b'",
         "other players", "sync that parameter"},
        {"a|'otherwise': 1", "bad-value", "1", "no effect", "add 'when'"},
    };
    check_findings(cases, COUNT_OF(cases), SEVERITY_WARNING);
    CHECK_TEXT(codes_of(plan_of("b|'synced': false; a|'when': {'b': true, 'IsLocal': true}")), "");
    CHECK_TEXT(codes_of(plan_of("b|'synced': false; a|'synced': false, 'when': {'b': true}")), "");
}

TEST(only_toggles_that_are_never_on_together_need_no_order)
{
    CHECK_TEXT(codes_of(plan_of("a{x}; b{x=50}|'when': {'a': false}")), "");
    CHECK_TEXT(codes_of(plan_of("a{x}; b{x=50}|'when': {'a': true}")), "conflict");
    CHECK_TEXT(codes_of(plan_of("a{x}; b{x=50}|'when': {'a': false}, 'otherwise': 0.5")),
               "conflict");
}

TEST(conditions_and_points_cost_no_layer_and_no_synced_bit)
{
    for (Strategy strategy = 0; strategy_names[strategy]; strategy++) {
        const char *ending = FORMAT(" # 'strategy': '%s'", strategy_names[strategy]);
        const Plan *plain = plan_of(FORMAT("a{x}; b{x}>a; r|'type': 'radial'%s", ending)),
                   *ruled = plan_of(FORMAT(
                       "a{x}|'when': [{'GestureLeft': [1, 3, 5]}, {'GestureRight': [2, 4]}]; "
                       "b{x}>a|'when': {'a': true, 'r': {'above': 0.5}}, 'otherwise': 0.5; "
                       "r|'type': 'radial', 'objectToggles': [{'path': 'O', 'points': [[0, 1], "
                       "[0.5, 0]]}, {'path': 'P', 'leaveWhenOff': true}]; "
                       "both{y}|'type': 'rule', 'when': {'a': true, 'b': true}%s",
                       ending));
        CHECK_TEXT(codes_of(ruled), "");
        CHECK(ruled->toggles.items[0].rule->relay);
        CHECK_EQUAL(ruled->synced_bits, 10);
        Player *with = player_for_plan(ruled), *without = player_for_plan(plain);
        CHECK_EQUAL(player_layer_count(with), player_layer_count(without));
        const char *list = "11400000/MonoBehaviour/parameters";
        CHECK(cJSON_Compare(at(player_file(with, "YOTS_Parameters.asset"), list),
                            at(player_file(without, "YOTS_Parameters.asset"), list), true));
    }
}

/* As Unity pays for it: a shared tree counts at each use. */
static size_t unfolded_size(const Motion *motion)
{
    size_t size = 1;
    for (size_t i = 0; i < motion->children.count; i++)
        size += unfolded_size(motion->children.items[i].motion);
    return size;
}

static double built_size(const Plan *plan)
{
    const Controller *fx = lower_fx(arena, plan, (Adaptation){0});
    size_t size = 0;
    CHECK(!diagnostics_have_errors(&plan->diagnostics));
    for (size_t i = 0; i < fx->layers.count; i++)
        size += unfolded_size(fx->layers.items[i].states.items[0].motion);
    return (double)size;
}

/* Each link tests the one before it and a switch of its own, and goes over it on one shape. */
static const Plan *chain_of(size_t count, const char *between_tests, const char *strategy)
{
    Buffer text = {.arena = arena};
    buffer_add(&text, "t0{x=1}");
    for (size_t i = 1; i <= count; i++)
        buffer_format(&text, "; s%zu; t%zu{x=%zu}>t%zu|'when': [{'t%zu': true%s's%zu': true}]", i,
                      i, i + 1, i - 1, i - 1, between_tests, i);
    return plan_of(FORMAT("%s # 'strategy': '%s'", buffer_text(&text), strategy));
}

TEST(a_chain_of_conditions_grows_with_its_length)
{
    static const char *const joints[] = {", ", "}, {"};
    for (Strategy strategy = 0; strategy_names[strategy]; strategy++) {
        const char *name = strategy_names[strategy];
        for (size_t i = 0; i < COUNT_OF(joints); i++) {
            double short_one = built_size(chain_of(20, joints[i], name)),
                   long_one = built_size(chain_of(80, joints[i], name));
            set_context("%s, \"%s\": %g and %g motions", name, joints[i], short_one, long_one);
            CHECK(short_one <= 20 * 60 && long_one <= 4.5 * short_one);
        }
        Player *player = player_for_plan(chain_of(20, ", ", name));
        CHECK_EQUAL(player_value(player, "Body", "blendShape.x"), 21);
        player_set(player, "/s3", 0);
        CHECK_EQUAL(player_value(player, "Body", "blendShape.x"), 3);
    }
}

TEST(a_contradiction_is_found_behind_a_long_chain)
{
    Buffer text = {.arena = arena};
    buffer_add(&text, "t0");
    for (size_t i = 1; i <= 400; i++)
        buffer_format(&text, "; t%zu|'when': {'t%zu': true}", i, i - 1);
    buffer_add(&text, "; a{x}|'when': {'t400': true, 'AFK': true}"
                      "; b{x=50}|'when': {'t400': true, 'AFK': false}"
                      "; c|'when': {'t400': true, 'GestureLeft': 8}");
    CHECK_TEXT(codes_of(plan_of(buffer_text(&text))), "sync-budget never-holds");
}

/* Each pair of switches is an alternative, which doubles the ways to fail. */
static const Plan *with_alternatives(size_t count)
{
    Buffer text = {.arena = arena};
    Strings pairs = {0};
    for (size_t i = 0; i < count; i++) {
        buffer_format(&text, "p%zu; q%zu; ", i, i);
        APPEND(arena, &pairs, FORMAT("{'p%zu': true, 'q%zu': true}", i, i));
    }
    return plan_of(FORMAT("%sHat|'when': [%s]", buffer_text(&text), text_join(arena, pairs, ", ")));
}

TEST(a_condition_past_the_limit_is_refused_by_name)
{
    CHECK_TEXT(codes_of(with_alternatives(10)), "");
    const Diagnostic *problem = problem_of(with_alternatives(100), "limit");
    CHECK_CONTAINS(problem->message, "\"Hat\" would need blend trees with more than 4096 leaves");
    CHECK_CONTAINS(problem->hint, "\"rule\"");
    CHECK_EQUAL(span_position(problem->span).line, 203);
    CHECK_CONTAINS(problem_of(with_alternatives(129), "limit")->message,
                   "\"Hat\" has more than 256 tests");
}

#define RELAYED "a|'when': [{'GestureLeft': [1, 3, 5]}, {'GestureRight': [2, 4]}]; "

TEST(no_toggle_may_take_the_parameter_of_a_relay)
{
    const Plan *plan = plan_of(RELAYED "b|'when': {'a': true}, 'parameterName': 'YOTS_When00/a'");
    CHECK_CONTAINS(problem_of(plan, "parameter-clash")->message, "YOTS_When00/a");
}

/* Such a toggle's setting is VRChat's value itself, which may lie outside 0 to 1. */
TEST(a_relay_passes_on_the_values_of_a_built_in_parameter)
{
    const Plan *plan = plan_of(
        "Speed{x}|'type': 'radial', 'parameterName': 'VelocityX', 'disableMenuEntry': true, "
        "'offThreshold': -2, 'onThreshold': 6, 'when': [{'GestureLeft': [1, 3, 5]}, "
        "{'GestureRight': [2, 4]}]; Back|'type': 'rule', 'when': {'Speed': {'below': -0.5}}");
    CHECK(plan->toggles.items[0].rule->relay);
    Player *player = player_for_plan(plan);
    for (int gesture = 0; gesture < 2; gesture++) {
        for (int speed = -2; speed <= 6; speed++) {
            player_set(player, "GestureLeft", gesture);
            player_set(player, "VelocityX", speed);
            CHECK_NEAR(player_value(player, "Body", "blendShape.x"), (gesture * speed + 2) * 12.5,
                       1e-3);
            CHECK_EQUAL(player_seen(player, "Back", "m_IsActive"), gesture * speed < 0);
        }
    }
}

TEST(points_move_shader_numbers_and_constraint_weights)
{
    Player *player = player_for_plan(
        plan_of("r|'type': 'radial', 'shaderToggles': [{'path': 'B', 'materialProperty': '_Glow', "
                "'points': [[0.25, 2], [0.75, -2]]}], 'parentConstraintWeights': [{'path': 'P', "
                "'points': [[0, 0], [0.5, 1], [1, 0]]}]"));
    static const double rows[][3] = {{0, 2, 0}, {0.375, 1, 0.75}, {0.5, 0, 1}, {1, -2, 0}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        player_set(player, "/r", rows[i][0]);
        CHECK_NEAR(player_value(player, "B", "material._Glow"), rows[i][1], 1e-6);
        CHECK_NEAR(player_value(player, "P", "m_Weight"), rows[i][2], 1e-6);
    }
}
