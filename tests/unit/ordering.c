/* Automatic ordering and `fix`. */
#include "change/fix.h"
#include "lower/lower.h"
#include "plan/explain.h"
#include "plan/order/levels.h"
#include "support/configs.h"
#include "support/random_config.h"
#include "support/unity_player.h"

#define ANY "|'orderAgnosticDependencies': ['*']"

enum { MOST_NODES = 40 };

typedef struct {
    size_t count;
    bool needs[MOST_NODES][MOST_NODES], rivals[MOST_NODES][MOST_NODES]; /* only lower nodes */
} Puzzle;

static Puzzle random_puzzle(size_t count, size_t needs_in_100, size_t rivals_in_100)
{
    Puzzle puzzle = {.count = count};
    for (size_t a = 0; a < count; a++) {
        for (size_t b = 0; b < a; b++) {
            puzzle.needs[a][b] = random_below(100) < needs_in_100;
            puzzle.rivals[a][b] = random_below(100) < rivals_in_100;
        }
    }
    return puzzle;
}

/* Each pair of rivals shares a shape, and one of them leaves the order open. */
static const char *puzzle_config(const Puzzle *puzzle)
{
    Buffer out = {.arena = arena};
    for (size_t a = puzzle->count; a-- > 0;) {
        Strings shapes = {0}, needs = {0}, rivals = {0};
        for (size_t b = 0; b < puzzle->count; b++) {
            if (puzzle->rivals[a][b] || puzzle->rivals[b][a])
                APPEND(arena, &shapes, FORMAT("s%zu_%zu", LESSER(a, b), GREATER(a, b)));
            if (puzzle->rivals[a][b])
                APPEND(arena, &rivals, FORMAT("'t%zu'", b));
            if (puzzle->needs[a][b])
                APPEND(arena, &needs, FORMAT("t%zu", b));
        }
        buffer_format(&out, "t%zu{%s}>%s|'orderAgnosticDependencies': [%s];", a,
                      text_join(arena, shapes, ","), text_join(arena, needs, ","),
                      text_join(arena, rivals, ", "));
    }
    return config(buffer_text(&out));
}

static bool brute_force_fits(const Puzzle *puzzle, size_t *level, size_t node, size_t count)
{
    if (node == puzzle->count)
        return true;
    for (level[node] = 0; level[node] < count; level[node]++) {
        bool allowed = true;
        for (size_t other = 0; other < node; other++)
            allowed &= !(puzzle->needs[node][other] && level[other] >= level[node]) &&
                       !(puzzle->rivals[node][other] && level[other] == level[node]);
        if (allowed && brute_force_fits(puzzle, level, node + 1, count))
            return true;
    }
    return false;
}

static const Plan *fixed(const Plan *plan, bool prune)
{
    Change change = change_begin(arena, plan);
    Fix fix;
    CHECK_SUCCEEDS(fix_order(&change, prune, &fix));
    return plan_of_json(text_after(&change));
}

static const char *text_of(const Plan *plan)
{
    return plan->files.items[0].origin.source->text.data;
}

static void check_against_brute_force(void)
{
    Puzzle puzzle = random_puzzle(2 + random_below(8), random_below(30), 10 + random_below(60));
    size_t level[MOST_NODES], fewest = 1;
    while (!brute_force_fits(&puzzle, level, 0, fewest))
        fewest++;
    char *json = text_copy(arena, puzzle_config(&puzzle));
    const Plan *plan = plan_of_json(json);
    CHECK(!diagnostics_have_errors(&plan->diagnostics) && plan->order_is_minimal);
    CHECK_EQUAL(plan->layer_count, fewest);
    for (char *key = json; (key = strstr(key, "orderAgnostic"));)
        *key = 'X';
    CHECK_EQUAL(fixed(plan_of_json(json), false)->layer_count, fewest);
}

TEST(automatic_order_and_fix_equal_brute_force)
{
    for_each_seed(2000, check_against_brute_force);
}

static void check_twenty(void)
{
    Puzzle puzzle = random_puzzle(20, random_below(3) * 3, 10 + random_below(85));
    const Plan *plan = plan_of_json(puzzle_config(&puzzle));
    CHECK(!diagnostics_have_errors(&plan->diagnostics) && plan->order_is_minimal);
}

TEST(tangles_of_twenty_are_proven)
{
    for_each_seed(150, check_twenty);
}

