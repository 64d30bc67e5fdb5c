/* A user's animation clip, as constant values. It belongs to the arena. */
#ifndef YOTS_UNITY_CLIP_H
#define YOTS_UNITY_CLIP_H

#include "unity/yaml.h"

/* Unity's class IDs. */
enum {
    CLASS_GAME_OBJECT = 1,
    CLASS_TRANSFORM = 4,
    CLASS_MESH_RENDERER = 23,
    CLASS_SCRIPT = 114,
    CLASS_SKINNED_RENDERER = 137,
    CLASS_PARENT_CONSTRAINT = 1773428102,
};

/* A material slot's attribute is this, its number and a ]. */
#define SLOT_PREFIX "m_Materials.Array.data["

/* The parts of a transform, which Unity animates as whole vectors. */
typedef enum { PART_ROTATION, PART_POSITION, PART_SCALE, PART_COUNT } TransformPart;
extern const struct TransformCurves {
    const char *list;   /* the key in a clip */
    const char *prefix; /* of the attributes, which end in x, y and z */
} transform_curves[PART_COUNT];

typedef struct {
    const char *path, *attribute;
    uint32_t class_id;
    const char *script; /* a reference, or NULL */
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
