#include "base/path.h"

#include "base/system/system.h"

const char *path_join(Arena *arena, const char *directory, const char *name)
{
    if (system_root_length(name) || text_equal(directory, "."))
        return text_copy(arena, name);
    return text_format(arena, "%s%s%s", directory, text_ends_with(directory, "/") ? "" : "/", name);
}

const char *path_directory(Arena *arena, const char *path)
{
    const char *slash = strrchr(path, '/');
    if (!slash)
        return ".";
    return text_slice(arena, path, GREATER((size_t)(slash - path), system_root_length(path)));
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path)
{
    const char *name = path_name(path), *dot = strrchr(name, '.');
    return dot && dot != name ? dot : name + strlen(name);
}

const char *path_without_extension(Arena *arena, const char *path)
{
    return text_slice(arena, path, (size_t)(path_extension(path) - path));
}

const char *path_absolute(Arena *arena, const char *path)
{
    path = system_full_path(arena, path);
    size_t root = system_root_length(path);
    Strings parts = text_split(arena, path + root, '/'), kept = {0};
    for (size_t i = 0; i < parts.count; i++) {
        if (text_equal(parts.items[i], ".."))
            kept.count -= kept.count > 0;
        else if (!text_equal(parts.items[i], "."))
            APPEND(arena, &kept, parts.items[i]);
    }
    return text_format(arena, "%.*s%s", (int)root, path, text_join(arena, kept, "/"));
}

bool path_is_root(const char *path)
{
    return *path && !path[system_root_length(path)];
}

bool path_is_within(const char *path, const char *ancestor)
{
    size_t length = strlen(ancestor);
    return text_starts_with(path, ancestor) && (!path[length] || path[length] == '/');
}

const char *path_with_slashes(Arena *arena, const char *path)
{
    return text_replace(arena, path, '\\', '/');
}

const char *path_relative(Arena *arena, const char *path, const char *directory)
{
    path = path_absolute(arena, path);
    directory = path_absolute(arena, directory);
    if (strncmp(path, directory, system_root_length(path)) != 0)
        return path;
    Strings to = text_split(arena, path, '/'), from = text_split(arena, directory, '/'),
            steps = {0};
    size_t common = 0;
    while (common < LESSER(to.count, from.count) &&
           text_equal(to.items[common], from.items[common]))
        common++;
    for (size_t i = common; i < from.count; i++)
        APPEND(arena, &steps, "..");
    for (size_t i = common; i < to.count; i++)
        APPEND(arena, &steps, to.items[i]);
    return text_join(arena, steps, "/");
}