TEST(a_large_tangle_is_ordered_and_does_not_claim_too_much)
{
    Buffer ring = {.arena = arena};
    for (int i = 0; i < 101; i++)
        buffer_format(&ring, "t%d{s%d,s%d}" ANY ";", i, i, (i + 1) % 101);
    const Plan *plan = plan_of(buffer_text(&ring));
    CHECK_TEXT(codes_of(plan), "");
    CHECK_EQUAL(plan->layer_count, 3);
    CHECK_CONTAINS(explain_layers(arena, plan), "not proven minimal");
}

TEST(only_those_who_ask_are_ordered)
{
    CHECK_TEXT(codes_of(plan_of("a{x}; b{x}" ANY)), "");
    CHECK_TEXT(names_of(plan_of("a{x}; b{x}; c{x}" ANY),
                        problem_of(plan_of("a{x}; b{x}; c{x}" ANY), "conflict")->toggles),
               "a b");
    CHECK_EQUAL(plan_of("a{x}; b{y}|'orderAgnosticDependencies': ['a']")->layer_count, 1);
    CHECK_TEXT(codes_of(plan_of("a|'orderAgnosticDependencies': ['b']")), "unknown-dependency");
}

TEST(the_winner_is_named_where_it_matters)
{
    CHECK_TEXT(problem_of(plan_of("a{x=40}; b{x}" ANY), "auto-order")->message,
               "\"b\" wins over \"a\": with both on, Body/x is 100, not 40");
    CHECK_TEXT(codes_of(plan_of("a{x=40}; b{x}>a" ANY)), "");
}

static void check_fix(void)
{
    RandomConfig config = random_config();
    bool prune = random_below(2);
    const Plan *after = fixed(plan_of_json(random_config_json(&config, false, "")), prune);
    CHECK(!diagnostics_have_errors(&after->diagnostics) &&
          !diagnostics_find(&after->diagnostics, "accidental-order"));
    CHECK_TEXT(text_of(fixed(after, prune)), text_of(after));

    const Plan *pruned = fixed(after, true);
    for (size_t i = 0; i < pruned->diagnostics.all.count; i++) /* of its values and names */
        CHECK_CONTAINS("shape-range impossible-path near-twin",
                       pruned->diagnostics.all.items[i]->code);
    CHECK(pruned->layer_count <= after->layer_count);
    for (size_t i = 0; i < after->stacks.count; i++)
        CHECK_TEXT(names_of(pruned, pruned->stacks.items[i].writers),
                   names_of(after, after->stacks.items[i].writers));
}

TEST(fix_leaves_no_conflict_and_pruning_keeps_every_order)
{
    for_each_seed(2000, check_fix);
}

TEST(fix_drops_trailing_commas_wherever_they_are)
{
    CHECK_TEXT(
        text_of(fixed(plan_of_json(quoted("{'toggles': [{'name': 'a', 'meshToggles': ['m',],}, "
                                          "{'name': 'b', 'meshToggles': ['m'],},],}")),
                      false)),
        quoted("{'toggles': [{'name': 'a', 'meshToggles': ['m']}, {'name': 'b', 'meshToggles': "
               "['m'], 'dependencies': ['a']}]}"));
}

static const char *chains(size_t count, size_t length)
{
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < count * length; i++)
        buffer_format(&out, "t%zu{s%zu}%s|'synced': false;", i, i / length,
                      i % length ? FORMAT(">t%zu", i - 1) : "");
    return buffer_text(&out);
}

TEST(flat_is_one_layer_and_grows_linearly)
{
    CHECK_EQUAL(player_layer_count(player_for_plan(plan_of(chains(1, 300)))), 300);
    const Plan *flat = plan_of(FORMAT("%s # 'strategy': 'flat'", chains(1, 300)));
    CHECK_EQUAL(player_layer_count(player_for_plan(flat)), 1);
    CHECK_EQUAL(blend_tree_count(flat), 1 + 300 + 300);
    CHECK_TEXT(codes_of(flat), "deep-nesting");
    CHECK_TEXT(codes_of(plan_of(FORMAT("%s # 'strategy': 'flat'", chains(1, 15)))), "");
    CHECK_TEXT(explain_layer_summary(arena, plan_of(chains(1000, 3))), "3 layers (1 flat)");
}

TEST(the_longest_chain_is_named)
{
    CHECK_CONTAINS(explain_layers(arena, plan_of("p{y}; q{y}>p; c{x}>b,p; a{x}; b{x}>a")),
                   ": a < b < c.");
}
