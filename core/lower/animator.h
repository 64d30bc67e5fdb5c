/* The layers, trees and clips that give a plan's values under Unity's blending rules.
 * An Animator belongs to its arena and borrows from the plan. */
#ifndef YOTS_LOWER_ANIMATOR_H
#define YOTS_LOWER_ANIMATOR_H

#include "plan/plan.h"
#include "unity/controller.h"

typedef enum { MOTION_CLIP, MOTION_1D, MOTION_DIRECT } MotionKind;

typedef struct {
    const Property *property; /* one of the plan's, or a fade's Float */
    double value;
} Curve;

typedef struct Motion Motion;

typedef struct {
    const Motion *motion;
    double threshold;   /* in a 1D tree; never descending */
    const char *weight; /* in a direct tree: a parameter */
} Child;

struct Motion {
    MotionKind kind;
    const char *name;      /* no other clip, or no other tree, has it; IDs are derived from it */
    size_t index;          /* among the animator's clips, or among its trees */
    size_t toggle;         /* whose it is, or NONE */
    const char *parameter; /* of a 1D tree */
    size_t easings;        /* the most eased toggles on any way down from it */
    LIST(Child) children;
    LIST(Curve) curves;
};

typedef struct {
    int mode; /* a WHEN_. All parameters but the presets' are Floats: only greater or less */
    const char *parameter;
    double threshold;
} Condition;

/* Taken when all its conditions hold. Of several, the first wins. */
typedef struct {
    size_t to; /* among the layer's states */
    LIST(Condition) conditions;
    double seconds; /* of its cross-fade, which those out of `to` can interrupt */
} Transition;

typedef struct {
    const char *parameter;
    double value;
} DrivenValue;

typedef struct {
    const char *name;   /* the writer makes it fit for Unity, and unique */
    const Motion *clip; /* NULL for the empty one */
    size_t toggle;      /* whose it is, or NONE */
    LIST(Transition) transitions;
    LIST(DrivenValue) driven; /* set on entering, for the wearer only */
    bool is_preset;           /* its IDs come from its name alone, and it always has a driver */
} LayerState;

/* Has a tree, or states, of which the first is the default. */
typedef struct {
    const char *name;
    Motion *tree;
    LIST(LayerState) states;
    const Toggle *fading; /* whose fade it is, or NULL */
} Layer;

typedef LIST(Motion *) Motions;

typedef struct {
    LIST(Layer) layers;
    Motions clips, trees;
} Animator;

/* Works on a faulty plan too, so that it can be shown; only a sound one gives right values. */
Animator *animator_build(Arena *arena, const Plan *plan);

#endif
