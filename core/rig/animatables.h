/* All that a rig can drive on an avatar, under the names that three.js gives. */
#ifndef YOTS_RIG_ANIMATABLES_H
#define YOTS_RIG_ANIMATABLES_H

#include "rig/rig.h"

/* They belong to the arena. */
typedef struct {
    LIST(Animatable) all;
    Strings names;
    Map index_of; /* also by Unity's names and paths */
} Animatables;

Animatables rig_find_animatables(Arena *arena, const Avatar *avatar);
/* What follows the object's name for this kind of transform. */
extern const char *const transform_words[TRACK_SCALAR];

#endif
