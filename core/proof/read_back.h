/* The controller that a build would give the avatar, merged in memory and read back from its text,
 * so that what is proved is what would be written. */
#ifndef YOTS_PROOF_READ_BACK_H
#define YOTS_PROOF_READ_BACK_H

#include "avatar/descriptor.h"
#include "plan/plan.h"

/* It belongs to the arena, and borrows the avatar's files. NULL if merging reports an error. */
Failure rebuilt_read(Arena *arena, const Descriptor *descriptor, Plan *plan,
                     const UnityController **built);

#endif
