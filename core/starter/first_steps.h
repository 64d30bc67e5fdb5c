/* What the editor needs to know to go from an avatar to a config and a build. It writes
 * no file. Results belong to the arena. */
#ifndef YOTS_STARTER_FIRST_STEPS_H
#define YOTS_STARTER_FIRST_STEPS_H

#include "avatar/opening.h"

/* By its ending: a prefab, a scene or a model. */
bool names_avatar(Arena *arena, const char *path);

typedef struct {
    bool is_config, is_model; /* neither, if its keys do not tell */
    AvatarChoice avatar;      /* that a config names, from the current folder; `path` may be NULL */
} JsonGlance;
/* Tells a config from a model that is JSON too. */
JsonGlance glance_at_json(Arena *arena, const char *path);

/* The text of a config with no toggles yet, to be saved at `path`. The rest may be NULL. */
const char *new_config_text(Arena *arena, const char *path, AvatarChoice avatar,
                            const char *strategy);

/* The configs for this avatar at the top of its project, beside its file, and in the current
 * folder. `object` is its label, or NULL if it needs none. */
Strings configs_of_avatar(Arena *arena, const Avatar *avatar, const char *object);

/* A free name at the top of the avatar's project, or in the current folder if that is read-only. */
const char *usual_config_path(Arena *arena, const Avatar *avatar);
/* A folder in the avatar's project; with an `object`, one that the file's other avatars do not
 * share. NULL if the project is read-only, or there is none. */
const char *usual_build_path(Arena *arena, const Avatar *avatar, const char *object);

#endif
