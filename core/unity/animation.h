/* An animation clip with all its keys. It belongs to the arena, and borrows from its file. */
#ifndef YOTS_UNITY_ANIMATION_H
#define YOTS_UNITY_ANIMATION_H

#include "unity/yaml.h"

/* A material slot's attribute is this, its number and a ]. */
#define SLOT_PREFIX "m_Materials.Array.data["

/* The parts of a transform, which Unity animates as whole vectors. */
typedef enum { PART_ROTATION, PART_POSITION, PART_SCALE, PART_COUNT } TransformPart;
extern const struct TransformCurves {
    const char *list;   /* the key in a clip */
    const char *prefix; /* of the attributes, which end in x, y and z */
    const char *noun;
} transform_curves[PART_COUNT];

/* What a curve moves. */
typedef struct {
    const char *path, *attribute;
    uint32_t class_id;
    const char *script; /* a reference, or NULL */
    bool is_swap;
} Binding;

/* The same text for the same thing, in whichever clip. */
const char *binding_key(Arena *arena, Binding animated);
/* PART_COUNT unless it is an axis of a transform. */
TransformPart binding_part(Binding animated);
/* True for what is on at any value above 0, and otherwise off. */
bool binding_is_switch(Binding animated);

typedef struct {
    double time, value, in_slope, out_slope;
    const char *reference; /* in place of the value, in a swap */
} Keyframe;

typedef struct {
    Binding animated;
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
