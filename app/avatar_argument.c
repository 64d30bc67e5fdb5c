/* From the command line to an avatar. */
#include "avatar_argument.h"

#include "avatar/opening.h"
#include "console.h"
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

bool avatar_argument_stands_alone(Arena *arena, const Arguments *arguments)
{
    return arguments->words.count == 1 && names_prefab_or_scene(arena, arguments->words.items[0]);
}

static Failure refuse_options_of_configs(Arena *arena, const Arguments *arguments)
{
    static const OptionId of_configs[] = {OPTION_STRATEGY, OPTION_PRESET, OPTION_AVATAR,
                                          OPTION_ENCODING};
    for (size_t i = 0; i < COUNT_OF(of_configs); i++)
        if (option_value(arguments, of_configs[i]))
            return fail(arena, "leave it out, or give a config",
                        "%s applies to a config, and %s is an avatar", options[of_configs[i]].name,
                        arguments->words.items[0]);
    return NULL;
}

const Upload *avatar_argument_upload(Arena *arena, const Arguments *arguments, int *status)
{
    const char *path = arguments->words.items[0];
    const Avatar *avatar = NULL;
    Failure failure = refuse_options_of_configs(arena, arguments);
    if (failure || (failure = avatar_argument_open(arena, arguments, path, &avatar))) {
        *status = console_fail(arena, failure);
        return NULL;
    }
    *status = console_report(arena, &avatar->diagnostics);
    if (avatar->is_broken)
        return NULL;
    if (!avatar->descriptor) {
        *status = console_give_up(
            arena, "%s has no avatar descriptor; give the prefab or scene of the whole avatar",
            path);
        return NULL;
    }
    const Upload *uploaded = upload(arena, &avatar->descriptor->own, avatar, NULL);
    Diagnostics findings = {.arena = arena};
    diagnostics_take(&findings, &uploaded->findings, SEVERITY_WARNING);
    console_report(arena, &findings);
    return uploaded;
}
