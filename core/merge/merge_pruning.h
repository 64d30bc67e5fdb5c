/* Takes the children that a file replaces out of a layer's direct tree. */
#ifndef YOTS_MERGE_MERGE_PRUNING_H
#define YOTS_MERGE_MERGE_PRUNING_H

#include "unity/write/controller_writer.h"

/* The trees may lie in another file, or serve another layer too, so each that changes is copied
 * into `objects`. The layer's state must be among those already; it is made to play the copy. */
Failure merge_prune_layer(Arena *arena, const UnityController *controller, const UnityLayer *layer,
                          Strings children, LazyTexts *objects);

#endif
