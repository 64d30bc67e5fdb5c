/* Adds the parts of a controller, for whoever makes one. */
#include "unity/controller.h"

Controller *controller_create(Arena *arena)
{
    Controller *controller = NEW(arena, Controller);
    controller->parameter_of_name.arena = controller->properties.index_of.arena = arena;
    return controller;
}

static Arena *arena_of(const Controller *controller)
{
    return controller->parameter_of_name.arena;
}

size_t controller_parameter(Controller *controller, const char *name)
{
    size_t index = map_claim(&controller->parameter_of_name, name, controller->parameters.count);
    if (index == controller->parameters.count)
        APPEND(arena_of(controller), &controller->parameters, (AnimatorParameter){.name = name});
    return index;
}

size_t controller_declare(Controller *controller, AnimatorParameter parameter)
{
    size_t index = controller_parameter(controller, parameter.name);
    if (controller->parameters.items[index].type == ANIMATOR_UNDECLARED)
        controller->parameters.items[index] = parameter;
    return index;
}

Motion *controller_add_motion(Controller *controller, Plays plays, const char *name)
{
    Motion *motion = NEW(arena_of(controller), Motion);
    *motion = (Motion){plays,
                       name,
                       controller->motions.count,
                       .clip.name = name,
                       .parameter = NONE,
                       .parameter_y = NONE,
                       .toggle = NONE};
    APPEND(arena_of(controller), &controller->motions, motion);
    return motion;
}

void controller_bind_clip(Controller *controller, Motion *clip)
{
    clip->properties = NEW_ARRAY(arena_of(controller), size_t, clip->clip.curves.count);
    for (size_t i = 0; i < clip->clip.curves.count; i++)
        clip->properties[i] =
            bindings_add(&controller->properties, clip->clip.curves.items[i].binding);
}
