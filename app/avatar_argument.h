/* For the commands that read an avatar without a config. */
#ifndef YOTS_APP_AVATAR_ARGUMENT_H
#define YOTS_APP_AVATAR_ARGUMENT_H

#include "avatar/avatar.h"
#include "options.h"
#include "upload/upload.h"

/* avatar_open, with --object and --project, and with progress shown. */
Failure avatar_argument_open(Arena *arena, const Arguments *arguments, const char *path,
                             const Avatar **avatar);
/* If `path`, one of the arguments, is a config, puts the avatar that it names in its place. */
Failure avatar_argument_follow_config(Arena *arena, Arguments *arguments, const char **path);
/* True if the only file is a prefab or a scene. */
bool avatar_argument_stands_alone(Arena *arena, const Arguments *arguments);
/* That avatar as it is uploaded, after saying what is wrong with it. NULL if it cannot be shown. */
const Upload *avatar_argument_upload(Arena *arena, const Arguments *arguments, int *status);
/* Accepts NULL. */
Failure project_argument_check(Arena *arena, const char *project);

#endif
