#include "change/first_steps.h"

#include "avatar/descriptor.h"
#include "base/path.h"
#include "config/document.h"

bool names_prefab_or_scene(Arena *arena, const char *path)
{
    const char *extension = text_lower(arena, path_extension(path));
    return text_equal(extension, ".prefab") || text_equal(extension, ".unity");
}

static bool is_config_of(Arena *arena, const char *path, const Avatar *avatar, const char *object)
{
    Document *document;
    if (document_open(arena, path, &(Opening){0}, &document))
        return false;
    Diagnostics ignored = {.arena = arena};
    const Json *root = json_parse(arena, document_source(arena, document), &ignored).root;
    const char *file = path_with_slashes(arena, json_string(json_member(root, "avatar"), "")),
               *named = json_string(json_member(root, "avatarObject"), NULL);
    return text_equal(path_absolute(arena, path_join(arena, path_directory(arena, path), file)),
                      path_absolute(arena, avatar->source->path)) &&
           (!named || !object || text_equal(named, object) ||
            text_equal(named, avatar->descriptor->name));
}

static const char *project_of(const Avatar *avatar)
{
    return avatar->descriptor ? avatar->descriptor->project : NULL;
}

Strings configs_of_avatar(Arena *arena, const Avatar *avatar, const char *object)
{
    const char *folders[] = {project_of(avatar), path_directory(arena, avatar->source->path), "."};
    Strings found = {0};
    Map seen = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        FileEntries entries = {0};
        if (!folders[i] || !map_add(&seen, path_absolute(arena, folders[i])) ||
            file_list(arena, folders[i], &entries))
            continue;
        for (size_t j = 0; j < entries.count; j++) {
            if (entries.items[j].kind != FILE_ORDINARY ||
                !text_ends_with(entries.items[j].name, ".json"))
                continue;
            const char *path = path_join(arena, folders[i], entries.items[j].name);
            Arena *scratch = arena_child(arena);
            if (is_config_of(scratch, path, avatar, avatar->descriptor ? object : NULL))
                APPEND(arena, &found, path);
            arena_destroy(scratch);
        }
    }
    return found;
}

static const char *file_stem(Arena *arena, const Avatar *avatar)
{
    return path_without_extension(arena, path_name(avatar->source->path));
}

const char *usual_config_path(Arena *arena, const Avatar *avatar)
{
    const char *project = project_of(avatar);
    const char *stem = path_join(arena, project && !system_check_writable(project) ? project : ".",
                                 file_stem(arena, avatar));
    const char *path = text_format(arena, "%s.json", stem);
    for (size_t number = 2; file_exists(path); number++)
        path = text_format(arena, "%s-%zu.json", stem, number);
    return path;
}

const char *usual_build_path(Arena *arena, const Avatar *avatar, const char *object)
{
    const char *assets = project_of(avatar) ? path_join(arena, project_of(avatar), "Assets") : NULL;
    if (!assets || system_check_writable(assets))
        return NULL;
    const char *name = file_stem(arena, avatar);
    if (text_is_set(object))
        name = text_format(arena, "%s-%s", name, object);
    for (const char *unfit = "/\\:*?\"<>|"; *unfit; unfit++)
        name = text_replace(arena, name, *unfit, '_');
    return text_format(arena, "%s/YOTS/%s", assets, name);
}
