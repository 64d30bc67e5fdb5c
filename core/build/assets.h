/* Every asset of a build, made one at a time so that a large one never lies in memory whole. */
#ifndef YOTS_BUILD_ASSETS_H
#define YOTS_BUILD_ASSETS_H

#include "base/files.h"
#include "plan/plan.h"
#include "unity/write/identity.h"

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

/* The copies of the user's assets with the build added. */
#define MERGED_FX MERGED_FX_STEM ".controller"
#define MERGED_MENU MERGED_MENU_STEM ".asset"
#define MERGED_PARAMETERS MERGED_PARAMETERS_STEM ".asset"
/* The avatar that uses them. These count as copies too. */
#define AVATAR_VARIANT "YOTS_Avatar.prefab"
#define SCENE_COPY "YOTS_Scene.unity"

typedef struct {
    const char *path;
    Bytes contents;
    int64_t main_object; /* 0 for a prefab or a scene */
    const char *user_data;
} MergedCopy;

typedef struct {
    const Plan *plan;             /* without errors */
    const char *name;             /* what the GUIDs are derived from */
    const char *parameter_suffix; /* as in an Adaptation */
    LIST(MergedCopy) copies;
    size_t merged_bits;      /* the synced bits of the merged parameter list */
    size_t uploaded_bits;    /* the same with the avatar's components; 0 if that is not known */
    Strings component_steps; /* what the user must do to components, unless a copy does it */
    const char *scene;       /* the path of the scene that was copied, or NULL */
    bool is_scene_ready;     /* that scene uses this build already */
} AssetSource;

/* NULL if the build has none of this path. */
const MergedCopy *assets_find_copy(const AssetSource *source, const char *path);

Failure assets_make(Arena *arena, const AssetSource *source, AssetSink sink);
/* A folder's own asset. It belongs to the arena. */
Asset folder_asset(Arena *arena, const char *path, Guid guid);

#endif
