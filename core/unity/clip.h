/* A user's animation clip, as constant values. It belongs to the arena. */
#ifndef YOTS_UNITY_CLIP_H
#define YOTS_UNITY_CLIP_H

#include "unity/animation.h"
#include "unity/binding.h"

typedef struct {
    Binding binding;
    double value;
    const char *reference; /* in place of the value, for a material swap; else NULL */
} ClipValue;

/* The axes of a transform's part follow each other. */
typedef LIST(ClipValue) Clip;

/* Fails for a clip that changes over time. */
Failure clip_from_file(Arena *arena, const UnityFile *file, Clip *clip);
/* A Loader of a Clip. */
Failure clip_load(Arena *arena, const char *path, const void **clip);

/* The same value on the other side of the body. */
ClipValue clip_mirror_value(Arena *arena, ClipValue value);

#endif
