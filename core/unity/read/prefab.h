/* A prefab or scene with its instances resolved: every object and component that Unity would show.
 * Fields are parsed only when they are asked for. All of it belongs to the arena. */
#ifndef YOTS_UNITY_READ_PREFAB_H
#define YOTS_UNITY_READ_PREFAB_H

#include "unity/yaml.h"

/* The root of every model whose IDs are hashes. */
#define MODEL_ROOT_OBJECT INT64_C(919132149155446097)
#define MODEL_ROOT_TRANSFORM INT64_C(-8679921383154817045)

/* One file, in one of the places where it is instanced. */
typedef struct PrefabScope PrefabScope;

typedef struct {
    const Json *fields;       /* an item of m_Modifications */
    const PrefabScope *scope; /* that made it */
} PrefabOverride;

/* How the opened file reaches a part, to change it. */
typedef struct {
    int64_t id;        /* in the opened file */
    int64_t instance;  /* the outermost around it; 0 if the file holds the part itself */
    int64_t source_id; /* in the prefab that this is an instance of */
} PrefabAddress;

/* A GameObject or a component. */
typedef struct PrefabPart PrefabPart;
typedef LIST(PrefabPart *) PrefabParts;
struct PrefabPart {
    int class_id;
    int64_t id;        /* in the opened file */
    size_t index;      /* among the prefab's parts */
    PrefabPart *owner; /* of a component, its GameObject; of that, its parent; or NULL */
    bool is_removed;

    /* Of a GameObject. */
    PrefabPart *transform;
    PrefabParts components, children; /* without the transform, and without what was removed */
    size_t added_as;                  /* from 1, where an instance lists it as added; else 0 */
    Failure failure;                  /* it is the root of an instance that cannot be read */
    bool is_assumed;                  /* it lies somewhere below its owner, under some name */

    const PrefabScope *scope;
    int64_t scope_id; /* in the file of that */
    const UnityFile *file;
    const UnityObject *document;    /* NULL if no file that could be read has it */
    LIST(PrefabOverride) overrides; /* the innermost first */
    const Json *fields;             /* see prefab_fields */
};

/* Gives the prefab with this GUID, or a model written as one. It is asked once for each, and the
 * file need only be split. */
typedef struct {
    Failure (*open)(void *self, const char *guid, const UnityFile **file);
    void *self;
} PrefabSources;

typedef struct {
    Arena *arena; /* for fields, which borrow nothing from the rest */
    PrefabParts parts;
    PrefabPart *root; /* of a prefab; NULL if it is empty */
    size_t allowance; /* what overrides may still add to lists */
} Prefab;

/* An instance that cannot be read is no Failure: its root has one. Borrows the file, whose
 * `guid` may be NULL. */
Failure prefab_resolve(Arena *arena, const UnityFile *file, const char *guid, PrefabSources sources,
                       Prefab *prefab);

/* A reference to an asset that lies inside a prefab or scene, such as a menu, gains these members:
 * the path of that file, and the asset's ID there. */
#define EMBEDDED_IN "embeddedIn"
#define EMBEDDED_AS "embeddedAs"

/* With every override made, and with the IDs of the opened file in references to other parts.
 * Never NULL. The first call sets `failure`, unless that is set, if the text cannot be parsed. */
const Json *prefab_fields(Prefab *prefab, PrefabPart *part, Failure *failure);
/* Unity writes a list of integers as hex, which an override turns into items. Reads either. */
bool prefab_integer_at(const Json *list, size_t index, int32_t *number);
/* True for the root of a prefab or model that another file holds. */
bool prefab_is_instance(const PrefabPart *object);
/* For the root of an instance that cannot be read: its IDs show that the source was a model. */
bool prefab_stands_for_model(const PrefabPart *object);
PrefabAddress prefab_address(const PrefabPart *part);
/* What a file calls by this ID, or NULL. */
PrefabPart *prefab_find(const PrefabScope *scope, int64_t id);

#endif
