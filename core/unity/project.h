/* The user's Unity project, and the assets in it. */
#ifndef YOTS_UNITY_PROJECT_H
#define YOTS_UNITY_PROJECT_H

#include "base/files.h"

/* True if the folder holds Assets. */
bool project_is_at(Arena *arena, const char *folder);
/* The nearest folder above this file that holds Assets, or NULL. */
const char *project_above(Arena *arena, const char *path);
/* The file of an "Assets/..." path, written with either kind of slash. */
const char *project_file(Arena *arena, const char *project, const char *asset);
/* A Loader of the GUID in a .meta file, as a string. */
Failure project_load_guid(Arena *arena, const char *meta_path, const void **guid);
/* Each is "" if the .meta has none, or cannot be read. */
typedef struct {
    const char *guid, *user_data;
} AssetMeta;
AssetMeta project_read_meta(Arena *arena, const char *asset);
/* Gives a hint to a failure to read this .meta, unless it has one. Accepts NULL. */
Failure project_advise_on_meta(Arena *arena, const char *meta, Failure failure);

#endif
