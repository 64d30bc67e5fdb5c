/* The one key of anything that a curve can move. Its texts are borrowed. */
#ifndef YOTS_UNITY_BINDING_H
#define YOTS_UNITY_BINDING_H

#include "base/map.h"

/* What attributes start with. A slot's is followed by its number and a ]. */
#define SLOT_PREFIX "m_Materials.Array.data["
#define SHAPE_PREFIX "blendShape."
#define MATERIAL_PREFIX "material."

/* VRChat holds a blend shape between 0 and this. */
enum { FULL_SHAPE = 100 };

/* The parts of a transform, which Unity animates as whole vectors. */
typedef enum { PART_ROTATION, PART_POSITION, PART_SCALE, PART_COUNT } TransformPart;

extern const struct TransformCurves {
    const char *list;   /* the key in a clip */
    const char *prefix; /* of the attributes, which end in x, y and z */
    const char *noun;
} transform_curves[PART_COUNT];

typedef struct {
    const char *path, *attribute;
    uint32_t class_id;
    const char *script; /* the reference to the script of a CLASS_SCRIPT; else NULL */
    bool is_swap;       /* its values are references to assets, and cannot be blended */
} Binding;

/* Numbers bindings in the order that they come. Start with `Bindings all = {.index_of.arena =
 * arena}`. It keeps copies of their paths and attributes in that arena. */
typedef struct {
    Binding *items;
    size_t count, capacity;
    Map index_of;
} Bindings;

/* The binding's number, which is the old count if it is new. */
size_t bindings_add(Bindings *all, Binding binding);
/* NONE if it is not among them. */
size_t bindings_find(const Bindings *all, Binding binding);

/* PART_COUNT unless it is an axis of a transform. */
TransformPart binding_part(Binding binding);
/* An object or a component, which is on at any value above 0. */
bool binding_is_switch(Binding binding);
bool binding_is_shape(Binding binding);
/* A Float of the animator itself, or a humanoid's muscle. */
bool binding_is_on_animator(Binding binding);
/* A mask that lists transforms can block these, and nothing else. */
bool binding_can_be_masked(Binding binding);
/* The value as the game shows it, after a switch has flipped or a shape is clamped. */
double binding_value_shown(Binding binding, double value);
/* "Body/Chest_Hide", "Body/_Glow", "Hat (active)", "Skirt (PhysBone)". */
const char *binding_label(Arena *arena, Binding binding);

#endif
