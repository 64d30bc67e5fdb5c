/* VRChat's scripts are in libraries. The GUID is the library's, and the file ID is the first four
 * bytes, little-endian, of the MD4 of "s\0\0\0", the namespace and the class. */
#include "unity/components.h"

#include "unity/yaml.h"

#define SCRIPT(id, guid) CLASS_SCRIPT, "{fileID: " id ", guid: " guid ", type: 3}"
#define AVATARS "67cc4cb7839cd3741b63733d5adf0442"
#define BONES "2a2c05204084d904aa4945ccff20d8e5"
#define CONTACTS "80f1b8067b0760e4bb45023bc2e9de66"
#define CONSTRAINTS "58e2f01a24261a14cb82e6d3399e8b16"

const ComponentType component_types[] = {
    {"PhysBone", SCRIPT("1661641543", BONES)},
    {"PhysBoneCollider", SCRIPT("-1631200402", BONES)},
    {"ContactReceiver", SCRIPT("-1450912254", CONTACTS)},
    {"ContactSender", SCRIPT("-802764141", CONTACTS)},
    {"HeadChop", SCRIPT("-1888410255", AVATARS)},
    {"SpatialAudioSource", SCRIPT("1610797297", AVATARS)},
    {"VRCAimConstraint", SCRIPT("-926596935", CONSTRAINTS)},
    {"VRCLookAtConstraint", SCRIPT("-372946275", CONSTRAINTS)},
    {"VRCParentConstraint", SCRIPT("575728033", CONSTRAINTS)},
    {"VRCPositionConstraint", SCRIPT("1116338486", CONSTRAINTS)},
    {"VRCRotationConstraint", SCRIPT("1788371120", CONSTRAINTS)},
    {"VRCScaleConstraint", SCRIPT("41250163", CONSTRAINTS)},

    {"SkinnedMeshRenderer", CLASS_SKINNED_RENDERER},
    {"MeshRenderer", CLASS_MESH_RENDERER},
    {"ParticleSystemRenderer", 199},
    {"TrailRenderer", 96},
    {"LineRenderer", 120},
    {"Light", 108},
    {"AudioSource", 82},
    {"Animator", CLASS_ANIMATOR},
    {"Camera", 20},
    {"Cloth", 183},
    {"BoxCollider", 65},
    {"SphereCollider", 135},
    {"CapsuleCollider", 136},
    {"MeshCollider", 64},
    {"AimConstraint", 895512359},
    {"LookAtConstraint", 1183024399},
    {"ParentConstraint", CLASS_PARENT_CONSTRAINT},
    {"PositionConstraint", 1818360608},
    {"RotationConstraint", 1818360609},
    {"ScaleConstraint", 1818360610},
    {NULL},
};

const char *component_name(uint32_t class_id, const char *script)
{
    const ComponentType *type = component_types;
    while (type->name && !(type->class_id == class_id &&
                           (!type->script || (script && text_equal(type->script, script)))))
        type++;
    return type->name;
}

const ComponentType *component_named(const char *name)
{
    for (const ComponentType *type = component_types; type->name; type++)
        if (text_equal(type->name, name))
            return type;
    return NULL;
}

Strings component_names(Arena *arena)
{
    Strings names = {0};
    for (const ComponentType *type = component_types; type->name; type++)
        APPEND(arena, &names, type->name);
    return names;
}
