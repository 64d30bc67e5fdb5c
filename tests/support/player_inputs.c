/* A player's parameters. */
#include "support/player_parts.h"

static Input *add_input(Player *player, const char *name, InputType type)
{
    if (map_claim(&player->input_of, name, player->inputs.count) != player->inputs.count)
        FAIL("there are two parameters named %s", name);
    Input *input = NEW(arena, Input);
    *input = (Input){name, type};
    APPEND(arena, &player->inputs, input);
    return input;
}

void played_inputs_read(Player *player, const cJSON *controller)
{
    const cJSON *item;
    cJSON_ArrayForEach (item, any_field(controller, "m_AnimatorParameters")) {
        InputType type = (InputType)number_field(item, "m_Type", 0);
        if (type != INPUT_FLOAT && type != INPUT_INT && type != INPUT_BOOL && type != INPUT_TRIGGER)
            FAIL("%s has the unknown type %d", text_field(item, "m_Name"), (int)type);
        const char *key = type == INPUT_FLOAT ? "m_DefaultFloat"
                          : type == INPUT_INT ? "m_DefaultInt"
                                              : "m_DefaultBool";
        add_input(player, text_field(item, "m_Name"), type)->usual = number_field(item, key, 0);
    }
}

void player_use_parameters(Player *player, const char *path_or_guid)
{
    static const InputType types[] = {INPUT_INT, INPUT_FLOAT, INPUT_BOOL};
    const cJSON *item;
    cJSON_ArrayForEach (
        item, at(player_file(player, path_or_guid), "11400000/MonoBehaviour/parameters")) {
        const char *name = text_field(item, "name");
        size_t type = (size_t)number_field(item, "valueType", 0);
        if (type >= COUNT_OF(types))
            FAIL("%s has the unknown valueType %zu", name, type);
        if (!*name)
            continue;
        Input *input = map_get(&player->input_of, name) == NONE
                           ? add_input(player, name, types[type])
                           : played_input_named(player, name);
        input->menu_type = types[type];
        input->is_synced = number_field(item, "networkSynced", 1) != 0;
        input->usual = number_field(item, "defaultValue", 0);
    }
    player_restart(player, player->viewer);
}

void played_inputs_restart(Player *player)
{
    for (size_t i = 0; i < player->inputs.count; i++) {
        Input *input = player->inputs.items[i];
        input->is_animated = false;
        played_input_set(input, text_equal(input->name, "IsLocal") ? player->viewer == FOR_WEARER
                                                                   : input->usual);
    }
}

Input *played_input_named(const Player *player, const char *name)
{
    size_t index = map_get(&player->input_of, name);
    if (index == NONE)
        FAIL("the controller has no parameter %s", name);
    return player->inputs.items[index];
}

Input *played_float_named(const Player *player, const char *name)
{
    Input *input = played_input_named(player, name);
    if (input->type != INPUT_FLOAT)
        FAIL("%s is used where only a Float works", name);
    return input;
}

static double as_type(InputType type, double value)
{
    return type == INPUT_FLOAT ? (float)value : type == INPUT_INT ? round(value) : value != 0;
}

void played_input_set(Input *input, double value)
{
    if (input->menu_type)
        value = as_type(input->menu_type, value);
    if (input->is_synced)
        value =
            input->menu_type == INPUT_FLOAT ? fmin(1, fmax(-1, value)) : fmin(255, fmax(0, value));
    input->given = as_type(input->type, value);
    if (!input->is_animated)
        input->value = input->given;
}
