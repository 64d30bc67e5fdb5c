#include "starter/first_steps.h"

#include "avatar/descriptor.h"
#include "base/json_writer.h"
#include "base/path.h"
#include "base/windows_rules.h"
#include "config/document.h"
#include "unity/project.h"

bool names_avatar(Arena *arena, const char *path)
{
    /* Also a model that cannot be read: the models' reader says what to export instead. */
    return names_prefab_or_scene(arena, path) || project_names_model(arena, path);
}

/* `root` is NULL if the text is broken. */
static bool has_config_keys(const Json *root, Bytes text)
{
    if (!root)
        return strstr(text.data, "\"toggles\"") || strstr(text.data, "\"api_version\"");
    return json_member(root, "toggles") || json_member(root, "api_version") ||
           json_member(root, "rig");
}

JsonGlance glance_at_json(Arena *arena, const char *path)
{
    JsonGlance glance = {0};
    Arena *scratch = arena_child(arena);
    Document *document;
    /* A pipe has no size, and could not be read again. */
    if (!names_avatar(scratch, path) && file_stamp(path).size &&
        !document_open(scratch, path, &(Opening){0}, &document)) {
        Diagnostics ignored = {.arena = scratch};
        const Json *root = json_parse(scratch, document_source(scratch, document), &ignored).root;
        const char *file = json_string(json_member(root, "avatar"), ""),
                   *object = json_string(json_member(root, "avatarObject"), "");
        glance.is_config = *file || has_config_keys(root, document_text(document));
        glance.is_model = !glance.is_config && json_member(root, "nodes");
        if (*file)
            glance.avatar.path =
                path_join(arena, path_directory(scratch, path), path_with_slashes(scratch, file));
        glance.avatar.object = *object ? text_copy(arena, object) : NULL;
    }
    arena_destroy(scratch);
    return glance;
}

const char *new_config_text(Arena *arena, const char *path, AvatarChoice avatar,
                            const char *strategy)
{
    const char *members[][2] = {
        {"avatar",
         avatar.path ? path_relative(arena, avatar.path, path_directory(arena, path)) : NULL},
        {"avatarObject", avatar.object},
        {"strategy", strategy}};
    const char *toggles = strstr(document_template, "\"toggles\"");
    Buffer text = {.arena = arena};
    buffer_add_bytes(&text, document_template, (size_t)(toggles - document_template));
    for (size_t i = 0; i < COUNT_OF(members); i++)
        if (members[i][1])
            buffer_format(&text, "\"%s\": %s,\n  ", members[i][0],
                          json_quote(arena, members[i][1]));
    buffer_add(&text, toggles);
    return buffer_text(&text);
}

static bool is_config_of(Arena *arena, const char *path, const Avatar *avatar, const char *object)
{
    AvatarChoice named = glance_at_json(arena, path).avatar;
    return named.path &&
           text_equal(path_absolute(arena, named.path),
                      path_absolute(arena, avatar->source->path)) &&
           (!named.object || !object || text_equal(named.object, object) ||
            text_equal(named.object, avatar->descriptor->name));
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
    return text_format(arena, "%s/YOTS/%s", assets, windows_fit_name(arena, name));
}
