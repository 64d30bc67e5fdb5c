/* An animation clip, of the user's or of ours. It belongs to the arena, and borrows from its file.
 */
#ifndef YOTS_UNITY_CLIP_H
#define YOTS_UNITY_CLIP_H

#include "unity/binding.h"
#include "unity/yaml.h"

typedef struct {
    double time, value, in_slope, out_slope;
    const char *reference; /* in place of the value, in a swap */
} Keyframe;

typedef struct {
    Binding binding;
    LIST(Keyframe) keys; /* never empty */
    bool is_constant;
    const char *flaw; /* why its values cannot be trusted, with a way out; or NULL */
} Curve;

typedef struct {
    const char *name;
    LIST(Curve) curves; /* a part's axes follow each other; rotations are in degrees */
    double length;      /* in seconds; 0 if every key is at the start */
    bool loops;
} Clip;

/* `clip` is of CLASS_CLIP. */
Clip clip_read(Arena *arena, const UnityObject *clip);
/* Fails unless the file holds a clip whose values never change, as a toggle needs. */
Failure clip_read_constant(Arena *arena, const UnityFile *file, Clip *clip);
/* A Loader of such a Clip. */
Failure clip_load_constant(Arena *arena, const char *path, const void **clip);

/* The same values on the other side of the body. Each curve keeps only its first key. */
Clip clip_mirror(Arena *arena, const Clip *clip);

/* A curve that holds one value. `reference` is NULL unless it is a swap. */
Curve curve_holding(Arena *arena, Binding binding, double value, const char *reference);

/* True for two keys of one curve that have the same value. */
bool keyframes_agree(const Keyframe *a, const Keyframe *b);
/* Its `value`, or its `reference`, is the curve's at this time. */
Keyframe curve_sample(const Curve *curve, double time);

#endif
