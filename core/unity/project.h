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
/* True for the name of a 3D model, whether or not that kind can be read. */
bool project_names_model(Arena *arena, const char *path);

#define RESTORE_META "restore the .meta from a backup, since a new one would have another GUID"
#define OPEN_UP_META "make that file readable, and do not delete it"

/* The first GUID in `text`, which is that of this .meta, or a part of it that starts a line. */
Failure project_find_guid(Arena *arena, const char *meta_path, const char *text, const char **guid);
/* A Loader of the GUID in a .meta file, as a string. */
Failure project_load_guid(Arena *arena, const char *meta_path, const void **result);
/* The GUID is on the second line, so the index reads no more of a sound .meta than this. */
enum { META_HEAD = 256 };
/* A Loader of the GUID by which the index knows the asset, even if its .meta is damaged. */
Failure project_load_claimed_guid(Arena *arena, const char *meta_path, const void **result);
/* Each is "" if the .meta has none, or cannot be read. */
typedef struct {
    const char *guid, *user_data;
} AssetMeta;
AssetMeta project_read_meta(Arena *arena, const char *asset);
/* Gives a hint to a failure to read this .meta, unless it has one. Accepts NULL. */
Failure project_advise_on_meta(Arena *arena, const char *meta, Failure failure);

#endif
