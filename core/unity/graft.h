/* Copies layers from one controller into another, which numbers its parts in its own way. The
 * copies belong to the arena, and borrow their keys and names. */
#ifndef YOTS_UNITY_GRAFT_H
#define YOTS_UNITY_GRAFT_H

#include "unity/controller.h"

/* What changes on the way. Either function may be NULL. */
typedef struct {
    const char *(*rename)(const void *self, const char *parameter);
    Binding (*rebind)(const void *self, Binding binding);
    const void *self;
} Translation;

typedef struct {
    Arena *arena;
    Controller *to;
    const Controller *from;
    Translation translation;
    size_t *parameters, *properties; /* what each of `from` has become; NONE until it is needed */
    Motion **motions;
} Graft;

Graft graft_begin(Arena *arena, Controller *to, const Controller *from, Translation translation);

/* Adds a copy as the last layer. The indices of other layers in it are left for the caller to mend.
 * A motion in it whose index is NONE is taken to be used only once. The pointer holds until the
 * next layer is added. */
Layer *graft_layer(Graft *graft, const Layer *layer);

/* The copy of one motion, with all below it. Accepts NULL. */
const Motion *graft_motion(Graft *graft, const Motion *motion);

/* Calls `visit` for each list of transitions in a layer. */
void layer_visit_transitions(Layer *layer, void (*visit)(void *self, Transitions *list),
                             void *self);

#endif
