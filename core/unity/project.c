#include "unity/project.h"

#include "base/path.h"
#include "unity/yaml.h"

bool project_is_at(Arena *arena, const char *folder)
{
    return file_is_directory(path_join(arena, folder, "Assets"));
}

const char *project_above(Arena *arena, const char *path)
{
    for (const char *folder = path_absolute(arena, path); !path_is_root(folder);) {
        folder = path_directory(arena, folder);
        if (project_is_at(arena, folder))
            return folder;
    }
    return NULL;
}

const char *project_file(Arena *arena, const char *project, const char *asset)
{
    return text_format(arena, "%s/%s", project, path_with_slashes(arena, asset));
}

bool project_names_model(Arena *arena, const char *path)
{
    static const char *const models[] = {".fbx",   ".vrm", ".glb", ".gltf", ".vgo", ".blend",
                                         ".vroid", ".pmx", ".obj", ".dae",  NULL};
    return text_index(models, text_lower(arena, path_extension(path))) != NONE;
}

Failure project_find_guid(Arena *arena, const char *meta_path, const char *text, const char **guid)
{
    static const char key[] = "guid: ";
    const char *field = strstr(text, key);
    while (field && field != text && field[-1] != '\n')
        field = strstr(field + 1, key);
    const char *value = field ? field + strlen(key) : "";
    *guid = text_slice(arena, value, strcspn(value, " \t\r\n"));
    return unity_is_guid(*guid) ? NULL
                                : fail(arena, RESTORE_META, "%s %s", meta_path,
                                       *text ? "holds no GUID" : "is empty");
}

Failure project_load_guid(Arena *arena, const char *meta_path, const void **result)
{
    UnityFile meta;
    const char *guid = NULL;
    Failure failure = unity_read(arena, meta_path, &meta);
    if (!failure)
        failure = project_find_guid(arena, meta_path, meta.source->text.data, &guid);
    *result = guid;
    return failure;
}

Failure project_load_claimed_guid(Arena *arena, const char *meta_path, const void **result)
{
    char head[META_HEAD] = "";
    const char *guid = NULL;
    Failure failure = file_read_head(arena, meta_path, head, sizeof head);
    if (!failure)
        failure = project_find_guid(arena, meta_path, head, &guid);
    *result = guid;
    return failure;
}

AssetMeta project_read_meta(Arena *arena, const char *asset)
{
    UnityFile meta;
    if (unity_read(arena, text_format(arena, "%s.meta", asset), &meta) || !meta.objects.count)
        return (AssetMeta){"", ""};
    const Json *fields = meta.objects.items[0].fields;
    const char *guid = unity_text(fields, "guid");
    return (AssetMeta){unity_is_guid(guid) ? guid : "",
                       unity_text(json_member(fields, "NativeFormatImporter"), "userData")};
}

Failure project_advise_on_meta(Arena *arena, const char *meta, Failure failure)
{
    return failure_advised(
        arena, failure,
        failure && file_exists(meta)
            ? OPEN_UP_META
            : "if the asset is new, open the project in Unity once; if not, first "
              "restore the .meta, since a new one would have another GUID");
}
