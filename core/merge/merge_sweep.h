/* Clears a merged controller of what the replaced layers and children leave behind. */
#ifndef YOTS_MERGE_MERGE_SWEEP_H
#define YOTS_MERGE_MERGE_SWEEP_H

#include "merge/merge_base.h"

/* Takes out of `objects` those that the main object leads to no longer, and the stray ones that
 * refer to something which is gone. `was_reached` has a flag for each object of the base's file. */
void merge_sweep(Arena *arena, const MergeBase *base, const bool *was_reached, LazyTexts *objects);

#endif
