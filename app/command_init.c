/* `init`: writes a first config for an avatar, and says what it left out. */
#include "commands.h"

#include "avatar_argument.h"
#include "base/path.h"
#include "starter/starter.h"

static void say_result(Arena *arena, const Starter *starter, const Avatar *avatar,
                       const char *output)
{
    for (size_t i = 0; i < starter->remarks.count; i++)
        console_say(arena, "%s", starter->remarks.items[i]);
    if (starter->garments || starter->expressions) {
        console_say(arena, "Wrote %s, with %zu garment%s and %zu expression%s. Next: yots-tui %s",
                    output, starter->garments, plural(starter->garments), starter->expressions,
                    plural(starter->expressions), output);
        return;
    }
    console_say(arena,
                "Wrote %s, with no toggles: found no mesh to offer, and no blend shape whose name "
                "says that it is clothing.",
                output);
    if (!avatar->descriptor)
        console_say(arena,
                    "If you added clothes in Unity, run init on the .prefab or .unity file.");
    console_say(arena, "Next: yots-tui %s, where 8 lists objects and shapes, and a adds a toggle.",
                output);
}

int command_init(Arena *arena, const Arguments *arguments)
{
    const char *path = option_value(arguments, OPTION_AVATAR),
               *output = option_value(arguments, OPTION_OUTPUT);
    if (!output || arguments->words.count != (path ? 0 : 1))
        return console_give_up(arena, "usage: yots-tui init AVATAR -o FILE");
    path = path ? path : arguments->words.items[0];
    if (file_exists(output))
        return console_give_up(
            arena, "%s exists, and init never overwrites a file; choose another name", output);
    const Avatar *avatar;
    Failure failure = avatar_argument_open(arena, arguments, path, &avatar);
    if (failure)
        return console_fail(arena, failure);
    if (avatar->is_broken)
        return console_report(arena, &avatar->diagnostics);

    const char *folder = path_directory(arena, output);
    Starter starter = starter_make(
        arena, avatar,
        (AvatarChoice){path_relative(arena, path, folder), option_value(arguments, OPTION_OBJECT)});
    if ((failure = file_make_directories(arena, folder, 0777)) ||
        (failure = file_write(arena, output, starter.text)))
        return console_fail(arena, failure);
    if (avatar->descriptor) /* why parts of it could not be read */
        console_report(arena, &avatar->diagnostics);
    say_result(arena, &starter, avatar, output);
    return STATUS_FINE;
}
