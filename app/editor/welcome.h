/* What the editor shows for an avatar: the ways to a config, and a prefab's or scene's audit. */
#ifndef YOTS_APP_EDITOR_WELCOME_H
#define YOTS_APP_EDITOR_WELCOME_H

#include "avatar/opening.h"
#include "views/terminal.h"

/* The texts belong to the arena, and the avatar to the cache's. */
typedef struct {
    const char *config;   /* to edit; NULL if the user has left */
    const char *greeting; /* for the status line, or NULL */
    const Avatar *broken; /* if the avatar cannot be read */
} Welcomed;

/* The only file that it writes is a new config. */
Failure welcome_run(Arena *arena, Terminal *terminal, FileCache *cache, AvatarChoice choice,
                    Welcomed *result);

#endif
