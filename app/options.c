#include "options.h"

#include "base/suggest.h"
#include "base/typed_path.h"

const Option options[OPTION_COUNT] = {
    [OPTION_OUTPUT] = {"--output", "-o", "PATH", "where to write", .is_path = true},
    [OPTION_JSON] = {"--json", NULL, NULL, "print JSON, for scripts"},
    [OPTION_STRATEGY] = {"--strategy", NULL, "STRATEGY", "layered or flat, whatever the file says"},
    [OPTION_STRICT] = {"--strict", NULL, NULL, "fail on warnings too"},
    [OPTION_PLUGIN] = {"--plugin", NULL, NULL, "warn where the YOTS plugin would differ"},
    [OPTION_MAX_LAYERS] = {"--max-layers", NULL, "N", "fail if it takes more layers"},
    [OPTION_SET] = {"--set", NULL, "NAME=VALUE", "set a control, group, parameter or rig input"},
    [OPTION_PRESET] = {"--preset", NULL, "NAME", "apply a preset, before any --set"},
    [OPTION_DRY_RUN] = {"--dry-run", NULL, NULL, "show the diff, and write nothing"},
    [OPTION_PRUNE] = {"--prune", NULL, NULL, "remove dependencies that only cost layers"},
    [OPTION_EXACT] = {"--exact", NULL, NULL, "keep a layer whose timing would change"},
    [OPTION_VIEW] = {"--view", NULL, "VIEW", "dependencies, layers, menu, constraints or rig"},
    [OPTION_NAME] = {"--name", NULL, "NAME", "the build's name, from which its GUIDs come"},
    [OPTION_MERGE] = {"--merge", NULL, "FILE", "add to a copy of your FX controller",
                      .is_path = true},
    [OPTION_MERGE_MENU] = {"--merge-menu", NULL, "FILE", "add to a copy of your expression menu",
                           .is_path = true},
    [OPTION_MERGE_PARAMETERS] = {"--merge-parameters", NULL, "FILE",
                                 "add to a copy of your expression parameters", .is_path = true},
    [OPTION_MERGE_AVATAR] = {"--merge-avatar", NULL, NULL,
                             "merge with all that the avatar's prefab or scene has"},
    [OPTION_POSE] = {"--pose", NULL, "FILE", "print the transforms that this pose leads to",
                     .is_path = true},
    [OPTION_AVATAR] = {"--avatar", NULL, "AVATAR",
                       "a prefab, scene or model, in place of the file's", .is_path = true},
    [OPTION_OBJECT] = {"--object", NULL, "NAME",
                       "which avatar, where a prefab or scene has several"},
    [OPTION_PROJECT] = {"--project", NULL, "FOLDER",
                        "the Unity project, if the file is not inside it", .is_path = true},
    [OPTION_ENCODING] = {"--encoding", NULL, "NAME", "utf-8, utf-16, windows-1252, shift-jis..."},
    [OPTION_HELP] = {"--help", "-h", NULL, "show this help"},
    [OPTION_VERSION] = {"--version", NULL, NULL, "show the version"},
};

static size_t find_option(const char *name)
{
    for (size_t i = 0; i < OPTION_COUNT; i++)
        if (text_equal(options[i].name, name) ||
            (options[i].short_name && text_equal(options[i].short_name, name)))
            return i;
    return NONE;
}

static Failure unknown_option(Arena *arena, const char *name)
{
    Suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < OPTION_COUNT; i++)
        suggestion_offer(&suggestion, options[i].name);
    if (suggestion.best)
        return fail(arena, text_format(arena, "did you mean %s?", suggestion.best),
                    "there is no option %s", name);
    return fail(arena, "see yots-tui --help", "there is no option %s", name);
}

Failure arguments_parse(Arena *arena, int count, char **words, Arguments *arguments)
{
    *arguments = (Arguments){0};
    bool only_files = false;
    for (int i = 1; i < count; i++) {
        const char *word = words[i];
        if (only_files || word[0] != '-' || !word[1]) {
            APPEND(arena, &arguments->words, word);
            continue;
        }
        only_files = text_equal(word, "--");
        if (only_files)
            continue;
        size_t length = strcspn(word, "=");
        const char *name = text_slice(arena, word, length),
                   *value = word[length] ? word + length + 1 : NULL;
        size_t option = find_option(name);
        if (option == NONE)
            return unknown_option(arena, name);
        if (!options[option].argument && value)
            return fail(arena, NO_HINT, "%s takes no value", name);
        if (options[option].argument && !value && i + 1 < count)
            value = words[++i];
        if (options[option].argument && !text_is_set(value))
            return fail(arena, NO_HINT, "%s needs a value: %s %s", name, name,
                        options[option].argument);
        APPEND(arena, &arguments->values[option], value ? value : "");
    }
    return NULL;
}

static Failure read_paths(Arena *arena, Strings paths)
{
    Failure failure = NULL;
    for (size_t i = 0; i < paths.count && !failure; i++)
        failure = typed_path_read(arena, paths.items[i], &paths.items[i]);
    return failure;
}

Failure arguments_read_paths(Arena *arena, Arguments *arguments)
{
    Failure failure = read_paths(arena, arguments->words);
    for (size_t i = 0; i < OPTION_COUNT && !failure; i++)
        if (options[i].is_path)
            failure = read_paths(arena, arguments->values[i]);
    return failure;
}
