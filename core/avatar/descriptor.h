/* What VRChat's avatar descriptor names. It belongs to the arena of its Avatar. */
#ifndef YOTS_AVATAR_DESCRIPTOR_H
#define YOTS_AVATAR_DESCRIPTOR_H

#include "avatar/addons/addons.h"
#include "avatar/avatar.h"
#include "unity/read/prefab.h"

/* An asset that the descriptor names. With neither a path nor a failure, it names none. */
typedef struct {
    const char *path;
    Failure failure; /* why it cannot be read; the avatar's diagnostics say so too */
} NamedAsset;

struct Descriptor {
    const char *name;    /* of its object */
    const char *project; /* the folder that holds Assets */
    GuidIndex *index;    /* has read all that is below */

    NamedAsset fx_asset, menu_asset, parameters_asset;
    Setup own;      /* of the playable layers, only FX has its clips */
    Strings builds; /* the folders of the project that hold one */

    Addons addons;
    Strings uncounted; /* what `own` leaves out: "3 Modular Avatar components" */

    /* For a variant of the prefab. The IDs are those of the opened file. */
    const char *prefab_guid; /* NULL for a scene, or if the avatar is not the prefab's root */
    Failure no_guid;         /* why a prefab's root has none */
    Strings nested_guids;    /* of the prefabs and models that the file is made of */
    int64_t object_id, transform_id, id;
    size_t fx_place;    /* in baseAnimationLayers; NONE if it has no FX entry */
    const Json *fields; /* the descriptor's own, with every override made */

    /* For a copy of the scene too. */
    const char *scene; /* its path; NULL for a prefab */
    PrefabAddress address;
    PrefabAddress *addon_addresses, *holder_addresses; /* one for each of those in `addons` */
};

/* Its own Setup, with the clips of the other playable layers too. */
Setup descriptor_with_all_clips(Arena *arena, const Descriptor *descriptor);

#endif
