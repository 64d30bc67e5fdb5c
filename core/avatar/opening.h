/* Opens an avatar, whether it is a model, a prefab or a scene. */
#ifndef YOTS_AVATAR_OPENING_H
#define YOTS_AVATAR_OPENING_H

#include "avatar/avatar.h"
#include "base/file_cache.h"

/* Borrowed. All but `path` may be NULL. */
typedef struct {
    const char *path;
    const char *object;  /* which one, where there are several; else the only active one */
    const char *project; /* else the one above the file */
} AvatarChoice;

/* By its ending. Anything else is opened as a model. */
bool names_prefab_or_scene(Arena *arena, const char *path);

/* Bad contents give an avatar with diagnostics; only a file that cannot be opened fails. The result
 * belongs to the cache's arena, and is read again when a file that it came from has changed. */
Failure avatar_open(FileCache *cache, AvatarChoice choice, const Avatar **avatar);

#endif
