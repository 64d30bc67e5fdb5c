#include "commands.h"

#include "base/path.h"
#include "change/starter.h"

int command_init(Arena *arena, const Arguments *arguments)
{
    const char *model = option_value(arguments, OPTION_AVATAR),
               *output = option_value(arguments, OPTION_OUTPUT);
    if (!model || !output)
        return console_give_up(arena, "usage: yots-tui init --avatar MODEL -o FILE");
    if (file_exists(output))
        return console_give_up(
            arena, "%s exists, and init never overwrites a file; choose another name", output);
    const void *loaded;
    Failure failure = avatar_load(arena, model, &loaded);
    if (failure)
        return console_give_up(arena, "%s", failure);
    const Avatar *avatar = loaded;
    if (avatar->is_broken)
        return console_report(arena, &avatar->diagnostics);

    const char *folder = path_directory(arena, output);
    Starter starter = starter_make(arena, avatar, path_relative(arena, model, folder));
    if ((failure = file_make_directories(arena, folder, 0777)) ||
        (failure = file_write(arena, output, starter.text)))
        return console_give_up(arena, "%s", failure);
    if (starter.left_out.count)
        console_say(arena, "Left out for moving no blend shape: %s.",
                    text_enumerate(arena, starter.left_out, 8));
    console_say(arena, "Wrote %s, with %zu garment%s and %zu expression%s. Next: yots-tui %s",
                output, starter.garments, plural(starter.garments), starter.expressions,
                plural(starter.expressions), output);
    return STATUS_FINE;
}
