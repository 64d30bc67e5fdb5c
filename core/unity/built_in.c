#include "unity/built_in.h"

const BuiltIn built_in_parameters[] = {
    {"IsLocal", PARAMETER_BOOL},
    {"PreviewMode", PARAMETER_INT, 1},
    {"Viseme", PARAMETER_INT, 100},
    {"Voice", PARAMETER_FLOAT},
    {"GestureLeft", PARAMETER_INT, 7},
    {"GestureRight", PARAMETER_INT, 7},
    {"GestureLeftWeight", PARAMETER_FLOAT},
    {"GestureRightWeight", PARAMETER_FLOAT},
    {"AngularY", PARAMETER_FLOAT},
    {"VelocityX", PARAMETER_FLOAT},
    {"VelocityY", PARAMETER_FLOAT},
    {"VelocityZ", PARAMETER_FLOAT},
    {"VelocityMagnitude", PARAMETER_FLOAT},
    {"Upright", PARAMETER_FLOAT},
    {"Grounded", PARAMETER_BOOL},
    {"Seated", PARAMETER_BOOL},
    {"AFK", PARAMETER_BOOL},
    {"TrackingType", PARAMETER_INT, 6},
    {"VRMode", PARAMETER_INT, 1},
    {"MuteSelf", PARAMETER_BOOL},
    {"InStation", PARAMETER_BOOL},
    {"Earmuffs", PARAMETER_BOOL},
    {"IsOnFriendsList", PARAMETER_BOOL},
    {"AvatarVersion", PARAMETER_INT, 3},
    {"IsAnimatorEnabled", PARAMETER_BOOL},
    {"ScaleModified", PARAMETER_BOOL},
    {"ScaleFactor", PARAMETER_FLOAT},
    {"ScaleFactorInverse", PARAMETER_FLOAT},
    {"EyeHeightAsMeters", PARAMETER_FLOAT},
    {"EyeHeightAsPercent", PARAMETER_FLOAT},
    {NULL},
};

const BuiltIn *parameter_built_in(const char *name)
{
    for (const BuiltIn *each = built_in_parameters; name[0] != '/' && each->name; each++)
        if (text_equal(each->name, name))
            return each;
    return NULL;
}

bool parameter_is_built_in_switch(const char *name)
{
    const BuiltIn *found = parameter_built_in(name);
    return found && (found->type == PARAMETER_BOOL || found->highest == 1);
}
