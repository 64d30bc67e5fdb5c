#include "player/stepping.h"

#include <math.h>
#include <xxhash.h>

#define FRAME (1.0 / 60)

/* Enough for a parameter that smooths itself to settle. */
enum { MOST_FRAMES = 2000 };

double playback_token(const char *text)
{
    return (double)(XXH64(text, strlen(text), 0) >> 40) + 1e6;
}

Playback *playback_create(Arena *arena, const Slice *slice)
{
    const Controller *controller = slice->controller;
    size_t count = slice->properties.count;
    Playback *playback = NEW(arena, Playback);
    *playback = (Playback){slice,
                           NEW_ARRAY(arena, double, controller->parameters.count),
                           NEW_ARRAY(arena, LayerPlay, slice->layers.count),
                           NEW_ARRAY(arena, Shown, count),
                           NEW_ARRAY(arena, Shown, count),
                           NEW_ARRAY(arena, bool, count),
                           NEW_ARRAY(arena, const char *, count),
                           NEW_ARRAY(arena, const Motion *, count),
                           .work = NEW(arena, struct PlaybackWork)};
    *playback->work =
        (struct PlaybackWork){.clocks = NEW_ARRAY(arena, LayerClock, slice->layers.count),
                              NEW_ARRAY(arena, Blend, count),
                              NEW_ARRAY(arena, Shown, count),
                              no_indices(arena, count),
                              NEW_ARRAY(arena, bool, count)};
    for (size_t i = 0; i < slice->parameters.count; i++)
        playback->parameters[slice->parameters.items[i]] =
            controller->parameters.items[slice->parameters.items[i]].default_value;
    for (size_t i = 0; i < count; i++) {
        size_t property = slice->properties.items[i],
               parameter =
                   property == NONE ? NONE : controller_animated_parameter(controller, property);
        playback->work->animated[i] = parameter;
        playback->scene[i] = parameter == NONE
                                 ? (Shown){-12345, "has a value in the scene that is not known"}
                                 : (Shown){controller->parameters.items[parameter].default_value};
    }
    for (size_t i = 0; i < slice->layers.count; i++)
        playback->layers[i].weight = playback_layer(playback, i)->weight;
    return playback;
}

void playback_set(Playback *playback, size_t parameter, double value)
{
    int type = playback->slice->controller->parameters.items[parameter].type;
    playback->parameters[parameter] = type == ANIMATOR_INT    ? round(value) + 0.0
                                      : type >= ANIMATOR_BOOL ? (float)(value != 0)
                                                              : (float)value;
}

static void start_clocks(Playback *playback)
{
    playback->work->now = 0;
    playback->passage = (Passage){0};
    memset(playback->work->clocks, 0, playback->slice->layers.count * sizeof(LayerClock));
}

/* A frame at a time while anything moves; between, straight on to the next exit time. */
static void run(Playback *playback)
{
    struct PlaybackWork *work = playback->work;
    for (size_t frame = 0; frame < MOST_FRAMES; frame++) {
        bool moved = false;
        work->wake = INFINITY;
        for (size_t i = 0; i < playback->slice->layers.count; i++)
            moved |= machine_step(playback, i);
        if (moved || frame == 0 || work->is_stale)
            moved |= work->is_stale = blend_layers(playback);
        if (!moved && isinf(work->wake))
            return;
        work->now = moved ? work->now + FRAME : work->wake;
    }
    for (size_t i = 0; i < playback->slice->properties.count; i++)
        playback->shown[i].doubt = "never comes to rest";
}

void playback_rest(Playback *playback)
{
    start_clocks(playback);
    run(playback);
}

void playback_load(Playback *playback)
{
    const Slice *slice = playback->slice;
    start_clocks(playback);
    for (size_t i = 0; i < slice->properties.count; i++) {
        playback->shown[i] = playback->scene[i];
        if (playback->work->animated[i] != NONE)
            playback->parameters[playback->work->animated[i]] = playback->scene[i].number;
    }
    for (size_t i = 0; i < slice->layers.count; i++)
        machine_start(playback, i);
    blend_layers(playback);
    for (size_t i = 0; i < slice->layers.count; i++)
        machine_first_step(playback, i);
    blend_layers(playback);
    run(playback);
}

void playback_save(const Playback *playback, Buffer *out)
{
    const Slice *slice = playback->slice;
    for (size_t i = 0; i < slice->parameters.count; i++)
        buffer_add_bytes(out, &playback->parameters[slice->parameters.items[i]], sizeof(double));
    buffer_add_bytes(out, playback->layers, slice->layers.count * sizeof(LayerPlay));
    buffer_add_bytes(out, playback->shown, slice->properties.count * sizeof(Shown));
    buffer_add_char(out, (char)playback->others_keep_values);
}

static const char *take(void *to, const char *from, size_t size)
{
    memcpy(to, from, size);
    return from + size;
}

const char *playback_restore(Playback *playback, const char *saved)
{
    const Slice *slice = playback->slice;
    for (size_t i = 0; i < slice->parameters.count; i++)
        saved = take(&playback->parameters[slice->parameters.items[i]], saved, sizeof(double));
    saved = take(playback->layers, saved, slice->layers.count * sizeof(LayerPlay));
    saved = take(playback->shown, saved, slice->properties.count * sizeof(Shown));
    playback->others_keep_values = *saved;
    return saved + 1;
}
