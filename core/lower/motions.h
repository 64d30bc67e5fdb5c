/* The pieces that an animator is assembled from. For core/plan only; all results belong to the
 * assembly's arena. */
#ifndef YOTS_LOWER_MOTIONS_H
#define YOTS_LOWER_MOTIONS_H

#include "lower/animator.h"
#include "merge/layer_checks.h"

typedef struct {
    Arena *arena, *scratch;
    const Plan *plan;
    Animator *animator;
    Map clip_names, tree_names; /* to an index of `uses` */
    Indices uses;
} Assembly;

Motion *motion_new(Assembly *assembly, MotionKind kind, const char *name, size_t toggle);
void motion_add_child(Assembly *assembly, Motion *tree, Child child);
/* What the names of a toggle's clips start with. */
const char *motion_clip_stem(Assembly *assembly, size_t toggle);

/* A clip of the on values of `writes`, which are all one toggle's. */
Motion *motion_on_clip(Assembly *assembly, const char *stem, Indices writes);
/* The same of their off values; empty if the toggle has "leaveWhenOff". */
Motion *motion_off_clip(Assembly *assembly, const char *stem, Indices writes);
/* A 1D tree from `lower` to the on values; from the off values if `lower` is NULL. */
Motion *motion_toggle_tree(Assembly *assembly, const char *stem, Indices writes,
                           const Motion *lower);
/* The same for one that is no track, whatever its parameter's type: a member needs a fade. */
Motion *motion_blend_tree(Assembly *assembly, const char *stem, Indices writes,
                          const Motion *lower);
/* The same for a group, with the writes of each member together. */
Motion *motion_group_tree(Assembly *assembly, const char *stem, Indices writes,
                          const Motion *lower);
/* The same for a track of the rig, which has nothing below it. */
Motion *motion_track_tree(Assembly *assembly, const char *stem, Indices writes);
/* Nested 1D trees of the stack's lowest `count` writers, the highest outermost. */
Motion *motion_chain_tree(Assembly *assembly, const Stack *stack, size_t count);

/* Adds a layer of states. The pointer holds until the next layer is added. */
Layer *layer_new(Assembly *assembly, const char *name);
/* Returns its index. */
size_t layer_add_state(Assembly *assembly, Layer *layer, LayerState state);
/* The pointer, for adding more conditions, holds until `from` gets its next transition. */
Transition *layer_add_transition(Assembly *assembly, Layer *layer, size_t from, size_t to,
                                 Condition condition);

/* An idle state, and for each preset one whose driver sets its values while its button is held. */
void animator_add_preset_layer(Assembly *assembly);
/* GROUP_LAYER, whose drivers keep the members of each group of Bools exclusive. */
void animator_add_group_layer(Assembly *assembly);
/* A FADE_LAYER for each toggle that fades. */
void animator_add_fade_layers(Assembly *assembly);

#endif
