#include "plan/menu.h"
#include "support/configs.h"

/* Shorthand for `count` numbered toggles. */
static const char *many(size_t count, const char *name, const char *rest)
{
    Buffer all = {.arena = arena};
    for (size_t i = 0; i < count; i++)
        buffer_format(&all, "%s%zu%s;", name, i, rest);
    return buffer_text(&all);
}

TEST(fifty_writers_are_one_conflict)
{
    const Plan *plan = plan_of(many(50, "t", "{x,y}"));
    CHECK_TEXT(codes_of(plan), "conflict");
    CHECK_EQUAL(problem_of(plan, "conflict")->toggles.count, 50);
    CHECK_CONTAINS(problem_of(plan, "conflict")->message,
                   "and 44 more all animate Body/x and 1 more");
}

TEST(a_conflict_names_only_the_unordered)
{
    const Plan *plan = plan_of("v{x}; a{x}>v; b{x}>v");
    CHECK_TEXT(names_of(plan, problem_of(plan, "conflict")->toggles), "a b");
}

TEST(an_order_by_depth_alone_is_a_warning)
{
    CHECK_TEXT(codes_of(plan_of("v{y}; a{x}>v; p{y}>v; b{x}>p")), "accidental-order");
    CHECK_TEXT(codes_of(plan_of("a{x,y}; m{y}>a; b{x}>m")), "");
}

TEST(sharers_of_a_parameter_cannot_share_a_property)
{
    CHECK_CONTAINS(
        problem_of(plan_of("a{x}|'parameterName': 'P'; b{x}|'parameterName': 'P'"), "conflict")
            ->hint,
        "share a parameter");
    CHECK_CONTAINS(
        problem_of(plan_of("a>b|'parameterName': 'P'; b|'parameterName': 'P'"), "cycle")->message,
        "a -> b = a");
}

TEST(a_cycle_is_not_also_a_conflict)
{
    CHECK_TEXT(codes_of(plan_of("a{x}>b; b{x}>a")), "cycle");
}

TEST(every_problem_is_found_in_one_pass)
{
    const Plan *plan = plan_of("Hair{x}; Hat{x}>Hiar; c>c; d|'svaed': true");
    CHECK_TEXT(codes_of(plan), "conflict unknown-dependency cycle unknown-key");
    CHECK_TEXT(problem_of(plan, "unknown-dependency")->hint, "did you mean \"Hair\"?");
    CHECK_TEXT(names_of(plan, problem_of(plan, "unknown-key")->toggles), "d");
}

static const Plan *two_hats_and_a_pin_on(const char *name)
{
    return plan_of_json(
        quoted(FORMAT("{'toggles': [{'name': 'Hat', 'menuPath': '/A'}, {'name': 'Hat', 'menuPath': "
                      "'B/'}, {'name': 'Pin', 'dependencies': ['%s']}]}",
                      name)));
}

TEST(a_repeated_name_means_the_first_unless_a_menu_picks)
{
    const Plan *plain = two_hats_and_a_pin_on("Hat"), *picked = two_hats_and_a_pin_on("/B/Hat");
    problem_of(plain, "ambiguous-dependency");
    CHECK_EQUAL(plain->dependencies.items[0].on, 0);
    CHECK(!diagnostics_find(&picked->diagnostics, "ambiguous-dependency"));
    CHECK_EQUAL(picked->dependencies.items[0].on, 1);
    CHECK_TEXT(picked->parameters.items[1].name, "B/Hat");
}

TEST(files_merge_in_order_and_share_their_sets)
{
    Inputs inputs = inputs_of(quoted("{'objectSets': [{'name': 'All', 'objects': ['A', 'B']}], "
                                     "'toggleSpecs': [{'name': 'a'}]}"));
    const char *second =
        config("b>a|'blendShapes': [{'sets': ['All'], 'path': 'C', 'blendShapes': ['x', 'y']}]");
    APPEND(arena, &inputs.sources, source_create(arena, "more.json", text_bytes(second)));
    const Plan *plan = plan_compile(arena, &inputs);
    CHECK(!diagnostics_have_errors(&plan->diagnostics));
    CHECK_EQUAL(plan->layer_count, 2);
    CHECK_EQUAL(plan->toggles.items[1].write_count, 1 + 3 * 2);
}

