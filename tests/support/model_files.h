/* Writes small binary models. Each has `padding` bytes that stand for geometry. */
#ifndef YOTS_SUPPORT_MODEL_FILES_H
#define YOTS_SUPPORT_MODEL_FILES_H

#include "base/text.h"

Bytes make_glb(Arena *arena, const char *json, size_t padding);
/* Node i stands at (i, 0, 0). */
Bytes make_vgo(Arena *arena, const char *layout, size_t node_count, bool as_bson, size_t padding);
/* Armature/Hat, and Body, whose faces use Cloth before Skin and which has the shape Smile. */
Bytes make_fbx(Arena *arena, unsigned version, size_t padding);

typedef struct {
    const char *record, *name, *subtype;
    uint64_t parent;   /* IDs count from 1 */
    const char *shape; /* inside a geometry, as up to version 7100; or NULL */
    bool is_invisible;
} FbxPart;
Bytes make_fbx_of(Arena *arena, unsigned version, const FbxPart *objects, size_t count,
                  size_t padding);

#endif
