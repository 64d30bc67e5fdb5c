/* What a player's clips animate, and what the scene holds there. */
#include "support/player_parts.h"

static const char *key_of(const char *path, const char *attribute)
{
    return FORMAT("%s\n%s", path, attribute);
}

size_t played_channel_claim(Player *player, Channel wanted)
{
    const char *short_key = key_of(wanted.path, wanted.attribute);
    size_t index = map_claim(&player->channel_of, FORMAT("%s@%s", short_key, wanted.component),
                             player->channels.count);
    if (index == player->channels.count) {
        APPEND(arena, &player->channels, wanted);
        size_t first = map_claim(&player->channel_of, short_key, index);
        player->channels.items[first].has_namesake = first != index;
    }
    if (player->channels.items[index].kind != wanted.kind)
        FAIL("%s of %s is both a number and a reference", wanted.attribute, wanted.path);
    return index;
}

const Channel *played_channel_find(const Player *player, const char *path, const char *attribute)
{
    size_t index = map_get(&player->channel_of, key_of(path, attribute));
    if (index == NONE)
        return NULL;
    const Channel *channel = &player->channels.items[index];
    if (channel->has_namesake && text_equal(channel->attribute, attribute))
        FAIL("several components of %s have %s: say which", path, attribute);
    return channel;
}

void player_set_scene(Player *player, const char *path, const char *attribute, double value)
{
    if (player->has_started)
        FAIL("the scene is set before the first frame");
    size_t index = map_claim(&player->scene_of, key_of(path, attribute), player->scene.count);
    if (index == player->scene.count)
        APPEND(arena, &player->scene, 0);
    player->scene.items[index] = value;
}

double played_scene_number(const Player *player, const char *path, const char *attribute)
{
    if (!player->scene.count)
        return SCENE_VALUE;
    size_t index = map_get(&player->scene_of, key_of(path, attribute));
    const char *component = strrchr(attribute, '@');
    if (index == NONE && component)
        index =
            map_get(&player->scene_of,
                    key_of(path, text_slice(arena, attribute, (size_t)(component - attribute))));
    return index == NONE ? SCENE_VALUE : player->scene.items[index];
}

/* Unity turns about z, then x, then y. */
Value played_rotation_of(const double *degrees)
{
    double half = acos(-1) / 360;
    double sx = sin(degrees[0] * half), sy = sin(degrees[1] * half), sz = sin(degrees[2] * half);
    double cx = cos(degrees[0] * half), cy = cos(degrees[1] * half), cz = cos(degrees[2] * half);
    return (Value){{cy * sx * cz + sy * cx * sz, sy * cx * cz - cy * sx * sz,
                    cy * cx * sz - sy * sx * cz, cy * cx * cz + sy * sx * sz}};
}

Value played_scene_rotation(const Player *player, const char *path)
{
    double degrees[3];
    for (int axis = 0; axis < 3; axis++)
        degrees[axis] =
            played_scene_number(player, path, FORMAT("localEulerAnglesRaw.%c@4", "xyz"[axis]));
    return played_rotation_of(degrees);
}

void played_channels_take_scene(Player *player)
{
    for (size_t i = 0; i < player->channels.count; i++) {
        Channel *channel = &player->channels.items[i];
        if (channel->input)
            channel->scene = (Value){{channel->input->given}};
        else if (channel->kind == PLAYED_ROTATION)
            channel->scene = played_scene_rotation(player, channel->path);
        else if (channel->kind == PLAYED_NUMBER)
            channel->scene = (Value){{played_scene_number(
                player, channel->path, FORMAT("%s@%s", channel->attribute, channel->component))}};
        channel->value = channel->scene; /* the scene's reference is number 0 */
    }
}

PlayedProperties player_animated(const Player *player)
{
    PlayedProperties all = {0};
    for (size_t i = 0; i < player->channels.count; i++) {
        const Channel *channel = &player->channels.items[i];
        if (!channel->input && !text_starts_with(channel->attribute, "localEulerAnglesRaw."))
            APPEND(arena, &all,
                   (PlayedProperty){channel->path,
                                    FORMAT("%s@%s", channel->attribute, channel->component),
                                    channel->kind});
    }
    return all;
}
