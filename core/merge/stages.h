/* The steps of a merge, in their order. */
#ifndef YOTS_MERGE_STAGES_H
#define YOTS_MERGE_STAGES_H

#include "merge/merge.h"

/* earlier_layers.c: marks the layers of an earlier merge, and returns what our layers' names must
 * end in beside another build, or NULL. */
const char *merge_find_earlier_layers(Arena *arena, Merged *merged);

/* One of the two is NONE, unless ours takes the place of its earlier self. */
typedef struct {
    size_t own, ours;
} LayerPlace;
typedef LIST(LayerPlace) LayerPlaces;

/* layer_order.c: gives each fate its index and its heir. */
LayerPlaces merge_order_layers(Arena *arena, Merged *merged);

/* fx_parameters.c: declares the merged controller's, and fills in `least_true`. */
void merge_fx_parameters(Arena *arena, Merged *merged, Controller *fx);

/* pruning.c: a layer of the avatar's without the children of its tree that a file replaces. */
Layer merge_prune_layer(Arena *arena, const Layer *layer, Strings children);

/* expressions.c: merges the menu and the parameter list. Only our items have `our_owner`. */
void merge_expressions(Arena *arena, Merged *merged);

/* layer_checks.c: reports shared properties, values that would stick, and what a mask blocks. */
void merge_check_layers(Arena *arena, Merged *merged);

/* reach.c: follows the dropped layers, or else the kept ones, through the controller's file. Calls
 * `visit`, if it is not NULL, for each node, and returns a flag for each object that they reach. */
typedef void NodeVisitor(void *self, const Json *node);
bool *merge_reach(Arena *arena, const Merged *merged, bool of_dropped, NodeVisitor *visit,
                  void *self);

#endif
