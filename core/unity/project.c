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

Failure project_load_guid(Arena *arena, const char *meta_path, const void **guid)
{
    UnityFile meta;
    Failure failure = unity_read(arena, meta_path, &meta);
    if (failure)
        return failure;
    *guid = unity_text(meta.objects.count ? meta.objects.items[0].fields : NULL, "guid");
    return unity_is_guid(*guid) ? NULL : fail(arena, NO_HINT, "%s holds no GUID", meta_path);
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
            ? "make that file readable, and do not delete it"
            : "if the asset is new, open the project in Unity once; if not, first "
              "restore the .meta, since a new one would have another GUID");
}
