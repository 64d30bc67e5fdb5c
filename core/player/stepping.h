/* What the parts of a Playback share. For core/player only. */
#ifndef YOTS_PLAYER_STEPPING_H
#define YOTS_PLAYER_STEPPING_H

#include "player/playback.h"

/* These count from the start of one rest. */
typedef struct {
    double entered, fade_end;
    size_t moves;
} LayerClock;

/* One layer's curves for one property. */
typedef struct {
    double weight, sum;
    const char *doubt;
    size_t curves;
} Blend;

struct PlaybackWork {
    double now, wake; /* the next moment at which a layer may move without being asked */
    bool is_stale;    /* an animated parameter has changed since the layers were blended */
    LayerClock *clocks;
    Blend *blends;
    Shown *next;
    size_t *animated;  /* for each of the slice's properties, the parameter that it is; or NONE */
    bool *was_written; /* by the blend before */
};

static inline const Layer *playback_layer(const Playback *playback, size_t layer)
{
    return &playback->slice->controller->layers.items[playback->slice->layers.items[layer].index];
}

/* machines.c. Stepping returns whether the layer moved, or its drivers changed something. */
void machine_start(Playback *playback, size_t layer);
void machine_first_step(Playback *playback, size_t layer);
bool machine_step(Playback *playback, size_t layer);

/* blending.c. Returns whether an animated parameter changed. */
bool blend_layers(Playback *playback);

#endif
