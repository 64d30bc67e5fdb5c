#include "commands.h"

#include "report/json_schema.h"

int command_schema(Arena *arena, const Arguments *arguments)
{
    (void)arguments;
    console_say_bytes(config_json_schema(arena));
    return STATUS_FINE;
}
