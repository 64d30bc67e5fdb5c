/* What the stages that read a prefab or a scene share. For core/avatar only. */
#ifndef YOTS_AVATAR_PREFAB_PREFAB_READING_H
#define YOTS_AVATAR_PREFAB_PREFAB_READING_H

#include "avatar/descriptor.h"
#include "avatar/opening.h"
#include "unity/read/prefab.h"

enum { DESCRIPTOR_SCRIPT = 542108242, DEEPEST_OBJECT = 1000 };

typedef struct {
    PrefabPart *part;
    size_t parent; /* among those walked, or NONE */
    size_t object; /* among the avatar's; NONE if its place is not known */
} WalkedObject;

typedef struct {
    Avatar *avatar;
    Arena *arena;   /* the avatar's */
    Arena *scratch; /* lasts until the reading ends */
    Watched *watched;
    const char *project; /* or NULL */
    const char *guid;    /* of a prefab with a .meta; else NULL */
    Failure no_guid;     /* why a prefab has none */
    Strings nested_guids;
    bool is_scene;
    GuidIndex *index;
    Prefab prefab;
    PrefabPart *root, *descriptor; /* the latter may be NULL */
    Map said, asset_of_guid, material_of_reference;
    LIST(struct SourceAsset *) assets;
    Strings lost_materials; /* the GUIDs of those that the project lacks */
    size_t unread_counts[SEVERITY_COUNT];
    LIST(WalkedObject) walked; /* all below the root, parents first */
} PrefabReading;

/* prefab_reader.c. Only a file that cannot be opened fails. */
Failure prefab_read(Arena *arena, AvatarChoice choice, Watched *watched, const Avatar **avatar);
/* Reports a fault that leaves no avatar. */
void prefab_refuse(PrefabReading *reading, const char *code, const char *hint, const char *message);
/* Says that `what` goes unchecked, unless the same failure has been reported. */
void prefab_report(PrefabReading *reading, Severity severity, const char *what, Failure failure);
void prefab_warn(PrefabReading *reading, const char *what, Failure failure);
/* Fails if the file is no prefab or scene, and warns if it has lost objects. */
Failure prefab_check_file(PrefabReading *reading, const UnityFile *file);
/* prefab_fields, with a warning for text that cannot be parsed. */
const Json *prefab_fields_of(PrefabReading *reading, PrefabPart *part);
const char *prefab_name_of(PrefabReading *reading, PrefabPart *object);

/* prefab_choice.c. Sets `root` and `descriptor`, or refuses. `wanted` may be NULL. */
void prefab_choose(PrefabReading *reading, const char *wanted);

/* prefab_objects.c */
void prefab_add_objects(PrefabReading *reading);
/* From the fields of a GameObject. */
bool prefab_is_editor_only(const Json *fields);

/* addon_reader.c */
/* The GUID of a component's script, if that is no part of VRChat's SDK; else NULL. */
const char *prefab_addon_script(const Json *fields);
void prefab_read_addons(PrefabReading *reading, Addons *addons);

/* addon_assets.c */
void prefab_load_addon_assets(PrefabReading *reading, Addons *addons);

/* prefab_assets.c */
/* For PrefabSources, with the reading as `self`. */
Failure prefab_open_source(void *self, const char *guid, const UnityFile **file);
/* Gives the object the shapes of this mesh, at rest, or marks them as unknown. */
void prefab_add_shapes(PrefabReading *reading, AvatarObject *object, const Json *mesh);
/* Its index among the avatar's, or NONE for the default material. */
size_t prefab_material(PrefabReading *reading, const Json *reference);
/* From the Avatar asset that the root's Animator names. */
void prefab_mark_human_bones(PrefabReading *reading, const Json *reference);

/* model_prefab.c. The objects of an FBX from avatar_load_source, as the text of a prefab. */
Bytes model_as_prefab(Arena *arena, const Avatar *model, const char *guid);

/* descriptor.c */
void descriptor_read(PrefabReading *reading);

#endif
