/* Paths, on Linux and macOS. */
#include "base/system/system.h"

#include <ctype.h>
#include <stdio.h>
#include <unistd.h>

size_t system_root_length(const char *path)
{
    return path[0] == '/';
}

const char *system_current_directory(Arena *arena)
{
    char here[SYSTEM_PATH_LIMIT];
    return getcwd(here, sizeof here) ? text_copy(arena, here) : NULL;
}

const char *system_full_path(Arena *arena, const char *path)
{
    const char *here = system_root_length(path) ? NULL : system_current_directory(arena);
    return text_format(arena, "%s/%s", here ? here : "", path);
}

const char *system_plain_path(Arena *arena, const char *path)
{
    return text_copy(arena, path);
}

const char *system_native_path(Arena *arena, const char *path)
{
    return text_copy(arena, path);
}

const char *system_home_directory(Arena *arena)
{
    const char *home = system_variable("HOME");
    return home ? text_copy(arena, home) : NULL;
}

const char *system_state_directory(Arena *arena)
{
    const char *state = system_variable("XDG_STATE_HOME"), *home = system_home_directory(arena);
    if (state)
        return text_copy(arena, state);
    return home ? text_format(arena, "%s/.local/state", home) : NULL;
}

/* `directory` is empty, or ends in a slash. */
static const char *listed_name(Arena *arena, const char *directory, const char *name)
{
    FileStatus wanted, other;
    FileEntries entries;
    if (text_equal(name, ".") || text_equal(name, "..") ||
        system_status(text_format(arena, "%s%s", directory, name), false, &wanted) ||
        system_list(arena, *directory ? directory : ".", &entries))
        return name;
    for (size_t i = 0; i < entries.count; i++)
        if (text_equal(entries.items[i].name, name))
            return name;
    for (size_t i = 0; i < entries.count; i++) {
        const char *path = text_format(arena, "%s%s", directory, entries.items[i].name);
        if (!system_status(path, false, &other) && other.stamp.identity == wanted.stamp.identity)
            return entries.items[i].name;
    }
    return name;
}

const char *system_spelling(Arena *arena, const char *path)
{
    Arena *scratch = arena_child(arena);
    Buffer spelt = {.arena = arena};
    while (*path) {
        size_t length = strcspn(path, "/"), slashes = strspn(path + length, "/");
        const char *name = text_slice(scratch, path, length);
        buffer_add(&spelt, length ? listed_name(scratch, buffer_text(&spelt), name) : "");
        buffer_add_bytes(&spelt, path + length, slashes);
        path += length + slashes;
    }
    arena_destroy(scratch);
    return buffer_text(&spelt);
}

/* The folder in which WSL mounts the drives. */
static const char *drives_folder(Arena *arena)
{
    char line[256], folder[sizeof line] = "/mnt";
    FILE *settings = fopen("/etc/wsl.conf", "r");
    while (settings && fgets(line, sizeof line, settings))
        if (sscanf(line, " root = \"%255[^\"]", folder) == 1 ||
            sscanf(line, " root = %255s", folder) == 1)
            break;
    if (settings)
        fclose(settings);
    return text_slice(arena, folder, strlen(folder) - text_ends_with(folder, "/"));
}

const char *system_windows_path(Arena *arena, const char *path)
{
    const char *distribution = system_variable("WSL_DISTRO_NAME");
    if (!distribution)
        return NULL;
    if (path[1] == ':')
        return text_format(arena, "%s/%c%s", drives_folder(arena), tolower((unsigned char)*path),
                           path + 2);
    static const char *const own_hosts[] = {"wsl$", "wsl.localhost"};
    for (size_t i = 0; i < COUNT_OF(own_hosts); i++) {
        const char *share = text_format(arena, "//%s/%s/", own_hosts[i], distribution);
        if (text_starts_with(text_lower(arena, path), text_lower(arena, share)))
            return text_copy(arena, path + strlen(share) - 1);
    }
    return NULL;
}

const char *system_link_target(Arena *arena, const char *path)
{
    char target[SYSTEM_PATH_LIMIT];
    ssize_t length = readlink(path, target, sizeof target);
    return length < 0 ? NULL : text_slice(arena, target, (size_t)length);
}
