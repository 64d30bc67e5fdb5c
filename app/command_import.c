#include "commands.h"

#include "avatar_argument.h"
#include "report/import_report.h"
#include "views/progress_line.h"

static Failure run_import(Arena *arena, const Arguments *arguments, const char *output,
                          Import *import)
{
    FileCache *cache = file_cache_create(arena);
    ImportRequest request = {cache,
                             {arguments->words.items[0], option_value(arguments, OPTION_OBJECT),
                              option_value(arguments, OPTION_PROJECT)},
                             output,
                             option_value(arguments, OPTION_EXACT) != NULL};
    Failure failure = project_argument_check(arena, request.avatar.project);
    if (failure)
        return failure;
    progress_line_start();
    failure = import_avatar(arena, &request, import);
    progress_line_stop();
    return failure;
}

int command_import(Arena *arena, const Arguments *arguments)
{
    const char *output = option_value(arguments, OPTION_OUTPUT);
    bool is_dry = option_value(arguments, OPTION_DRY_RUN);
    if (!output && !is_dry)
        return console_give_up(arena, "import needs to know where to write: add -o FILE.json");
    Import import;
    Failure failure = run_import(arena, arguments, output ? output : "animator.json", &import);
    if (failure)
        return console_fail(arena, failure);
    int status = console_report(arena, &import.avatar->diagnostics);
    if (import.avatar->is_broken)
        return status;
    if (!is_dry && (failure = import_write(arena, &import, output)))
        return console_fail(arena, failure);

    if (option_value(arguments, OPTION_JSON)) {
        console_say_bytes(import_as_json(arena, &import));
        return STATUS_FINE;
    }
    console_say_lines(arena, import_as_text(arena, &import));
    if (is_dry)
        console_say(arena, "Nothing was written. Next: the same without --dry-run%s",
                    output ? "" : ", and with -o FILE");
    else
        console_say(arena, "Next: %s", import_next_command(arena, &import, output));
    return STATUS_FINE;
}
