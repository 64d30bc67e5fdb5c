/* The file is a JSON object, beside the recovery file. Its paths are absolute, so that they hold
 * wherever the program is next started. What cannot be understood in it is ignored. */
#include "build/build_choice.h"

#include "base/json_document.h"
#include "base/path.h"
#include "config/json.h"
#include "config/recovery.h"

enum { LARGEST_CHOICE = 1 << 20 };

static const char *const route_names[ROUTE_COUNT + 1] = {"prefab", "merge", "avatar"};
static const char *const path_keys[BUILD_PATH_COUNT] = {"output", "controller", "menu",
                                                        "parameters"};

static const char *state_path(Arena *arena, const Document *document)
{
    const char *recovery = recovery_path(arena, document);
    return recovery ? text_format(arena, "%s.build", path_without_extension(arena, recovery))
                    : NULL;
}

const char *build_choice_shorten(Arena *arena, const char *path)
{
    const char *here = system_current_directory(arena), *whole = path_absolute(arena, path);
    return here && path_is_within(whole, here) && !text_equal(whole, here)
               ? path_relative(arena, whole, here)
               : whole;
}

BuildChoice build_choice_load(Arena *arena, const Document *document)
{
    BuildChoice choice = {0};
    const char *file = state_path(arena, document);
    Bytes text;
    if (!file || file_read(arena, file, LARGEST_CHOICE, &text))
        return choice;
    Diagnostics ignored = {.arena = arena};
    const Json *root = json_parse(arena, source_create(arena, file, text), &ignored).root;
    size_t route = text_index(route_names, json_string(json_member(root, "route"), ""));
    choice.route = route == NONE ? ROUTE_PREFAB : (BuildRoute)route;
    for (size_t i = 0; i < BUILD_PATH_COUNT; i++) {
        const char *path = json_string(json_member(root, path_keys[i]), NULL);
        choice.paths[i] = text_is_set(path) ? build_choice_shorten(arena, path) : NULL;
    }
    return choice;
}

Failure build_choice_store(Arena *arena, const Document *document, const BuildChoice *choice)
{
    const char *file = state_path(arena, document);
    if (!file)
        return fail(arena, NO_HINT, "there is no home folder to keep it in");
    JsonNode root = json_document(arena);
    json_add_string(root, "route", route_names[choice->route]);
    for (size_t i = 0; i < BUILD_PATH_COUNT; i++)
        if (choice->paths[i])
            json_add_string(root, path_keys[i], path_absolute(arena, choice->paths[i]));
    Bytes text = json_print(root);
    Failure failure = file_make_directories(arena, path_directory(arena, file), 0700);
    return failure ? failure : file_write(arena, file, text);
}

BuildRequest build_choice_request(const BuildChoice *choice)
{
    BuildRequest request = {.output = choice->paths[BUILD_OUTPUT],
                            .merges_avatar = choice->route == ROUTE_AVATAR};
    if (choice->route == ROUTE_MERGE) {
        request.controller = choice->paths[BUILD_CONTROLLER];
        request.menu = choice->paths[BUILD_MENU];
        request.parameters = choice->paths[BUILD_PARAMETERS];
    }
    return request;
}
