#include "commands.h"

int command_layers(Arena *arena, const Arguments *arguments)
{
    int status;
    const Plan *plan = plan_load_sound(arena, arguments, &status);
    if (plan)
        console_say(arena, "%zu", plan->layer_count);
    return status;
}
