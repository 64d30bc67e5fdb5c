/* An animation clip with all its keys. It belongs to the arena, and borrows from its file. */
#ifndef YOTS_UNITY_ANIMATION_H
#define YOTS_UNITY_ANIMATION_H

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
} AnimationCurve;

typedef struct {
    const char *name;
    LIST(AnimationCurve) curves; /* a part's axes follow each other; rotations are in degrees */
    double length;               /* in seconds; 0 if every key is at the start */
    bool loops;
} Animation;

/* `clip` is of CLASS_CLIP. */
Animation animation_read(Arena *arena, const UnityObject *clip);
/* True for two keys of one curve that have the same value. */
bool animation_keys_agree(const Keyframe *a, const Keyframe *b);
/* Its `value`, or its `reference`, is the curve's at this time. */
Keyframe animation_sample(const AnimationCurve *curve, double time);

#endif
