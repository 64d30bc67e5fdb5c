/* Unity's names for the bones of a humanoid, from those of VGO and VRM. */
#include "avatar/model/readers.h"

#include <strings.h>

#define FINGER(name) name "Proximal", name "Intermediate", name "Distal"
#define FINGERS(side)                                                                              \
    FINGER(side "Thumb"), FINGER(side "Index"), FINGER(side "Middle"), FINGER(side "Ring"),        \
        FINGER(side "Little")
#define PAIR(name) "Left" name, "Right" name

/* In the order of HumanBodyBones. */
static const char *const bones[] = {
    "Hips",           PAIR("UpperLeg"), PAIR("LowerLeg"), PAIR("Foot"),     "Spine",
    "Chest",          "Neck",           "Head",           PAIR("Shoulder"), PAIR("UpperArm"),
    PAIR("LowerArm"), PAIR("Hand"),     PAIR("Toes"),     PAIR("Eye"),      "Jaw",
    FINGERS("Left"),  FINGERS("Right"), "UpperChest"};

const char *humanoid_bone_numbered(const cJSON *number)
{
    size_t bone = reading_index_in(number, COUNT_OF(bones));
    return bone == NONE ? NULL : bones[bone];
}

const char *humanoid_bone_named(const char *name, bool is_vrm_1)
{
    /* VRM 1.0 starts the thumb a name earlier. */
    static const char *const thumbs[][2] = {{"leftThumbMetacarpal", "LeftThumbProximal"},
                                            {"leftThumbProximal", "LeftThumbIntermediate"},
                                            {"rightThumbMetacarpal", "RightThumbProximal"},
                                            {"rightThumbProximal", "RightThumbIntermediate"}};
    for (size_t i = 0; is_vrm_1 && i < COUNT_OF(thumbs); i++)
        if (text_equal(name, thumbs[i][0]))
            return thumbs[i][1];
    for (size_t i = 0; i < COUNT_OF(bones); i++)
        if (strcasecmp(name, bones[i]) == 0)
            return bones[i];
    return NULL;
}
