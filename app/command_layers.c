#include "commands.h"

#include "avatar_argument.h"
#include "report/upload_report.h"

static int list_layers(Arena *arena, const Arguments *arguments)
{
    int status;
    const Upload *uploaded = avatar_argument_upload(arena, arguments, &status);
    if (uploaded && option_value(arguments, OPTION_JSON)) {
        console_say_bytes(layers_as_json(arena, uploaded->setup.fx->layers.count, uploaded));
    } else if (uploaded) {
        console_say_lines(arena, upload_layer_lines(arena, uploaded));
        console_say_lines(arena, upload_summary_lines(arena, uploaded));
    }
    return status;
}

int command_layers(Arena *arena, const Arguments *arguments)
{
    if (avatar_argument_stands_alone(arena, arguments))
        return list_layers(arena, arguments);
    int status;
    Forecast forecast = forecast_load_sound(arena, arguments, &status);
    if (forecast.plan && option_value(arguments, OPTION_JSON))
        console_say_bytes(layers_as_json(arena, forecast.plan->layer_count, forecast.uploaded));
    else if (forecast.plan)
        console_say(arena, "%zu", forecast.plan->layer_count);
    return status;
}
