/* Every asset of a build, made one at a time so that a large one never lies in memory whole. */
#ifndef YOTS_EXPORT_UNITY_ASSETS_H
#define YOTS_EXPORT_UNITY_ASSETS_H

#include "base/files.h"
#include "export/unity/identity.h"
#include "plan/model.h"

/* Valid only during the call that it is passed to. */
typedef struct {
    const char *path; /* below the output, with forward slashes */
    Guid guid;
    bool is_folder;
    Bytes contents, meta;
} Asset;

/* Where assets go. A folder comes before what is in it. A failure ends the build, and must outlast
 * `scratch`, which is destroyed after the call. */
typedef struct {
    Failure (*take)(void *self, Arena *scratch, const Asset *asset);
    void *self;
} AssetSink;

typedef struct {
    const Plan *plan; /* without errors */
    const char *name; /* what the GUIDs are derived from */
} AssetSource;

Failure make_assets(Arena *arena, const AssetSource *source, AssetSink sink);
/* A folder's own asset. It belongs to the arena. */
Asset folder_asset(Arena *arena, const char *path, Guid guid);

#endif
