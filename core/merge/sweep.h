/* Clears a merged controller of what the replaced layers and children leave behind. */
#ifndef YOTS_MERGE_SWEEP_H
#define YOTS_MERGE_SWEEP_H

#include "unity/write/retouch.h"

/* Takes out of `objects` those that the last one, the controller itself, no longer leads to, and
 * the strays that refer to something which is gone. `was_reached` has a flag for each object of
 * `file`, which they are a copy of. */
void sweep_objects(Arena *arena, const UnityFile *file, const bool *was_reached,
                   ObjectTexts *objects);

#endif
