/* A model as the source of a prefab's instance. */
#ifndef YOTS_AVATAR_PREFAB_MODEL_SOURCE_H
#define YOTS_AVATAR_PREFAB_MODEL_SOURCE_H

#include "avatar/avatar.h"

/* A Loader like avatar_load, with two differences for an FBX.
 *
 * It always has one object without a parent, whose path is "" and whose name is the file's. Where
 * Unity makes that root itself, it is the last of the objects; avatar_load leaves such a root out.
 *
 * A remapped material has its `reference`, but its .mat is not read: that takes an index of the
 * project, which the caller has already. */
Failure avatar_load_source(Arena *arena, const char *path, const void **avatar);

#endif
