#include "commands.h"

#include "build/build.h"
#include "build/stopped_build.h"
#include "views/progress_line.h"

int command_build(Arena *arena, const Arguments *arguments)
{
    BuildRequest request = {
        .output = option_value(arguments, OPTION_OUTPUT),
        .name = option_value(arguments, OPTION_NAME),
        .controller = option_value(arguments, OPTION_MERGE),
        .menu = option_value(arguments, OPTION_MERGE_MENU),
        .parameters = option_value(arguments, OPTION_MERGE_PARAMETERS),
        .merges_avatar = option_value(arguments, OPTION_MERGE_AVATAR) != NULL,
    };
    if (!request.output)
        return console_give_up(
            arena, "build needs to know where to write: add -o FOLDER or -o NAME.unitypackage");
    Diagnostics earlier = {.arena = arena};
    Failure failure = stopped_build_finish(arena, request.output, &earlier);
    if (failure)
        return console_fail(arena, failure);
    console_report(arena, &earlier);
    Inputs inputs;
    Document *document;
    if ((failure = inputs_load(arena, arguments, false, &inputs, &document)))
        return console_fail(arena, failure);
    progress_line_start();
    Plan *plan = plan_compile(arena, &inputs);
    progress_line_stop();
    BuildResult result = unity_build(arena, plan, &request);
    int status = plan_report(arena, plan);
    if (result.failure)
        return console_fail(arena, result.failure);
    for (size_t i = 0; i < result.report.count; i++)
        console_say(arena, "%s", result.report.items[i]);
    if (!result.report.count)
        console_say(arena, "Nothing was written: mend the errors first.");
    return status;
}
