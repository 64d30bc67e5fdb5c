#include "avatar/parameters.h"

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

void object_add_sensed_parameters(Arena *arena, const AvatarObject *object, AvatarParameters *all)
{
    for (size_t i = 0; i < object->attached.count; i++)
        if (text_is_set(object->attached.items[i].parameter))
            add_sensed(arena, &object->attached.items[i], all);
}

AvatarParameters avatar_sensed_parameters(Arena *arena, const Avatar *avatar)
{
    AvatarParameters all = {0};
    for (size_t i = 0; i < avatar->objects.count; i++)
        object_add_sensed_parameters(arena, &avatar->objects.items[i], &all);
    return all;
}

AvatarParameters setup_parameters(Arena *arena, const Setup *own)
{
    AvatarParameters all = {0};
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

    return all;
}
