/* The part of a controller that bears on some properties: the layers that animate them, only those
 * branches of their trees that lead there, and the parameters that these read. A slice of all its
 * properties is the whole controller. Results belong to the arena, and borrow the controller. */
#ifndef YOTS_PLAYER_SLICE_H
#define YOTS_PLAYER_SLICE_H

#include "unity/controller.h"

typedef struct {
    size_t index;           /* in the controller */
    const Motion **motions; /* for each state. Their clips' properties are the slice's */
} SliceLayer;

/* A value of a parameter at which something changes. */
typedef struct {
    size_t parameter;
    double value;
    bool is_condition;
} Mark;

typedef struct {
    const Controller *controller;
    LIST(SliceLayer) layers; /* in the controller's order */
    Indices properties;      /* those asked for come first; NONE for one that nothing animates */
    Indices parameters;      /* from the outermost tree inwards */
    bool *has_parameter;     /* for each of the controller's */
    LIST(Mark) marks;
} Slice;

/* A state of one of the controller's layers. */
typedef struct {
    size_t layer, state;
} StateAt;
typedef LIST(StateAt) StatesAt;

/* Knows what leads to what, so that a slice costs no more than its own size. */
typedef struct Slicer Slicer;
Slicer *slicer_create(Arena *arena, const Controller *controller);

/* The layers that animate the property, in order; the states whose drivers set the parameter, and
 * the layers whose curves do; the weights that layer controls give the layer. */
Indices slicer_animators(const Slicer *slicer, size_t property);
StatesAt slicer_drivers(const Slicer *slicer, size_t parameter);
bool slicer_is_animated(const Slicer *slicer, size_t parameter);
typedef LIST(double) Weights;
Weights slicer_weights(const Slicer *slicer, size_t layer);

/* Borrowed. */
typedef struct {
    Indices properties, parameters;
    size_t only_layer; /* or NONE for all that animate them */
    /* For each layer, whether it joins the slice if its curves, or its drivers, set one of the
     * slice's parameters. NULL for none. */
    const bool *joins_by_curves, *joins_by_drivers;
} SliceRequest;

Slice slicer_cut(Arena *arena, Slicer *slicer, SliceRequest request);

#endif
