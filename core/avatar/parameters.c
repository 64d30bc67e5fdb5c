#include "avatar/parameters.h"

#include "avatar/descriptor.h"

enum { RECEIVES_PROXIMITY = 2 };

static void add_sensed(Arena *arena, const Component *component, AvatarParameters *all)
{
    static const struct {
        const char *ending;
        ParameterType type;
    } of_bones[] = {{"_IsGrabbed", PARAMETER_BOOL},
                    {"_IsPosed", PARAMETER_BOOL},
                    {"_Angle", PARAMETER_FLOAT},
                    {"_Stretch", PARAMETER_FLOAT},
                    {"_Squish", PARAMETER_FLOAT}};
    bool is_bone = text_equal(component->name, "PhysBone");
    for (size_t i = 0; is_bone && i < COUNT_OF(of_bones); i++)
        APPEND(
            arena, all,
            (AvatarParameter){text_format(arena, "%s%s", component->parameter, of_bones[i].ending),
                              of_bones[i].type, .sensor = "a PhysBone"});
    if (!is_bone)
        APPEND(
            arena, all,
            (AvatarParameter){component->parameter,
                              unity_number(component->fields, "receiverType") == RECEIVES_PROXIMITY
                                  ? PARAMETER_FLOAT
                                  : PARAMETER_BOOL,
                              .sensor = "a contact"});
}

AvatarParameters avatar_sensed_parameters(Arena *arena, const Avatar *avatar)
{
    AvatarParameters all = {0};
    for (size_t i = 0; i < avatar->objects.count; i++)
        for (size_t j = 0; j < avatar->objects.items[i].attached.count; j++)
            if (text_is_set(avatar->objects.items[i].attached.items[j].parameter))
                add_sensed(arena, &avatar->objects.items[i].attached.items[j], &all);
    return all;
}

AvatarParameters avatar_parameters(Arena *arena, const Avatar *avatar)
{
    AvatarParameters all = {0};
    if (!avatar || !avatar->descriptor)
        return all;
    const Setup *own = &avatar->descriptor->own;
    for (size_t i = 0; i < own->parameters.all.count; i++) {
        const ExpressionParameter *listed = &own->parameters.all.items[i];
        if (*listed->name)
            APPEND(arena, &all,
                   (AvatarParameter){listed->name, listed->type, listed->default_value,
                                     !listed->synced});
    }
    for (size_t i = 0; i < own->fx->parameters.count; i++) {
        AnimatorParameter declared = own->fx->parameters.items[i];
        ParameterType type = declared.type == ANIMATOR_FLOAT ? PARAMETER_FLOAT
                             : declared.type == ANIMATOR_INT ? PARAMETER_INT
                                                             : PARAMETER_BOOL;
        if (declared.type != ANIMATOR_UNDECLARED && declared.type != ANIMATOR_TRIGGER)
            APPEND(arena, &all, (AvatarParameter){declared.name, type, declared.default_value});
    }
    AvatarParameters sensed = avatar_sensed_parameters(arena, avatar);
    for (size_t i = 0; i < sensed.count; i++)
        APPEND(arena, &all, sensed.items[i]);
    return all;
}
