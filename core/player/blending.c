/* Works out what each property shows, from the states that the layers are in. */
#include "player/stepping.h"

#include <math.h>

/* An open value must differ wherever what lies under it does. */
#define SHARE_OF_LOWER 0.37

typedef struct {
    Playback *playback;
    const State *state;
    bool is_restarting;
} Playing;

/* Where in the clip the state rests. */
static double rest_time(const Playing *playing, const Clip *clip, double speed)
{
    size_t parameter = playing->state->time_parameter;
    if (parameter == NONE)
        return speed > 0 && !playing->is_restarting ? clip->length : 0;
    double share = playing->playback->parameters[parameter];
    return (clip->loops ? share - floor(share) : share) * clip->length;
}

static void add_clip(const Playing *playing, const Motion *motion, double weight, double speed,
                     const char *doubt)
{
    const Clip *clip = &motion->clip;
    bool goes_round = clip->loops && speed != 0 && playing->state->time_parameter == NONE;
    double time = rest_time(playing, clip, speed);
    for (size_t i = 0; i < clip->curves.count; i++) {
        const Curve *curve = &clip->curves.items[i];
        Keyframe key = curve_sample(curve, time);
        Blend *blend = &playing->playback->work->blends[motion->properties[i]];
        blend->weight += weight;
        blend->sum += weight * (key.reference ? playback_token(key.reference) : key.value);
        blend->curves++;
        playing->playback->references[motion->properties[i]] = key.reference;
        playing->playback->clips[motion->properties[i]] = motion;
        if (doubt || curve->flaw)
            blend->doubt = doubt ? doubt : "has a curve that cannot be read";
        else if (goes_round && !curve->is_constant)
            blend->doubt = "is moved by a clip that loops";
    }
}

static double share_in_1d(const Motion *tree, size_t child, double value)
{
    double own = (float)tree->children.items[child].threshold;
    if (value < own ? child == 0 : child + 1 == tree->children.count)
        return 1;
    double other = (float)tree->children.items[value < own ? child - 1 : child + 1].threshold;
    return other == own ? 0 : fmax(0, (value - other) / (own - other));
}

/* Only on a child's own point is every kind of 2D tree known to play just that child. */
static size_t child_at_point(const Motion *tree, const double *parameters)
{
    for (size_t i = 0; i < tree->children.count; i++)
        if ((float)tree->children.items[i].x == parameters[tree->parameter] &&
            (float)tree->children.items[i].y == parameters[tree->parameter_y])
            return i;
    return NONE;
}

static void add_motion(const Playing *playing, const Motion *motion, double weight, double speed,
                       const char *doubt)
{
    if (!motion || weight <= 0)
        return;
    if (motion->plays == PLAYS_CLIP) {
        add_clip(playing, motion, weight, speed, doubt);
        return;
    }
    const double *parameters = playing->playback->parameters;
    size_t count = motion->children.count,
           only = motion->plays == PLAYS_2D ? child_at_point(motion, parameters) : NONE;
    double total = 0;
    for (size_t i = 0; i < count && motion->is_normalized; i++)
        total += fmax(0, parameters[motion->children.items[i].weight]);
    if (motion->plays == PLAYS_2D && only == NONE)
        doubt = "is blended in a 2D tree";
    if (motion->plays == PLAYS_DIRECT && !playing->state->writes_defaults)
        doubt = "is in a direct tree with Write Defaults off";

    for (size_t i = 0; i < count; i++) {
        const Child *child = &motion->children.items[i];
        double share =
            motion->plays == PLAYS_1D       ? share_in_1d(motion, i, parameters[motion->parameter])
            : motion->plays == PLAYS_DIRECT ? parameters[child->weight] / (total > 0 ? total : 1)
            : only == NONE                  ? 1.0 / (double)count
                                            : i == only;
        add_motion(playing, child->motion, weight * share, speed * child->time_scale, doubt);
    }
}

/* Why a value that lies between others is not known, or NULL. */
static const char *doubt_of_mixing(Binding binding)
{
    if (binding.is_swap)
        return "is a material, which cannot be blended";
    return binding_part(binding) == PART_ROTATION ? "is a rotation between two others" : NULL;
}

/* What the layer alone makes of it. Weight that is missing goes to the scene, and not to the layers
 * below. */
