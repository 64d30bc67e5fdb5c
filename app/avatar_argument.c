/* From the command line to an avatar. */
#include "avatar_argument.h"

#include "avatar/opening.h"
#include "starter/first_steps.h"
#include "unity/project.h"
#include "views/progress_line.h"

Failure project_argument_check(Arena *arena, const char *project)
{
    if (project && !project_is_at(arena, project))
        return fail(arena, "give the folder that holds Assets", "%s is not a Unity project",
                    project);
    return NULL;
}

Failure avatar_argument_follow_config(Arena *arena, Arguments *arguments, const char **path)
{
    JsonGlance glance = glance_at_json(arena, *path);
    if (!glance.is_config)
        return NULL;
    if (!glance.avatar.path)
        return fail(
            arena,
            text_format(arena, "give a prefab, scene or model, or try: yots-tui check %s", *path),
            "%s is a config, and no \"avatar\" can be read from it", *path);
    *path = glance.avatar.path;
    if (glance.avatar.object && !option_value(arguments, OPTION_OBJECT))
        APPEND(arena, &arguments->values[OPTION_OBJECT], glance.avatar.object);
    return NULL;
}

Failure avatar_argument_open(Arena *arena, const Arguments *arguments, const char *path,
                             const Avatar **avatar)
{
    AvatarChoice choice = {path, option_value(arguments, OPTION_OBJECT),
                           option_value(arguments, OPTION_PROJECT)};
    Failure failure = project_argument_check(arena, choice.project);
    if (failure)
        return failure;
    FileCache *cache = file_cache_create(arena);
    progress_line_start();
    failure = avatar_open(cache, choice, avatar);
    progress_line_stop();
    return failure;
}
