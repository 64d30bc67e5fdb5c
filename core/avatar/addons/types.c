#include "avatar/addons/types.h"

const char *const tool_names[TOOL_COUNT] = {"Modular Avatar", "VRCFury", "lilycalInventory", ""};

static const AddonType types[] = {
    {TOOL_MODULAR, MODULAR_ITEM, "Menu Item", "3b29d45007c5493d926d2cd45a489529"},
    {TOOL_MODULAR, MODULAR_INSTALLER, "Menu Installer", "7ef83cb0c23d4d7c9d41021e544a1978"},
    {TOOL_MODULAR, MODULAR_GROUP, "Menu Group", "97e46a47dd8a425eb4ce9411defe313d"},
    {TOOL_MODULAR, MODULAR_INSTALL_TARGET, "Menu Install Target",
     "1fad1419b52a42ae89b0df52eb861e47"},
    {TOOL_MODULAR, MODULAR_PARAMETERS, "Parameters", "71a96d4ea0c344f39e277d82035bf9bd"},
    {TOOL_MODULAR, MODULAR_ANIMATOR, "Merge Animator", "1bb122659f724ebf85fe095ac02dc339"},
    {TOOL_MODULAR, MODULAR_MOTION, "Merge Motion", "229dd561ca024a6588e388160921a70f"},
    {TOOL_MODULAR, MODULAR_SHAPE_CHANGER, "Shape Changer", "2db441f589c3407bb6fb5f02ff8ab541"},
    {TOOL_MODULAR, MODULAR_MESH_CUTTER, "Mesh Cutter", "762726b8618cac7419e39bdc2b572b3d"},
    {TOOL_MODULAR, MODULAR_OBJECT_TOGGLE, "Object Toggle", "a162bb8ec7e24a5abcf457887f1df3fa"},
    {TOOL_MODULAR, MODULAR_MATERIAL_SETTER, "Material Setter", "0adf335711644e34b6c635e94ae61fa7"},
    {TOOL_MODULAR, MODULAR_MATERIAL_SWAP, "Material Swap", "b259b73280ead4e4fbbdafc5e29175d1"},
    {TOOL_MODULAR, MODULAR_SHAPE_SYNC, "Blendshape Sync", "6fd7cab7d93b403280f2f9da978d8a4f"},
    {TOOL_MODULAR, MODULAR_SETTINGS, "VRChat Settings", "89c938d7d8a741df99f2eda501b3a6fe"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Bone Proxy", "42581d8044b64899834d3d515ab3a144"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Merge Armature", "2df373bf91cf30b4bbd495e11cb1a2ec"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Mesh Settings", "560fdafd46c74b2db6422fdf0e7f2363"},
    {TOOL_MODULAR, ADDON_HARMLESS, "PhysBone Blocker", "a5bf908a199a4648845ebe2fd3b5a4bd"},
    {TOOL_MODULAR, ADDON_HARMLESS, "World Fixed Object", "0e2d9f1d69e34b92a96e6cc162770fad"},
    {TOOL_MODULAR, ADDON_HARMLESS, "World Scale Object", "e113c01563a14226b5e863befe6fe769"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Rename Collision Tags", "04802bf95b218724a9f4b97003067857"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Replace Object", "7e949680c0864ee7b441d9b2c93b890b"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Floor Adjuster", "ba18e6eae93342fd8774b3f3f132928a"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Scale Adjuster", "09a660aa9d4e47d992adcac5a05dd808"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Global Collider", "49bb23f95a7baca4186efa68bc5891b6"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Visible Head Accessory", "33dac8cfeaeb4c399ddd90597f849f70"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Remove Vertex Color", "dc5f8bfae24244aeaedcd6c2bb7264f9"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Outfit Root", "1895bf16884f4064f8e9550e7493c205"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Move To", "4e6bb6a99e499d2489ccf296662fa3cd"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Convert Constraints", "e362b3df8a3d478c82bf5ffe18f622e6"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Vertex Filter", "da7788c69fae9ff4abae088a0dc92c5b"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Vertex Filter", "f8e2c9a1b3d44c6d9a7e5f2c1b8d3e4f"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Vertex Filter", "96a7b00b1dae4a02b61b29bf02241063"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Vertex Filter", "8c38d6a064dbe9b91f24ee30e85c3c4f"},
    {TOOL_MODULAR, ADDON_HARMLESS, "Vertex Filter", "660848d04d7443b5b6fcfb627e6be5ea"},
    {TOOL_MODULAR, ADDON_UNKNOWN, "Platform Filter", "8c8a67d5c01849629fa90c3b2eded93f"},
    {TOOL_MODULAR, ADDON_UNKNOWN, "Sync Parameter Sequence", "934543afe4744213b5621aa13a67e3b4"},

    {TOOL_FURY, FURY_TOGGLE, "Toggle", "Toggle", 3},
    {TOOL_FURY, FURY_CONTROLLER, "Full Controller", "FullController", 4},
    {TOOL_FURY, FURY_APPLY, "Apply During Upload", "ApplyDuringUpload", 0},
    {TOOL_FURY, FURY_DELETE, "Delete During Upload", "DeleteDuringUpload", 0},
    {TOOL_FURY, FURY_MOVE_ITEM, "Move Menu Item", "MoveMenuItem", 1},
    {TOOL_FURY, FURY_REORDER_ITEM, "Reorder Menu Item", "ReorderMenuItem", 0},
    {TOOL_FURY, FURY_WRITE_DEFAULTS, "Fix Write Defaults", "FixWriteDefaults", 0},
    {TOOL_FURY, ADDON_HARMLESS, "ArmatureLink", "ArmatureLink"},
    {TOOL_FURY, ADDON_HARMLESS, "SetIcon", "SetIcon"},
    {TOOL_FURY, ADDON_HARMLESS, "BlendShapeLink", "BlendShapeLink"},
    {TOOL_FURY, ADDON_HARMLESS, "BlendshapeOptimizer", "BlendshapeOptimizer"},
    {TOOL_FURY, ADDON_HARMLESS, "AnchorOverrideFix", "AnchorOverrideFix"},
    {TOOL_FURY, ADDON_HARMLESS, "AnchorOverrideFix2", "AnchorOverrideFix2"},
    {TOOL_FURY, ADDON_HARMLESS, "BoundingBoxFix", "BoundingBoxFix"},
    {TOOL_FURY, ADDON_HARMLESS, "BoundingBoxFix2", "BoundingBoxFix2"},
    {TOOL_FURY, ADDON_HARMLESS, "ShowInFirstPerson", "ShowInFirstPerson"},
    {TOOL_FURY, ADDON_HARMLESS, "UnlimitedParameters", "UnlimitedParameters"},
    {TOOL_FURY, ADDON_HARMLESS, "MmdCompatibility", "MmdCompatibility"},
    {TOOL_FURY, ADDON_HARMLESS, "ObjectState", "ObjectState"},

    {TOOL_INVENTORY, INVENTORY_PROP, "Prop", "087baea558988624b9b705d9d3413b8d"},
    {TOOL_INVENTORY, INVENTORY_TOGGLER, "Item Toggler", "5128bb4e814dacb42ad2a73e67b48051"},
    {TOOL_INVENTORY, INVENTORY_FOLDER, "Menu Folder", "7c10be65beb28d84e8d1255a66d5b5a7"},
    {TOOL_INVENTORY, ADDON_UNKNOWN, "Costume Changer", "ac2ec1d226fb0294fb92399092948f79"},
    {TOOL_INVENTORY, ADDON_UNKNOWN, "Auto Dresser", "26542ee29b57fbe4282b6b1d83d23350"},
    {TOOL_INVENTORY, ADDON_UNKNOWN, "Auto Dresser Settings", "044a88a254a3a0d46b2ba90996506ade"},
    {TOOL_INVENTORY, ADDON_UNKNOWN, "Smooth Changer", "291572d63b1b08e4fa25277a9f74f5e9"},
    {TOOL_INVENTORY, ADDON_UNKNOWN, "Preset", "b4db304b08de704498909efb6b7d8ea2"},

    {TOOL_OTHER, ADDON_HARMLESS, "Comment", "3e03dc963a874ad43bb69dcfbc3d7445"},
    {TOOL_OTHER, ADDON_HARMLESS, "Per-Platform Overrides", "45da21a324e147228aaee066e399bff0"},
    {TOOL_OTHER, ADDON_HARMLESS, "Dynamic Bone", "f9ac8d30c6a0d9642a11e5be4c440740"},
    {TOOL_OTHER, ADDON_HARMLESS, "Dynamic Bone Collider", "baedd976e12657241bf7ff2d1c685342"},
};

const AddonType *addon_type_find(const char *key)
{
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (text_equal(types[i].key, key))
            return &types[i];
    return NULL;
}

const char *addon_script(AddonKind kind)
{
    const AddonType *type = types;
    while (type->kind != kind)
        type++;
    return type->key;
}
