#include "plan/parameter_names.h"

/* clang-format off */
static const char *const built_in_names[] = {
    "IsLocal", "PreviewMode", "Viseme", "Voice", "GestureLeft", "GestureRight", "GestureLeftWeight",
    "GestureRightWeight", "AngularY", "VelocityX", "VelocityY", "VelocityZ", "VelocityMagnitude",
    "Upright", "Grounded", "Seated", "AFK", "TrackingType", "VRMode", "MuteSelf", "InStation",
    "Earmuffs", "IsOnFriendsList", "AvatarVersion", "IsAnimatorEnabled", "ScaleModified",
    "ScaleFactor", "ScaleFactorInverse", "EyeHeightAsMeters", "EyeHeightAsPercent", NULL,
};
static const char *const built_in_switches[] = {
    "IsLocal", "PreviewMode", "Grounded", "Seated", "AFK", "VRMode", "MuteSelf", "InStation",
    "Earmuffs", "IsOnFriendsList", "IsAnimatorEnabled", "ScaleModified", NULL,
};
/* clang-format on */

bool parameter_is_built_in(const char *name)
{
    return name[0] != '/' && text_index(built_in_names, name) != NONE;
}

bool parameter_is_built_in_switch(const char *name)
{
    return text_index(built_in_switches, name) != NONE;
}

bool parameter_is_reserved(const char *name)
{
    return text_equal(name, WEIGHT_PARAMETER) || text_equal(name, PRESET_PARAMETER) ||
           parameter_is_built_in(name);
}
