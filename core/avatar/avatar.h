/* An avatar, from a model or from a prefab or scene, with names and paths as Unity has them.
 * All of it belongs to the arena that it was read into. Its parts refer to each other by index. */
#ifndef YOTS_AVATAR_AVATAR_H
#define YOTS_AVATAR_AVATAR_H

#include "base/diagnostics.h"
#include "base/digraph.h"
#include "base/files.h"
#include "base/geometry.h"
#include "base/map.h"
#include "config/json.h"

typedef enum { DRAWN_SKINNED, DRAWN_PLAIN, NOT_DRAWN } Drawn;

typedef struct {
    const char *name;
    const char *given_name; /* as in the file */
    double rest;            /* its weight there, from 0 to 1 */
    const char *driver;     /* "lip sync", "blinking" or "gaze" if VRChat moves it; else NULL */
} Shape;

/* What Unity has on an object, apart from its transform. */
typedef struct {
    const char *name; /* "PhysBone", "SkinnedMeshRenderer" */
    uint32_t class_id;
    const char *script; /* a reference, or NULL */
    bool is_disabled;
    const char *parameter; /* that a PhysBone or a contact receiver drives; or NULL */
    const Json *fields;    /* with every override made; NULL in a model */
    int64_t id;            /* what the references in such fields call it */
} Component;

/* What Unity's importer calls the parts of an object of an FBX. 0 for a part that it lacks.
 * In a prefab or scene, they are the IDs of that file. */
typedef struct {
    int64_t object, transform, renderer, filter, mesh;
} ModelIds;

typedef struct {
    const char *name, *given_name;
    const char *path; /* "" for an object that becomes the avatar's root */
    size_t parent;    /* or NONE */
    Indices children;
    size_t depth;
    Transform rest;       /* local, in the file's own axes */
    bool rest_is_unknown; /* in a prefab: some of it is up to the importer of a model */
    bool is_hidden;
    bool is_editor_only; /* it, or one above it, has that tag, and so is not uploaded */
    Drawn drawn;
    LIST(Shape) shapes;
    Indices materials;        /* by slot; NONE for the default material */
    Strings components;       /* as people read them, without the renderer */
    LIST(Component) attached; /* of a prefab's object, the renderer too */
    bool renderer_is_disabled;
    bool shapes_are_unknown;   /* its mesh could not be read, so it may have any */
    bool contents_are_unknown; /* part of it could not be read: it may have anything, and below */
    bool is_lost_prefab;       /* and what cannot be read is no model, so it may have add-ons too */
    const char *humanoid_bone; /* "LeftEye", or NULL */
    ModelIds ids;
    size_t constraint; /* the one that moves it, or NONE */
} AvatarObject;

typedef enum { HOLDS_UNKNOWN, HOLDS_NUMBER, HOLDS_COLOR, HOLDS_TEXTURE } Holds;

typedef struct {
    Holds holds;
    bool has_value;
    double value[4]; /* of a texture, its tiling and offset */
} MaterialValue;

typedef struct {
    const char *name;
    const char *reference;         /* to its .mat as Unity writes it; NULL inside a model */
    const char *asset;             /* "Assets/....mat"; NULL inside a model, or if it is missing */
    int64_t id;                    /* inside an FBX; else 0 */
    const struct ShaderLock *lock; /* NULL unless Poiyomi's optimizer has locked it */
    LIST(MaterialValue) values;    /* one for each of its properties */
    Strings properties;            /* empty where the format does not list them */
    Map property_of_name;
    double transparency; /* one less its base colour's alpha */
} Material;

typedef struct {
    size_t object, shape;
    double weight; /* 100 is full */
} ShapeBind;

/* A VRM expression or a VGO preset. */
typedef struct {
    const char *name;
    bool is_automatic; /* a viseme, a blink or a gaze */
    LIST(ShapeBind) binds;
} Expression;

typedef enum {
    CONSTRAINT_POSITION,
    CONSTRAINT_ROTATION,
    CONSTRAINT_AIM,
    CONSTRAINT_ROLL
} ConstraintKind;
extern const char *const constraint_kinds[]; /* ends with NULL */

typedef struct {
    ConstraintKind kind;
    bool is_draft;
    size_t source, destination;
    bool source_in_model, destination_in_model; /* else in local space */
    double weight;
    Vec3 axis, up; /* of an aim or a roll; the second only in the draft */
    Vec3 driven;   /* in the draft: 1 or 0 for each axis, or for yaw and pitch */
} Constraint;

/* Posing an object takes two steps: its local transform, then its place in the model. */
enum { STEPS_PER_OBJECT = 2 };
#define LOCAL_STEP(object) (STEPS_PER_OBJECT * (object))
#define MODEL_STEP(object) (STEPS_PER_OBJECT * (object) + 1)

enum { NO_MIRROR = -1 };

/* What only an avatar in a Unity project has: see descriptor.h. */
typedef struct Descriptor Descriptor;

typedef struct {
    const char *label; /* what "avatarObject" calls it */
    bool is_active;
} ListedAvatar;
typedef LIST(ListedAvatar) ListedAvatars;

typedef struct {
    Arena *arena;
    const Source *source; /* its path, without text */
    const char *format;   /* "VRM 1.0" */
    Diagnostics diagnostics;
    ListedAvatars all_in_file; /* of a prefab or scene, this one too */
    bool is_broken;            /* nothing below may then be used */
    bool has_transforms;
    int mirror_axis;            /* the axis that Unity's importer flips */
    LIST(AvatarObject) objects; /* numbered as the file's nodes */
    Indices order;              /* depth first */
    LIST(Material) materials;
    LIST(Expression) expressions;
    LIST(Constraint) constraints;
    Digraph steps; /* empty without constraints */
    Map object_of_path;
    const Descriptor *descriptor; /* NULL for a model */
    int64_t animator_id;          /* of an FBX */
} Avatar;

/* The reader is chosen by the first bytes. Bad contents give an avatar with diagnostics; only a
 * file that cannot be opened fails. This is a Loader of an Avatar. */
Failure avatar_load(Arena *arena, const char *path, const void **avatar);
const Avatar *avatar_from_bytes(Arena *arena, const char *path, Bytes bytes);

/* NONE if it has none of that name. */
size_t avatar_find_shape(const AvatarObject *object, const char *name);
/* "" for NONE. */
const char *material_name(const Avatar *avatar, size_t material);
/* Takes "_Color.r" for "_Color", and "_MainTex_ST.x" for "_MainTex". True where none are listed. */
bool material_may_have(const Material *material, const char *property);
const char *avatar_renderer_name(Drawn drawn);

#endif
