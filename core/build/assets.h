/* Every asset of a build, made one at a time so that a large one never lies in memory whole. */
#ifndef YOTS_BUILD_ASSETS_H
#define YOTS_BUILD_ASSETS_H

#include "base/files.h"
#include "lower/animator.h"
#include "plan/menu.h"
#include "plan/plan.h"
#include "unity/write/controller_writer.h"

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

/* A copy of one of the user's assets with the build added. Its name starts with this. */
#define MERGED_PREFIX "YOTS_Merged_"
#define MERGED_FX MERGED_PREFIX "FX.controller"
#define MERGED_MENU MERGED_PREFIX "Menu.asset"
#define MERGED_PARAMETERS MERGED_PREFIX "Parameters.asset"
/* It counts as one too. */
#define AVATAR_VARIANT "YOTS_Avatar.prefab"

typedef struct {
    const char *path;
    Bytes contents;
    int64_t main_object; /* 0 for a prefab */
    const char *user_data;
} MergedCopy;

typedef struct {
    const Plan *plan; /* without errors */
    const char *name; /* what the GUIDs are derived from */
    LIST(MergedCopy) copies;
    size_t merged_bits; /* the synced bits of the merged parameter list */
} AssetSource;

/* NULL if the build has none of this path. */
const MergedCopy *assets_find_copy(const AssetSource *source, const char *path);
/* The plan's animator, with the GUIDs of its clips. */
ControllerSource assets_controller_source(Arena *arena, const Plan *plan, const char *build_name);
/* One for each page but the first. */
Guid *page_guids(Arena *arena, const char *build_name, Menu menu);

Failure assets_make(Arena *arena, const AssetSource *source, AssetSink sink);
/* A folder's own asset. It belongs to the arena. */
Asset folder_asset(Arena *arena, const char *path, Guid guid);

#endif
