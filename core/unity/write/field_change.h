/* One field of an object or component that is to get another value, and the files that make such
 * changes: a variant of a prefab, and a copy of a scene. */
#ifndef YOTS_UNITY_WRITE_FIELD_CHANGE_H
#define YOTS_UNITY_WRITE_FIELD_CHANGE_H

#include "unity/read/prefab.h"
#include "unity/write/identity.h"

/* The texts are borrowed. */
typedef struct {
    PrefabAddress part;
    const char *path;  /* as in an override: "baseAnimationLayers.Array.data[4].isDefault" */
    const char *value; /* a plain scalar; "" for a reference to the asset below */
    int64_t asset_id;
    Guid asset_guid;
    bool is_so_already;
} FieldChange;
typedef LIST(FieldChange) FieldChanges;

/* variant_writer.c */
/* An item of m_Modifications, whose target has this ID in the prefab with this GUID. */
void write_override(Buffer *out, const FieldChange *change, int64_t target, const char *guid);
/* A variant of the prefab with this GUID. */
void write_variant(Buffer *out, const char *guid, FieldChanges changes);

/* scene_copy.c: the scene's text with the changes that are needed. It belongs to the arena. A list
 * may grow by one item, whose fields must follow the change of its size. */
Failure write_scene_copy(Arena *arena, const char *path, FieldChanges changes, Bytes *text);

#endif
