/* Reads Unity's text assets. Values come as Json nodes with their places in the file, every scalar
 * as a string. All of it belongs to the arena. */
#ifndef YOTS_UNITY_YAML_H
#define YOTS_UNITY_YAML_H

#include "base/files.h"
#include "base/map.h"
#include "config/json.h"

/* Unity's class IDs. */
enum {
    CLASS_GAME_OBJECT = 1,
    CLASS_TRANSFORM = 4,
    CLASS_MATERIAL = 21,
    CLASS_MESH_RENDERER = 23,
    CLASS_MESH_FILTER = 33,
    CLASS_MESH = 43,
    CLASS_CLIP = 74,
    CLASS_CONTROLLER = 91,
    CLASS_ANIMATOR = 95,
    CLASS_RENDER_SETTINGS = 104,
    CLASS_SCRIPT = 114,
    CLASS_SKINNED_RENDERER = 137,
    CLASS_BLEND_TREE = 206,
    CLASS_OVERRIDE_CONTROLLER = 221,
    CLASS_RECT_TRANSFORM = 224,
    CLASS_MASK = 319,
    CLASS_PREFAB_INSTANCE = 1001,
    CLASS_STATE = 1102,
    CLASS_PARENT_CONSTRAINT = 1773428102,
};

/* An asset's main object has its class times this as its ID. */
enum { IDS_PER_CLASS = 100000 };
/* The file IDs of a .mat, a picture, a mesh and a whole prefab. */
enum {
    MATERIAL_ID = 2100000,
    TEXTURE_ID = 2800000,
    MESH_ID = 4300000,
    WHOLE_PREFAB_ID = 100100000
};

typedef struct {
    int class_id;
    int64_t id;
    Bytes text;         /* from its "---" line to the next */
    const Json *fields; /* its key is the object's type */
    bool is_stripped;   /* it only stands for an object of a prefab instance */
} UnityObject;

/* A .meta file is one object, of class 0. */
typedef struct {
    const Source *source;
    LIST(UnityObject) objects;
    Map object_of_id;
} UnityFile;

/* Borrows the source. */
Failure unity_parse(Arena *arena, const Source *source, UnityFile *file);
Failure unity_read(Arena *arena, const char *path, UnityFile *file);

/* Like those two, but every object's `fields` is left NULL, for a file of which little is needed.
 */
Failure unity_split(Arena *arena, const Source *source, UnityFile *file);
Failure unity_skim(Arena *arena, const char *path, UnityFile *file);
/* A new copy at each call. NULL after a failure. */
Failure unity_parse_fields(Arena *arena, const UnityFile *file, const UnityObject *object,
                           Json **fields);
/* The fileID in one of the object's own fields, found without parsing it; else 0. */
int64_t unity_peek_id(const UnityObject *object, const char *key);
/* NULL unless `head`, the start of the file, shows that Git LFS has yet to fetch it. */
Failure unity_lfs_failure(Arena *arena, const char *path, const char *head);

/* NULL if the file has none with this ID. */
const UnityObject *unity_object(const UnityFile *file, int64_t id);
/* Where a part of a Setup comes from. All borrowed. */
typedef struct {
    const UnityFile *file; /* with the next, NULL for a part that no file has yet */
    const Json *node;
    const char *owner; /* who adds it; NULL for the avatar's own */
} Provenance;
/* The owner of what the config adds. A component's owner is the path of its object. */
extern const char our_owner[];

static inline bool provenance_is_ours(Provenance from)
{
    return from.owner == our_owner;
}

/* By a component, when the avatar is uploaded. */
static inline bool provenance_is_added(Provenance from)
{
    return from.owner && !provenance_is_ours(from);
}

/* The first line of its node. It has no source if it has no file. */
Span provenance_span(Provenance from);

/* Fails unless the object's own list with this key is whole, and has Unity's layout, so that its
 * items can be copied line by line. */
Failure unity_check_list(Arena *arena, const UnityFile *file, const UnityObject *object,
                         const char *key);

/* The line that starts it. */
Span unity_span(const UnityFile *file, const UnityObject *object);
/* The first of this class that has this field, or NULL. If `field` is NULL, any will do. */
const UnityObject *unity_find(const UnityFile *file, int class_id, const char *field);
/* "" and 0 where the member is absent or of another kind. */
const char *unity_text(const Json *object, const char *key);
double unity_number(const Json *object, const char *key);
bool unity_flag(const Json *object, const char *key);
int64_t unity_file_id(const Json *reference);
/* The same, but 0 unless the node is a reference to an object of its own file. */
int64_t unity_local_id(const Json *node);
/* A reference to another asset as Unity writes it, or NULL if it is to nothing. */
const char *unity_reference(Arena *arena, const Json *reference);
enum { GUID_LENGTH = 32 };
bool unity_is_guid(const char *text);

#endif
