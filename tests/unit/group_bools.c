/* Groups whose members each keep a Bool. */
#include "lower/lower.h"
#include "plan/checks/group_storage.h"
#include "plan/evaluate.h"
#include "plan/settings.h"
#include "support/project.h"
#include "support/unity_player.h"

#define MEMBER "|'group': 'G'"
#define THREE "a{x=10:20}" MEMBER "; b{x=10:30}" MEMBER "; c{x=10:40}" MEMBER
#define BOOLS(more) " # 'groups': [{'name': 'G', 'storage': 'bools'" more "}]"

TEST(bools_cost_a_bit_each_and_the_later_is_on_top)
{
    const Plan *plan = plan_of(THREE BOOLS(""));
    CHECK_TEXT(codes_of(plan), "");
    CHECK_EQUAL(plan->synced_bits, 3);
    Player *player = player_for_plan(plan);
    CHECK_EQUAL(player_value(player, "Body", "blendShape.x"), 10);
    player_set(player, "/a", 1);
    player_set(player, "/b", 1);
    CHECK_EQUAL(player_value(player, "Body", "blendShape.x"), 30);
}

TEST(bools_are_one_node_and_rivals_in_a_preset)
{
    CHECK_TEXT(codes_of(plan_of(THREE "; d{x}>b" BOOLS(""))), "");
    CHECK_TEXT(codes_of(plan_of(THREE "; d{x}" BOOLS(""))), "conflict");
    CHECK_TEXT(codes_of(plan_of(
                   THREE BOOLS("") ", 'presets': [{'name': 'P', 'values': {'a': 1, 'c': 1}}]")),
               "preset-clash");
}

/* Follows the last layer until it rests. `values` has the three members, then the memory. */
static void settle(const Plan *plan, double *values, bool is_wearer)
{
    const Controller *fx = lower_fx(arena, plan, (Adaptation){0});
    const Layer *layer = &LAST(&fx->layers);
    const char *const names[] = {"/a", "/b", "/c", "YOTS_Last:/a", WEIGHT_PARAMETER, NULL};
    const State *state = layer->states.items;
    for (size_t i = 0, steps = 0; i < state->transitions.count && steps < 10;) {
        const Transition *transition = &state->transitions.items[i++];
        bool holds = true;
        for (size_t j = 0; j < transition->conditions.count; j++) {
            Condition condition = transition->conditions.items[j];
            holds &= (values[text_index(names, fx->parameters.items[condition.parameter].name)] >
                      condition.threshold) == (condition.mode == WHEN_GREATER);
        }
        if (!holds)
            continue;
        state = &layer->states.items[transition->state];
        for (size_t j = 0; is_wearer && j < state->actions.count; j++)
            values[text_index(names, fx->parameters.items[state->actions.items[j].target].name)] =
                state->actions.items[j].value;
        i = 0;
        CHECK_EQUAL(++steps < 10, true);
    }
}

TEST(drivers_and_settings_agree_on_every_three_presses)
{
    const Plan *plans[] = {plan_of(THREE BOOLS("")), plan_of(THREE BOOLS(", 'allowNone': false"))};
    for (size_t i = 0; i < (size_t)2 * 27; i++) {
        const Plan *plan = plans[i / 27];
        Settings settings = settings_default(arena, plan);
        double values[] = {settings[0], settings[1], settings[2], 0, 1};
        settle(plan, values, true);
        for (size_t press = 0, rest = i; press < 3; press++, rest /= 3) {
            values[rest % 3] = 1 - values[rest % 3];
            settings_set_toggle(plan, settings, rest % 3, values[rest % 3]);
            settle(plan, values, true);
            for (size_t j = 0; j < 3; j++)
                CHECK_EQUAL(values[j], settings[j]);
        }
    }
}

TEST(any_saved_state_settles_and_other_players_rest)
{
    for (size_t i = 0; i < 16; i++) {
        bool allows_none = i < 8;
        const Plan *plan =
            plan_of(allows_none ? THREE BOOLS("") : THREE BOOLS(", 'allowNone': false"));
        bool a = i & 1, b = i & 2, c = i & 4;
        double values[] = {a, b, c, 0, 1};
        set_context("%zu", i);
        settle(plan, values, false);
        settle(plan, values, true);
        CHECK_EQUAL(values[0], !b && !c && (a || !allows_none));
        CHECK_EQUAL(values[1], b && !c);
        CHECK_EQUAL(values[2], c);
    }
}

