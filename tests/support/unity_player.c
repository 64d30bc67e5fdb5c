/* A Player from the outside: loading, the order within a frame, and reading. */
#include "support/player_parts.h"

enum { MOST_SECONDS_TO_SETTLE = 60, QUIET_FRAMES = 2 };

static ReadFile *file_named(const Player *player, const char *path_or_guid)
{
    ReadFile *file = read_files_find(&player->files, path_or_guid);
    if (!file)
        FAIL("there is no file %s", path_or_guid);
    return file;
}

Player *player_for_files(ReadFiles files, const char *controller)
{
    Player *player = NEW(arena, Player);
    player->files = files;
    player->input_of = player->channel_of = player->motion_of = player->scene_of =
        (Map){.arena = arena};
    APPEND(arena, &player->references, NULL); /* the scene's */
    ReadObject object = read_file_object(file_named(player, controller), "9100000");
    CHECK_TEXT(object.fields->string, "AnimatorController");
    played_inputs_read(player, object.fields);
    played_layers_read(player, object);
    player_restart(player, FOR_WEARER);
    return player;
}

Player *player_for_folder(const char *folder, const char *controller)
{
    return player_for_files(read_files_in(folder), controller);
}

Player *player_for_text(const char *controller)
{
    ReadFiles files = {0};
    read_files_add(&files, "the controller", controller, NULL);
    return player_for_files(files, "the controller");
}

void player_restart(Player *player, Viewer viewer)
{
    player->viewer = viewer;
    player->has_started = false;
    player->is_stale = true;
    played_inputs_restart(player);
    for (size_t i = 0; i < player->layers.count; i++)
        played_layer_restart(&player->layers.items[i]);
}

const cJSON *player_file(Player *player, const char *path_or_guid)
{
    return read_file_objects(file_named(player, path_or_guid));
}

size_t player_layer_count(const Player *player)
{
    return player->layers.count;
}

void player_set(Player *player, const char *parameter, double value)
{
    played_input_set(played_input_named(player, parameter), value);
    player->is_stale = true;
}

/* Behaviours come last, so every layer of a frame reads the same parameters. */
void player_step(Player *player, double seconds)
{
    if (!player->has_started)
        played_channels_take_scene(player);
    player->has_started = true;
    player->is_stale = player->is_busy = false;
    player->entered.count = 0;
    for (size_t i = 0; i < player->layers.count; i++)
        played_layer_advance(player, &player->layers.items[i], seconds);
    played_layers_blend(player);
    for (size_t i = 0; i < player->entered.count; i++)
        played_behaviours_run(player, player->entered.items[i]);
}

void player_settle(Player *player)
{
    for (int frame = 0, quiet = 0; quiet < QUIET_FRAMES; frame++) {
        if (frame * PLAYER_FRAME > MOST_SECONDS_TO_SETTLE)
            FAIL("the controller never comes to rest");
        player_step(player, PLAYER_FRAME);
        quiet = player->is_busy ? 0 : quiet + 1;
    }
}

static void catch_up(Player *player)
{
    if (player->is_stale)
        player_settle(player);
}

void player_press(Player *player, const char *parameter, double value)
{
    catch_up(player);
    player_set(player, parameter, value);
    player_settle(player);
    player_set(player, parameter, 0);
    player_settle(player);
}

double player_parameter(const Player *player, const char *parameter)
{
    return played_input_named(player, parameter)->value;
}

/* NULL if no clip animates it. */
static const Channel *played_channel(Player *player, const char *path, const char *attribute)
{
    catch_up(player);
    const Channel *channel = played_channel_find(player, path, attribute);
    if (channel && isnan(channel->value.at[0]))
        FAIL("it is not known what Unity makes of %s of %s", attribute, path);
    return channel;
}

const char *player_reference(Player *player, const char *path, const char *attribute)
{
    const Channel *channel = played_channel(player, path, attribute);
    if (channel && channel->kind != PLAYED_REFERENCE)
        FAIL("%s of %s is no reference", attribute, path);
    return channel ? player->references.items[(size_t)channel->value.at[0]] : NULL;
}

double player_value(Player *player, const char *path, const char *attribute)
{
    const Channel *channel = played_channel(player, path, attribute);
    if (channel && channel->kind == PLAYED_NUMBER)
        return channel->value.at[0];
    const char *reference = player_reference(player, path, attribute);
    return reference ? reference[0] - '0' : played_scene_number(player, path, attribute);
}

double player_seen(Player *player, const char *path, const char *attribute)
{
    const Channel *channel = played_channel(player, path, attribute);
    if (!channel || !channel->is_written)
        return NAN;
    double value = player_value(player, path, attribute);
    if (text_equal(channel->attribute, "m_IsActive") || text_equal(channel->attribute, "m_Enabled"))
        return value > 0;
    return text_starts_with(attribute, "blendShape.") ? fmin(100, fmax(0, value)) : value;
}

Quat player_rotation(Player *player, const char *path)
{
    const Channel *channel = played_channel(player, path, "rotation");
    Value turn = channel ? channel->value : played_scene_rotation(player, path);
    return (Quat){{turn.at[0], turn.at[1], turn.at[2], turn.at[3]}};
}
