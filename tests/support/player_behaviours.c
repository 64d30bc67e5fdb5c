/* VRChat's scripts on a state, which run when it is entered. The controller is taken to be FX. */
#include "support/player_parts.h"

enum { DRIVE_SET, DRIVE_ADD, DRIVE_RANDOM, DRIVE_COPY };
enum { PLAYABLE_FX = 1 };

static double copied_value(const Player *player, const cJSON *entry)
{
    double value = played_input_named(player, text_field(entry, "source"))->value;
    if (!flag_field(entry, "convertRange"))
        return value;
    double from = number_field(entry, "sourceMin", 0), to = number_field(entry, "destMin", 0);
    double share = (value - from) / (number_field(entry, "sourceMax", 0) - from);
    if (!(share >= 0 && share <= 1))
        FAIL("a driver converts %g, which is outside its range", value);
    return to + share * (number_field(entry, "destMax", 0) - to);
}

static void run_driver(Player *player, const cJSON *driver)
{
    if (flag_field(driver, "localOnly") && player->viewer != FOR_WEARER)
        return;
    const cJSON *entry;
    cJSON_ArrayForEach (entry, any_field(driver, "parameters")) {
        Input *input = played_input_named(player, text_field(entry, "name"));
        double type = number_field(entry, "type", DRIVE_SET), before = input->given;
        if (type == DRIVE_SET)
            played_input_set(input, number_field(entry, "value", 0));
        else if (type == DRIVE_ADD)
            played_input_set(input, before + number_field(entry, "value", 0));
        else if (type == DRIVE_COPY)
            played_input_set(input, copied_value(player, entry));
        else
            FAIL("a driver of %s is random, or of an unknown type", input->name);
        player->is_busy |= input->given != before;
    }
}

static void run_layer_control(Player *player, const cJSON *control)
{
    size_t index = (size_t)number_field(control, "layer", 0);
    if (number_field(control, "playable", 0) != PLAYABLE_FX || index == 0)
        return;
    if (index >= player->layers.count)
        FAIL("a layer control names layer %zu, which does not exist", index);
    PlayedLayer *layer = &player->layers.items[index];
    layer->goal_weight = number_field(control, "goalWeight", 0);
    layer->seconds_to_goal = number_field(control, "blendDuration", 0);
    player->is_busy |= layer->goal_weight != layer->weight;
}

static void run_playable_control(Player *player, const cJSON *control)
{
    (void)player;
    if (number_field(control, "layer", 0) == PLAYABLE_FX)
        FAIL("a state changes the weight of the whole controller");
}

static void run_behaviour(Player *player, const Node *state, const cJSON *behaviour)
{
    static const struct {
        const char *id;
        void (*run)(Player *, const cJSON *); /* NULL if it changes nothing that is animated */
    } scripts[] = {
        {"-706344726", run_driver},
        {"-1936262289", run_layer_control},
        {"1852460640", run_playable_control},
        {"-646210727", NULL}, /* tracking control */
        {"1859411423", NULL}, /* audio */
    };
    const cJSON *script = any_field(behaviour, "m_Script");
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        if (!text_equal(text_field(script, "fileID"), scripts[i].id) ||
            !text_equal(text_field(script, "guid"), "67cc4cb7839cd3741b63733d5adf0442"))
            continue;
        if (scripts[i].run)
            scripts[i].run(player, behaviour);
        return;
    }
    FAIL("the state %s has the unknown script %s", state->name, text_field(script, "fileID"));
}

void played_behaviours_run(Player *player, const Node *state)
{
    for (size_t i = 0; i < state->behaviours.count; i++)
        run_behaviour(player, state, state->behaviours.items[i]);
}