TEST(eval_agrees_with_the_trees_while_several_are_on)
{
    static const char *const names[] = {"/low", "/a", "/b", "/c"}, *const strategies[] = {"layered",
                                                                                          "flat"};
    for (size_t i = 0; i < COUNT_OF(strategies); i++) {
        const Plan *plan =
            plan_of(FORMAT("low{x=10:15}; a{x=10:20}>low" MEMBER "; b{x=10:30}" MEMBER
                           "; c{x=10:40}" MEMBER BOOLS("") ", 'strategy': '%s'",
                           strategies[i]));
        Player *player = player_for_plan(plan);
        size_t shared = 0;
        while (!binding_is_shape(plan->properties.items[shared].binding))
            shared++;
        for (size_t on = 0; on < 16; on++) {
            player_restart(player, FOR_OTHERS); /* for whom no driver runs */
            double values[4], wanted = on & 8 ? 40 : on & 4 ? 30 : on & 2 ? 20 : on ? 15 : 10;
            for (size_t j = 0; j < 4; j++)
                player_set(player, names[j], values[j] = (double)(on >> j & 1));
            CHECK_EQUAL(player_value(player, "Body", "blendShape.x"), wanted);
            CHECK_EQUAL(evaluate_property(plan, values, shared).value, wanted);
        }
    }
}

TEST(keys_that_need_an_int_are_located)
{
    const Plan *plan = plan_of("a" MEMBER ", 'groupValue': 2" BOOLS(", 'parameterName': 'P'"));
    CHECK_TEXT(codes_of(plan), "group-value parameter-mismatch");
    CHECK_CONTAINS(problem_of(plan, "group-value")->hint, "\"storage\" to \"int\"");
}

TEST(groups_of_one_name_in_two_builds_remember_apart)
{
    CHECK(!text_equal(plan_of("a" MEMBER BOOLS(""))->bool_groups.items[0]->memory,
                      plan_of("b" MEMBER BOOLS(""))->bool_groups.items[0]->memory));
}

static const char *codes_for(size_t members, const char *groups)
{
    Strings toggles = {0};
    for (size_t i = 0; i < members; i++)
        APPEND(arena, &toggles, FORMAT("t%zu" MEMBER, i));
    Inputs inputs = inputs_of(config(FORMAT("%s%s", text_join(arena, toggles, "; "), groups)));
    Plan *plan = plan_compile(arena, &inputs);
    group_storage_note_cheaper(plan);
    return codes_of(plan);
}

TEST(check_notes_the_cheaper_storage)
{
    CHECK_TEXT(codes_for(7, ""), "group-storage");
    CHECK_TEXT(codes_for(7, " # 'groups': [{'name': 'G', 'storage': 'int'}]"), "");
    CHECK_TEXT(codes_for(8, ""), "");
    CHECK_TEXT(codes_for(8, BOOLS("")), "");
    CHECK_TEXT(codes_for(9, BOOLS("")), "group-storage");
    CHECK_CONTAINS(codes_for(256, BOOLS("")), "limit");
    put_file("a.json", config(THREE));
    CHECK_CONTAINS(run("yots-tui check a.json").err, "would cost 3 as Bools, with one more layer");
}

TEST(a_rebuild_warns_once_of_another_storage)
{
    put_file("int.json", config(THREE));
    put_file("bools.json", config("a" MEMBER ", 'parameterName': 'A'" BOOLS("")));
    const char *to_int = "cp int.json a.json && yots-tui build a.json -o out",
               *to_bools = "cp bools.json a.json && yots-tui build a.json -o out";
    CHECK_TEXT(run("%s", to_int).err, "");
    CHECK_CONTAINS(run("%s", to_bools).err, "\"G\" goes from an Int to Bools");
    CHECK_TEXT(run("%s", to_bools).err, "");
    CHECK_CONTAINS(run("%s", to_int).err, "\"G\" goes from Bools to an Int");
    CHECK_TEXT(run("%s", to_int).err, "");
    run("yots-tui build bools.json -o a.unitypackage");
    CHECK_CONTAINS(run("yots-tui build int.json -o a.unitypackage").err, "from Bools to an Int");
}

TEST(the_layers_diagram_shows_the_drivers)
{
    put_file("a.json", config(THREE BOOLS("")));
    CHECK_CONTAINS(run("yots-tui graph a.json --view layers").out, "G b\\nsets 4");
}
