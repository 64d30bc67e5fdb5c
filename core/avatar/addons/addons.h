/* An avatar's add-ons, with the assets that they name. core/upload works out what they do. All of
 * it belongs to the arena of its Avatar. */
#ifndef YOTS_AVATAR_ADDONS_ADDONS_H
#define YOTS_AVATAR_ADDONS_ADDONS_H

#include "avatar/addons/types.h"
#include "unity/setup.h"

/* An object that may hold add-ons. Unlike the avatar's objects, these include what hangs in a model
 * that cannot be read. */
typedef struct {
    const char *name, *path;
    size_t parent; /* NONE for the root */
    Indices children, addons;
    size_t object; /* among the avatar's. With NONE, its path is only ours for it */
    bool is_hidden;
    bool is_editor_only; /* it, or one above it; its add-ons are then left out */
    bool is_unread;      /* part of a model that cannot be read, so even its name is ours */
    bool is_instance;    /* the root of a prefab inside the avatar */
} Holder;

/* One component, or one feature of a VRCFury component. */
typedef struct {
    Tool tool;
    AddonKind kind;
    const char *name; /* "Menu Item" */
    size_t holder;
    int64_t id; /* of its component, in the opened file */
    bool is_disabled;
    const Json *fields;
    const Json *references; /* VRCFury's managed references; else NULL */
} Addon;

/* What a field of an add-on names. Without a failure, the member that suits the field is set. */
typedef struct {
    Referent referent;
    const char *guid;             /* "" for one inside a prefab or scene */
    const Controller *controller; /* for a clip or a tree, one whose first motion that is */
    Menu menu;
    ParameterList parameters;
} AddonAsset;

/* A zeroed one is empty. Without add-ons it has no holders either. */
typedef struct {
    LIST(Holder) holders; /* parents first, as the tools visit them */
    LIST(Addon) all;      /* in that order */
    Map holder_of_id, holder_of_path;
    LIST(const AddonAsset *) assets;
    Map asset_of_field;
} Addons;

/* The holder that is, or has, what a reference names. NONE also for one that is EditorOnly. */
size_t addons_holder_of(const Addons *addons, const Json *reference);
/* The holder's first of this kind, or NULL. Accepts NONE. */
const Addon *addons_on(const Addons *addons, size_t holder, AddonKind kind);
/* True also if the two are one. */
bool addons_is_within(const Addons *addons, size_t holder, size_t above);
/* NULL if the field names nothing. */
const AddonAsset *addons_asset(const Addons *addons, const Json *field);
/* `the Menu Item on "Hat"` */
const char *addon_label(Arena *arena, const Addons *addons, const Addon *addon);
/* "3 Modular Avatar components", for each tool that has some that add anything. */
Strings addons_count_by_tool(Arena *arena, const Addons *addons);

/* A managed reference of VRCFury. Both are empty if it leads nowhere. */
typedef struct {
    const char *class_name;
    const Json *data;
} Managed;
Managed managed_follow(const Json *references, const Json *link);

/* VRCFury wraps a reference to an asset, in one of three ways. Gives a plain one as it is. */
const Json *addon_plain_reference(Arena *arena, const Json *field, int class_id);

#endif
