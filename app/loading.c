/* From the command line to a plan. */
#include "commands.h"

#include "avatar_argument.h"
#include "starter/first_steps.h"
#include "views/progress_line.h"

/* What the options say of a new file goes into it, and from then on the file decides. */
static const char *take_into_new_file(Arena *arena, const char *path, Inputs *inputs)
{
    const char *text = new_config_text(arena, path, (AvatarChoice){inputs->avatar, inputs->object},
                                       inputs->strategy);
    inputs->avatar = inputs->object = inputs->strategy = NULL;
    return text;
}

Failure inputs_load(Arena *arena, const Arguments *arguments, bool may_be_new, Inputs *inputs,
                    Document **first)
{
    *inputs = (Inputs){.strategy = option_value(arguments, OPTION_STRATEGY),
                       .avatar = option_value(arguments, OPTION_AVATAR),
                       .object = option_value(arguments, OPTION_OBJECT),
                       .project = option_value(arguments, OPTION_PROJECT),
                       .cache = file_cache_create(arena)};
    Failure failure = project_argument_check(arena, inputs->project);
    if (failure)
        return failure;
    if (inputs->strategy && text_index(strategy_names, inputs->strategy) == NONE)
        return fail(arena, "choose layered or flat", "there is no strategy \"%s\"",
                    inputs->strategy);
    LargeFile avatar;
    Arena *while_open = arena_child(arena);
    failure = inputs->avatar ? file_open(while_open, inputs->avatar, &avatar) : NULL;
    failure = failure_copy(arena, failure);
    arena_destroy(while_open);
    for (size_t i = 0; i < arguments->words.count && !failure; i++) {
        const char *path = arguments->words.items[i];
        if (names_avatar(arena, path))
            return fail(
                arena,
                text_format(arena, "give it as --avatar beside one, or start one with: yots-tui %s",
                            path),
                "%s is an avatar, not a config", path);
        Opening opening = {may_be_new && i == 0, option_value(arguments, OPTION_ENCODING)};
        if (opening.may_be_new && !file_exists(path))
            opening.new_text = take_into_new_file(arena, path, inputs);
        Document *document;
        failure = document_open(arena, path, &opening, &document);
        if (failure)
            return failure;
        APPEND(arena, &inputs->sources, document_source(arena, document));
        if (i == 0)
            *first = document;
    }
    return failure;
}

Forecast forecast_load(Arena *arena, const Arguments *arguments)
{
    Inputs inputs;
    Document *document;
    Failure failure = inputs_load(arena, arguments, false, &inputs, &document);
    if (failure) {
        console_fail(arena, failure);
        return (Forecast){0};
    }
    progress_line_start();
    Forecast forecast = forecast_build(arena, &inputs);
    progress_line_stop();
    return forecast;
}

int plan_report(Arena *arena, const Plan *plan)
{
    return console_report(arena, &plan->diagnostics);
}

Forecast forecast_load_sound(Arena *arena, const Arguments *arguments, int *status)
{
    Forecast forecast = forecast_load(arena, arguments);
    *status = forecast.plan ? plan_report(arena, forecast.plan) : STATUS_CANNOT_RUN;
    return *status == STATUS_FINE ? forecast : (Forecast){0};
}

const Plan *plan_load_sound(Arena *arena, const Arguments *arguments, int *status)
{
    return forecast_load_sound(arena, arguments, status).plan;
}
