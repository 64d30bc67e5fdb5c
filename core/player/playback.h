/* Plays a slice of any controller, ours or theirs, until it comes to rest. Unity's rules are in the
 * manual, under "The proof". Where they leave a value open, it is marked, and not guessed.
 *
 * A Playback belongs to its arena, and borrows its slice. */
#ifndef YOTS_PLAYER_PLAYBACK_H
#define YOTS_PLAYER_PLAYBACK_H

#include "player/slice.h"

/* Where `doubt` is set, the number is no value. It then only stands for how it came about: two that
 * came about alike have the same. A swap's number stands for its material likewise. */
typedef struct {
    double number;
    const char *doubt; /* a literal that follows "it": "is blended in a 2D tree" */
} Shown;

typedef struct {
    size_t state; /* NONE in an empty layer */
    double weight;
    const char *doubt;    /* as in Shown, if the state is not known */
    size_t is_restarting; /* an any-state transition holds its clip at the start */
} LayerPlay;

/* What happened on the way to rest, in seconds: the longest of each. */
typedef struct {
    double cross_fade, wait, clip;
    size_t clip_keys; /* the most keys of a curve that moved */
} Passage;

typedef struct {
    const Slice *slice;
    double *parameters; /* for each of the controller's; only the slice's are used */
    LayerPlay *layers;  /* for each of the slice's */

    /* For each of the slice's properties. The caller fills in the scene's. */
    Shown *scene, *shown;
    bool *is_written;
    const char **references; /* of a swap, the latest material; else NULL */
    const Motion **clips;    /* the latest that wrote it, or NULL */

    bool others_keep_values; /* a playing state outside the slice has Write Defaults off */
    Passage passage;
    struct PlaybackWork *work;
} Playback;

/* Every parameter has its default, and every value of the scene is in doubt. */
Playback *playback_create(Arena *arena, const Slice *slice);
/* Converts as VRChat does, if the controller has another type. */
void playback_set(Playback *playback, size_t parameter, double value);
/* Starts afresh with the parameters as they are, as when the avatar loads, and comes to rest. */
void playback_load(Playback *playback);
void playback_rest(Playback *playback);

/* The number that stands for this material in a swap, or for any other text. */
double playback_token(const char *text);

/* All that the next rest depends on, for going back to it and for telling two apart. */
void playback_save(const Playback *playback, Buffer *out);
/* Returns the end of what it read. */
const char *playback_restore(Playback *playback, const char *saved);

#endif
