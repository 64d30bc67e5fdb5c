/* Lets one build at a time write in a folder, so that a running build is not taken for a
 * stopped one. */
#ifndef YOTS_BUILD_FOLDER_LOCK_H
#define YOTS_BUILD_FOLDER_LOCK_H

#include "base/failure.h"

/* The lock ends when the arena goes. It fails only if another process has it: a folder that cannot
 * be locked at all may still be built into. */
Failure folder_lock(Arena *arena, const char *folder);

#endif
