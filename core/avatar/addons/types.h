/* The components that change an avatar when it is uploaded, which the code calls add-ons. */
#ifndef YOTS_AVATAR_ADDONS_TYPES_H
#define YOTS_AVATAR_ADDONS_TYPES_H

#include "base/text.h"

typedef enum { TOOL_MODULAR, TOOL_FURY, TOOL_INVENTORY, TOOL_OTHER, TOOL_COUNT } Tool;
extern const char *const tool_names[TOOL_COUNT];

typedef enum {
    MODULAR_ITEM,
    MODULAR_INSTALLER,
    MODULAR_GROUP,
    MODULAR_INSTALL_TARGET,
    MODULAR_PARAMETERS,
    MODULAR_ANIMATOR,
    MODULAR_MOTION,
    MODULAR_SHAPE_CHANGER,
    MODULAR_MESH_CUTTER,
    MODULAR_OBJECT_TOGGLE,
    MODULAR_MATERIAL_SETTER,
    MODULAR_MATERIAL_SWAP,
    MODULAR_SHAPE_SYNC,
    MODULAR_SETTINGS,

    FURY_TOGGLE,
    FURY_CONTROLLER,
    FURY_APPLY,
    FURY_DELETE,
    FURY_MOVE_ITEM,
    FURY_REORDER_ITEM,
    FURY_WRITE_DEFAULTS,

    INVENTORY_PROP,
    INVENTORY_TOGGLER,
    INVENTORY_FOLDER,

    ADDON_HARMLESS, /* it adds no layer, parameter or control */
    ADDON_UNKNOWN,  /* it may add anything */
    ADDON_KIND_COUNT
} AddonKind;

typedef struct {
    Tool tool;
    AddonKind kind;
    const char *name; /* as in Unity's inspector */
    const char *key;  /* the GUID of its script; of a VRCFury feature, its class */
    int newest;       /* the last version of a feature that is understood */
} AddonType;

/* One script holds every feature of VRCFury. */
#define FURY_SCRIPT "d9e94e501a2d4c95bff3d5601013d923"
enum { NEWEST_FURY_COMPONENT = 3 };

/* Static, or NULL for a key that is not known. */
const AddonType *addon_type_find(const char *key);
/* The key of the first type of this kind. */
const char *addon_script(AddonKind kind);

static inline bool addon_kind_is_reaction(AddonKind kind)
{
    return kind >= MODULAR_SHAPE_CHANGER && kind <= MODULAR_MATERIAL_SWAP;
}

#endif
