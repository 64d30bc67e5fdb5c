/* The merged FX controller, read back from the text that a build would write, so that what is
 * proved is what would be written. */
#ifndef YOTS_PROOF_READ_BACK_H
#define YOTS_PROOF_READ_BACK_H

#include "merge/merge.h"

/* It belongs to the arena, and borrows the avatar's files. */
Failure read_back_fx(Arena *arena, const Merged *merged, const Controller **built);

#endif
