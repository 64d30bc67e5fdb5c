#include "commands.h"

int command_layers(Arena *arena, const Arguments *arguments)
{
    const Plan *plan = plan_load(arena, arguments);
    if (!plan)
        return STATUS_CANNOT_RUN;
    int status = plan_report(arena, plan);
    if (status == STATUS_FINE)
        say(arena, "%zu", plan->layer_count);
    return status;
}
