/* The pieces that our controller is assembled from. For core/lower only; all results belong to the
 * assembly's arena. */
#ifndef YOTS_LOWER_ASSEMBLY_H
#define YOTS_LOWER_ASSEMBLY_H

#include "lower/lower.h"

typedef struct {
    Arena *arena, *scratch;
    const Plan *plan;
    Adaptation adaptation;
    Controller *fx;
    size_t first_memory, first_fade; /* parameters, one for each group of Bools and each fade */
    size_t *relays; /* for each toggle with a condition, by its place: a parameter, or NONE */
    Map clip_names, tree_names; /* to an index of `uses` */
    Indices uses;
    Map state_names;            /* in the latest layer */
    LIST(Motion *) layer_trees; /* the direct tree of each depth */
    Indices easings; /* for each motion, the most eased toggles on any way down from it */
} Assembly;

/* The controller's index of WEIGHT_PARAMETER. */
enum { ALWAYS_ONE };

/* file_id_for, kept apart from the IDs of another build in the same controller. */
int64_t assembly_object_id(const Assembly *assembly, const char *kind, const char *name);

/* No other clip, or no other tree, gets its name: GUIDs and IDs are derived from that. */
Motion *motion_new(Assembly *assembly, Plays plays, const char *name, size_t toggle);
/* To a 1D tree, in ascending order. */
void motion_add_child(Assembly *assembly, Motion *tree, const Motion *child, double threshold);
/* One of the plan's properties at a value. */
void motion_add_curve(Assembly *assembly, Motion *clip, size_t property, double value);
/* What the names of a toggle's clips start with. */
const char *motion_clip_stem(Assembly *assembly, size_t toggle);

/* A clip of the on values of `writes`, which are all one toggle's. */
Motion *motion_on_clip(Assembly *assembly, const char *stem, Indices writes);
/* The same of their off values; empty if the toggle has "leaveWhenOff". */
Motion *motion_off_clip(Assembly *assembly, const char *stem, Indices writes);
/* What one toggle makes of its writes, which all have one grid or none. Where it has no weight,
 * `lower` plays, or the off values if that is NULL. */
const Motion *motion_rule_tree(Assembly *assembly, const char *stem, Indices writes,
                               const Motion *lower);
/* The same for a group on an Int, with the writes of each member together. */
const Motion *motion_group_tree(Assembly *assembly, const char *stem, Indices writes,
                                const Motion *lower);
/* Whichever of the two suits the writes' toggle. */
const Motion *motion_toggle_tree(Assembly *assembly, const char *stem, Indices writes,
                                 const Motion *lower);

/* What the trees of one toggle's writes have in common. */
typedef struct {
    Assembly *assembly;
    size_t toggle;
    const char *stem;
    Indices writes;
    size_t parameter; /* that they blend by */
} Blender;

/* blends.c: 1D trees from one motion to another, between two values of the parameter. */
Motion *motion_ramp(const Blender *blender, const char *ending, Range ends, const Motion *from,
                    const Motion *to);
Motion *motion_eased_ramp(const Blender *blender, Range ends, const Motion *from, const Motion *to);
/* Adds two children with no value between them: `above` counts from `at` on. */
void motion_add_step(Assembly *assembly, Motion *tree, double at, const Motion *below,
                     const Motion *above);

/* grid_motions.c: the trees over the writes' grid, and the clip of its values at one setting. */
const Motion *motion_grid_tree(const Blender *blender);
const Motion *motion_points_clip(const Blender *blender, double setting);
/* The stem for writes with this grid, which may be NULL. Points add a mark that comes from their
 * stops alone, so that no other entry of the toggle has a say in the names of their clips. */
const char *motion_grid_stem(Assembly *assembly, const char *stem, const Grid *grid);

/* decision_motions.c: 1D trees that follow the decision to the motions of its leaves. */
typedef const Motion *LeafMotion(void *self, const Decision *leaf);
const Motion *motion_decide(const Blender *blender, const Decision *decision,
                            LeafMotion *leaf_motion, void *self);
/* Holds the toggle's relay at its setting in effect. */
const Motion *motion_relay_tree(Assembly *assembly, size_t toggle);
/* A clip that holds one of the controller's own Floats at a value. */
const Motion *motion_holding_clip(Assembly *assembly, const char *name, size_t toggle,
                                  size_t parameter, double value);
/* Nested 1D trees of the stack's lowest `count` writers, the highest outermost. */
const Motion *motion_chain_tree(Assembly *assembly, const Stack *stack, size_t count);

/* Adds a layer with one state, which plays this direct tree. */
void layer_add_tree(Assembly *assembly, const Motion *tree);
/* Adds a layer of states. The pointer holds until the next layer is added. */
Layer *layer_new(Assembly *assembly, const char *name);
/* The first is the default. `clip` may be NULL. A preset's IDs come from its name alone. Returns
 * its index. */
size_t layer_add_state(Assembly *assembly, Layer *layer, const char *name, const Motion *clip,
                       bool is_preset);
/* Has the state set a parameter on entering, for the wearer only. */
void state_drive(Assembly *assembly, State *state, size_t parameter, double value);
/* The pointer, for adding more conditions, holds until `from` gets its next transition. */
Transition *layer_add_transition(Assembly *assembly, Layer *layer, size_t from, size_t to,
                                 Condition condition);

/* The controller's parameter for an input of a decision, and that of a toggle's fade. */
size_t assembly_input(const Assembly *assembly, size_t input);
size_t assembly_fade(const Assembly *assembly, size_t toggle);

/* An idle state, and for each preset one whose driver sets its values while its button is held. */
void assembly_add_preset_layer(Assembly *assembly);
/* GROUP_LAYER, whose drivers keep the members of each group of Bools exclusive. */
void assembly_add_group_layer(Assembly *assembly);
/* A FADE_LAYER for each toggle that fades. */
void assembly_add_fade_layers(Assembly *assembly);

#endif