static Shown layer_value(const Playback *playback, size_t property)
{
    Shown rest = playback->scene[property];
    const Blend *blend = &playback->work->blends[property];
    bool is_partial = blend->weight < 1 - 1e-6;
    Shown value = {blend->sum + (is_partial ? (1 - blend->weight) * rest.number : 0), blend->doubt};
    const Controller *controller = playback->slice->controller;
    if (!value.doubt && (is_partial || blend->curves > 1))
        value.doubt = doubt_of_mixing(
            controller->properties.items[playback->slice->properties.items[property]]);
    if (!value.doubt && is_partial)
        value.doubt = rest.doubt;
    return value;
}

static void apply_layer(Playback *playback, size_t index)
{
    const LayerPlay *play = &playback->layers[index];
    for (size_t i = 0; i < playback->slice->properties.count; i++) {
        const Blend *blend = &playback->work->blends[i];
        if (!(blend->weight > 0))
            continue;
        Shown value = layer_value(playback, i),
              lower = playback->is_written[i] ? playback->work->next[i] : playback->scene[i];
        double kept = playback_layer(playback, index)->is_additive ? 1
                      : blend->doubt                               ? SHARE_OF_LOWER
                                                                   : 1 - play->weight;
        playback->work->next[i] = (Shown){kept * lower.number + play->weight * value.number,
                                          value.doubt || kept == 0 ? value.doubt : lower.doubt};
        playback->is_written[i] = true;
    }
}

static void add_layer(Playback *playback, size_t index)
{
    const Layer *layer = playback_layer(playback, index);
    const LayerPlay *play = &playback->layers[index];
    const Motion **motions = playback->slice->layers.items[index].motions;
    const char *doubt = play->doubt || !layer->unplayed_field
                            ? play->doubt
                            : "belongs to a layer with a setting that cannot be followed";
    memset(playback->work->blends, 0, playback->slice->properties.count * sizeof(Blend));
    for (size_t i = play->doubt ? 0 : play->state;
         i < (play->doubt ? layer->states.count : play->state + 1); i++) {
        Playing playing = {playback, &layer->states.items[i], play->is_restarting && !play->doubt};
        size_t factor = playing.state->speed_parameter;
        add_motion(&playing, motions[i], 1,
                   playing.state->speed * (factor == NONE ? 1 : playback->parameters[factor]),
                   doubt);
    }
}

static bool is_playing(const LayerPlay *play)
{
    return play->state != NONE && play->weight > 0;
}

/* One playing state with Write Defaults off makes all the others act so. */
static bool keeps_values(const Playback *playback)
{
    bool keeps = playback->others_keep_values;
    for (size_t i = 0; i < playback->slice->layers.count; i++)
        keeps |=
            is_playing(&playback->layers[i]) &&
            !playback_layer(playback, i)->states.items[playback->layers[i].state].writes_defaults;
    return keeps;
}

/* A tree that a fading parameter lets go of writes less and less, and where values are kept, what
 * it wrote in its last frame stays. */
static void doubt_what_faded_away(Playback *playback)
{
    for (size_t i = 0; i < playback->slice->properties.count; i++)
        if (playback->work->was_written[i] && !playback->is_written[i])
            playback->shown[i].doubt = "stays as the last frame of a fade left it";
}

bool blend_layers(Playback *playback)
{
    struct PlaybackWork *work = playback->work;
    size_t count = playback->slice->properties.count;
    bool keeps = keeps_values(playback);
    memcpy(work->next, keeps ? playback->shown : playback->scene, count * sizeof(Shown));
    memcpy(work->was_written, playback->is_written, count * sizeof(bool));
    memset(playback->is_written, 0, count * sizeof(bool));
    for (size_t i = 0; i < playback->slice->layers.count && count; i++) {
        if (!is_playing(&playback->layers[i]))
            continue;
        add_layer(playback, i);
        apply_layer(playback, i);
    }
    memcpy(playback->shown, work->next, count * sizeof(Shown));
    if (keeps && work->is_stale && playback->passage.cross_fade > 0)
        doubt_what_faded_away(playback);

    bool changed = false;
    for (size_t i = 0; i < count; i++) {
        if (work->animated[i] == NONE)
            continue;
        changed |= fabs(playback->parameters[work->animated[i]] - playback->shown[i].number) > 1e-5;
        playback->parameters[work->animated[i]] = (float)playback->shown[i].number;
    }
    return changed;
}
