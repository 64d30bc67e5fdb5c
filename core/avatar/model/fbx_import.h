/* What Unity's importer makes of an FBX, by the settings in its .meta. For core/avatar only. */
#ifndef YOTS_AVATAR_MODEL_FBX_IMPORT_H
#define YOTS_AVATAR_MODEL_FBX_IMPORT_H

#include "avatar/model/readers.h"

/* What the file says of an object beyond that which an AvatarObject holds. */
typedef struct {
    bool is_bone, is_invisible, inherits_visibility;
    size_t mesh_owner; /* the first object with the same mesh */
} FbxNode;

/* Names the objects, settles the hierarchy, and makes the other settings. `nodes` has one for each
 * object. */
void fbx_import(Reading *reading, const FbxNode *nodes);
/* fbx_ids.c. `importer` is the .meta's ModelImporter, or NULL. */
void fbx_assign_ids(Reading *reading, const Json *importer, const FbxNode *nodes);

/* Marks the objects that the ModelImporter of a .meta names. Accepts NULL. */
void fbx_import_human_bones(Reading *reading, const Json *importer);

#endif