TEST(entries_that_name_nothing_are_errors)
{
    CHECK_TEXT(codes_of(plan_of("a|'blendShapes': [{'path': 'Body'}, {'blendShape': 'x'}, {'sets': "
                                "['Al'], 'blendShape': 'x'}]")),
               "bad-value bad-value unknown-set");
}

TEST(a_property_written_twice_by_one_toggle_keeps_the_last)
{
    const Plan *plan = plan_of("a{x=10,x=20}");
    CHECK_TEXT(codes_of(plan), "duplicate-property");
    CHECK_EQUAL(LAST(&plan->writes).on, 20);
}

TEST(a_full_menu_keeps_seven_and_a_more)
{
    CHECK_EQUAL(menu_build(arena, plan_of(many(8, "t", ""))).count, 1);
    Menu menu = menu_build(arena, plan_of(many(16, "t", "")));
    CHECK_EQUAL(menu.count, 3);
    CHECK_TEXT(menu.items[0]->controls.items[7].name, "More");
    CHECK_TEXT(menu.items[1]->controls.items[0].parameter, "/t7");
    CHECK_EQUAL(menu.items[1]->controls.items[7].submenu->index, 2);
    CHECK_EQUAL(menu.items[2]->controls.count, 2);
}

TEST(bits_are_counted_and_overspending_is_itemised)
{
    CHECK_EQUAL(plan_of("a; b|'type': 'radial'; c|'synced': false; Voice|'type': 'radial', "
                        "'disableMenuEntry': true")
                    ->synced_bits,
                9);
    CHECK_TEXT(codes_of(plan_of(many(32, "r", "|'type': 'radial'"))), "");
    const Plan *plan = plan_of(FORMAT("%s a", many(32, "r", "|'type': 'radial'")));
    CHECK_CONTAINS(problem_of(plan, "sync-budget")->message,
                   "257 synced bits are more than VRChat's 256: 8 bits each go to /r0,");
}

TEST(a_very_long_chain_needs_no_stack)
{
    Buffer chain = {.arena = arena};
    buffer_add(&chain, "{'toggles': [{'name': 't0'}");
    for (size_t i = 1; i < 100000; i++)
        buffer_format(&chain, ",{'name': 't%zu', 'dependencies': ['t%zu']}", i, i - 1);
    buffer_add(&chain, "]}");
    CHECK_EQUAL(plan_of_json(quoted(buffer_text(&chain)))->layer_count, 100000);
}

TEST(reach_equals_the_transitive_closure)
{
    enum { NODES = 14 };
    for (uint64_t seed = 0; seed < 200; seed++) {
        seed_random(seed);
        bool reaches[NODES][NODES] = {{false}};
        Edges edges = {0}, questions = {0};
        for (size_t i = random_below(24); i > 0; i--) {
            APPEND(arena, &edges, (Edge){random_below(NODES), random_below(NODES)});
            reaches[LAST(&edges).from][LAST(&edges).to] = true;
        }
        for (size_t via = 0; via < NODES; via++)
            for (size_t i = 0; i < (size_t)NODES * NODES; i++)
                reaches[i / NODES][i % NODES] |= reaches[i / NODES][via] && reaches[via][i % NODES];
        for (size_t i = 0; i < (size_t)NODES * NODES; i++)
            APPEND(arena, &questions, (Edge){i / NODES, i % NODES});
        Digraph graph = digraph_build(arena, NODES, edges);
        const bool *answers = digraph_reaches(arena, &graph, questions);
        CHECK(memcmp(answers, reaches, sizeof reaches) == 0);
    }
}
