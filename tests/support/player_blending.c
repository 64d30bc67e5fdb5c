/* From the clips of a frame to its values.
 *
 * Within a state, weights add up, and the scene makes up what is short of 1. A cross-fade and a
 * layer's weight blend with the layers below instead. Below them all lies the scene, or, while any
 * state has Write Defaults off, the frame before. */
#include "support/player_parts.h"

static const Value unknown = {{NAN}};

static double dot(const Value *a, const Value *b)
{
    return a->at[0] * b->at[0] + a->at[1] * b->at[1] + a->at[2] * b->at[2] + a->at[3] * b->at[3];
}

void played_mix_add(Mix *mix, PlayedKind kind, Value value, double weight)
{
    if (weight == 0)
        return;
    if (kind == PLAYED_NUMBER) {
        mix->sum.at[0] += weight * value.at[0];
    } else if (kind == PLAYED_REFERENCE) {
        mix->sum = mix->weight == 0 || mix->sum.at[0] == value.at[0] ? value : unknown;
    } else {
        double signed_weight = dot(&mix->sum, &value) < 0 ? -weight : weight; /* the shorter way */
        for (int i = 0; i < 4; i++)
            mix->sum.at[i] += signed_weight * value.at[i];
    }
    mix->weight += weight;
}

/* With `rest` for whatever weight is short of 1. */
static Value mix_result(Mix mix, PlayedKind kind, Value rest)
{
    if (mix.weight < 1 - 1e-12)
        played_mix_add(&mix, kind, rest, 1 - mix.weight);
    if (kind == PLAYED_ROTATION) {
        double length = sqrt(dot(&mix.sum, &mix.sum));
        for (int i = 0; i < 4; i++)
            mix.sum.at[i] /= length;
    }
    return mix.sum;
}

static Mix mix_scaled(Mix mix, PlayedKind kind, double factor)
{
    mix.weight *= factor;
    for (int i = 0; i < 4 && kind != PLAYED_REFERENCE; i++)
        mix.sum.at[i] *= factor;
    return mix.weight == 0 ? (Mix){0} : mix;
}

/* Returns what played_motion_sample does. */
static bool add_state(Player *player, PlayedLayer *layer, const Playhead *head, double share)
{
    bool moves = played_motion_sample(player, head);
    for (size_t i = 0; i < player->channels.count; i++) {
        Channel *channel = &player->channels.items[i];
        if (channel->in_state.weight == 0)
            continue;
        Value value = mix_result(channel->in_state, channel->kind,
                                 head->state->writes_defaults ? channel->scene : unknown);
        if (channel->kind == PLAYED_REFERENCE && isnan(value.at[0]))
            FAIL("a tree blends a swap of %s", channel->path);
        played_mix_add(&layer->pose[i], channel->kind,
                       layer->is_masked && channel->is_maskable ? unknown : value, share);
        channel->in_state = (Mix){0};
    }
    return moves;
}

static void find_pose(Player *player, PlayedLayer *layer)
{
    double share = layer->crossing ? layer->crossed / layer->crossing_seconds : 1;
    memset(layer->pose, 0, player->channels.count * sizeof(Mix));
    if (layer->crossing && layer->was_interrupted)
        for (size_t i = 0; i < player->channels.count; i++)
            layer->pose[i] =
                mix_scaled(layer->frozen[i], player->channels.items[i].kind, 1 - share);
    else if (layer->crossing)
        add_state(player, layer, &layer->before, 1 - share);
    bool moves = add_state(player, layer, &layer->now, share);
    player->is_busy |= moves && layer->now.age > 0; /* one that keeps restarting stays at 0 */
}

static void apply_pose(Player *player, const PlayedLayer *layer, bool holds)
{
    for (size_t i = 0; i < player->channels.count; i++) {
        if (layer->pose[i].weight == 0)
            continue;
        Channel *channel = &player->channels.items[i];
        Mix mix = mix_scaled(layer->pose[i], channel->kind, layer->weight);
        if (!layer->is_additive)
            channel->value = mix_result(mix, channel->kind, channel->value);
        else if (channel->kind == PLAYED_NUMBER && (channel->is_written || !holds))
            channel->value.at[0] += mix.sum.at[0];
        else
            channel->value = unknown;
        channel->is_written = true;
    }
}

static bool is_playing(const PlayedLayer *layer)
{
    return layer->now.state && layer->weight > 0;
}

static bool holds_last_frame(const Player *player)
{
    for (size_t i = 0; i < player->layers.count; i++) {
        const PlayedLayer *layer = &player->layers.items[i];
        if (is_playing(layer) && (!layer->now.state->writes_defaults ||
                                  (layer->crossing && !layer->before.state->writes_defaults)))
            return true;
    }
    return false;
}

/* The layers read an animated parameter in the next frame. */
static void feed_back(Player *player, const Channel *channel, bool holds)
{
    Input *input = channel->input;
    input->is_animated = channel->is_written || (holds && input->is_animated);
    double value = input->is_animated ? (float)channel->value.at[0] : input->given;
    if (isnan(value))
        FAIL("it is not known what Unity makes of the parameter %s", input->name);
    player->is_busy |= value != input->value;
    input->value = value;
}

void played_layers_blend(Player *player)
{
    bool holds = holds_last_frame(player);
    for (size_t i = 0; i < player->channels.count; i++) {
        Channel *channel = &player->channels.items[i];
        channel->is_written = false;
        if (!holds)
            channel->value = channel->scene;
    }
    for (size_t i = 0; i < player->layers.count; i++) {
        if (!is_playing(&player->layers.items[i]))
            continue;
        find_pose(player, &player->layers.items[i]);
        apply_pose(player, &player->layers.items[i], holds);
    }
    for (size_t i = 0; i < player->channels.count; i++)
        if (player->channels.items[i].input)
            feed_back(player, &player->channels.items[i], holds);
}
