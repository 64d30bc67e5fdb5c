/* Groups whose members each keep a Bool. */
#include "animator/animator.h"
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
static void settle(const Plan *plan, double *values)
{
    const Layer *layer = &LAST(&animator_build(arena, plan)->layers);
    const char *const names[] = {"/a", "/b", "/c", "YOTS_Last/G", WEIGHT_PARAMETER, NULL};
    const LayerState *state = layer->states.items;
    for (size_t i = 0, steps = 0; i < state->transitions.count && steps < 10;) {
        const Transition *transition = &state->transitions.items[i++];
        bool holds = true;
        for (size_t j = 0; j < transition->conditions.count; j++) {
            Condition condition = transition->conditions.items[j];
            holds &= (values[text_index(names, condition.parameter)] > condition.threshold) ==
                     (condition.mode == WHEN_GREATER);
        }
        if (!holds)
            continue;
        state = &layer->states.items[transition->to];
        for (size_t j = 0; j < state->driven.count; j++)
            values[text_index(names, state->driven.items[j].parameter)] =
                state->driven.items[j].value;
        i = 0;
        CHECK_EQUAL(++steps < 10, true);
    }
}

TEST(drivers_and_settings_agree_on_every_three_presses)
{
    const Plan *plans[] = {plan_of(THREE BOOLS("")), plan_of(THREE BOOLS(", 'allowNone': false"))};
    for (size_t i = 0; i < 2 * 27; i++) {
        const Plan *plan = plans[i / 27];
        Settings settings = settings_default(arena, plan);
        double values[] = {settings[0], settings[1], settings[2], 0, 1};
        settle(plan, values);
        for (size_t press = 0, rest = i; press < 3; press++, rest /= 3) {
            values[rest % 3] = 1 - values[rest % 3];
            settings_set_toggle(plan, settings, rest % 3, values[rest % 3]);
            settle(plan, values);
            for (size_t j = 0; j < 3; j++)
                CHECK_EQUAL(values[j], settings[j]);
        }
    }
}
