/* The order of the layers in a merged controller. It belongs to the arena. */
#ifndef YOTS_MERGE_LAYER_ORDER_H
#define YOTS_MERGE_LAYER_ORDER_H

#include "merge/layer_checks.h"
#include "unity/write/controller_writer.h"

/* One of the two is NONE, unless ours takes the place of its earlier self. */
typedef struct {
    size_t theirs, ours;
} LayerPlace;

typedef struct {
    LIST(LayerPlace) places;
    size_t *new_index; /* for each of the controller's layers; NONE for one that is gone */
    size_t *heir;      /* the same for a Layer Control, which follows a replaced layer to ours */
    size_t position;   /* the layer of the controller at or before which ours start */
} LayerOrder;

/* Layers of an earlier merge keep their places, unless the files ask for another. Reports a layer
 * that moves, and ours where dance worlds would switch them off. */
LayerOrder merge_order_layers(Arena *arena, Plan *plan, OwnLayers own,
                              const ControllerSource *ours);

#endif
