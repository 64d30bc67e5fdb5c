/* Paths, on Windows. */
#include "base/system/shared_windows.h"

#include "base/windows_rules.h"

#include <ctype.h>
#include <errno.h>

size_t system_root_length(const char *path)
{
    return windows_root_length(path);
}

static bool is_plain_name(const char *name)
{
    return *name && !text_equal(name, ".") && !text_equal(name, "..");
}

/* Left to itself, Windows takes a:b for a stream within a, and CON for the console. */
SystemError windows_native_path(const char *path, NativePath *native)
{
    const char *below = path + system_root_length(path), *slash = strrchr(below, '/'),
               *name = slash ? slash + 1 : below;
    if (is_plain_name(name) && !windows_allows_name(name))
        return EILSEQ;
    wchar_t given[SYSTEM_PATH_LIMIT], full[SYSTEM_PATH_LIMIT];
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, given, COUNT_OF(given)))
        return ENAMETOOLONG;
    DWORD length = GetFullPathNameW(given, COUNT_OF(full), full, NULL);
    if (!length || length >= COUNT_OF(full))
        return length ? ENAMETOOLONG : ENOENT;
    bool is_share = full[0] == L'\\',
         is_native = is_share && wcschr(L"?.", full[2]) && full[3] == L'\\';
    wcscpy(native->text, is_native ? L"" : is_share ? L"\\\\?\\UNC" : L"\\\\?\\");
    wcscat(native->text, full + (is_share && !is_native));
    return 0;
}

/* `directory` is empty, or ends in a slash. This also gives the long name for a PROGRA~1. */
static const char *listed_name(Arena *arena, const char *directory, const char *name)
{
    NativePath native;
    WIN32_FIND_DATAW found;
    if (!is_plain_name(name) ||
        windows_native_path(text_format(arena, "%s%s", directory, name), &native))
        return name;
    HANDLE search = FindFirstFileW(native.text, &found);
    if (search == INVALID_HANDLE_VALUE)
        return name;
    FindClose(search);
    return windows_narrow(arena, found.cFileName);
}

/* No listing holds a root, so a drive is in capitals and a share is not. */
const char *system_spelling(Arena *arena, const char *path)
{
    Arena *scratch = arena_child(arena);
    Buffer spelt = {.arena = arena};
    size_t root = system_root_length(path);
    char *start = text_lower(scratch, text_slice(scratch, path, root));
    start[0] = (char)toupper((unsigned char)start[0]);
    buffer_add(&spelt, start);
    for (path += root; *path;) {
        size_t length = strcspn(path, "/"), slashes = strspn(path + length, "/");
        buffer_add(&spelt,
                   listed_name(scratch, buffer_text(&spelt), text_slice(scratch, path, length)));
        buffer_add_bytes(&spelt, path + length, slashes);
        path += length + slashes;
    }
    arena_destroy(scratch);
    return buffer_text(&spelt);
}

/* Only the start goes through Windows, which would drop a name's last dot without a word. */
static const char *from_root(Arena *arena, const char *path)
{
    size_t root = system_root_length(path);
    if (root > 1)
        return path[root - 1] == '/' ? path : text_format(arena, "%s/", path);
    size_t start = isalpha((unsigned char)path[0]) && path[1] == ':' ? strlen("C:") : root;
    wchar_t full[SYSTEM_PATH_LIMIT];
    DWORD length =
        GetFullPathNameW(windows_widen(arena, start ? text_slice(arena, path, start) : "."),
                         COUNT_OF(full), full, NULL);
    const char *folder = length && length < COUNT_OF(full)
                             ? windows_plain_path(arena, windows_narrow(arena, full))
                             : "/";
    return text_format(arena, "%s%s%s", folder, text_ends_with(folder, "/") ? "" : "/",
                       path + start);
}

const char *system_full_path(Arena *arena, const char *path)
{
    return system_spelling(arena, from_root(arena, windows_plain_path(arena, path)));
}

/* /a and C:a are neither whole nor relative, so they could not be joined to another path. */
const char *system_plain_path(Arena *arena, const char *path)
{
    path = windows_plain_path(arena, path);
    bool has_start = path[0] == '/' || (isalpha((unsigned char)path[0]) && path[1] == ':');
    return has_start ? system_full_path(arena, path) : system_spelling(arena, path);
}

const char *system_current_directory(Arena *arena)
{
    const char *here = system_full_path(arena, "");
    return here[system_root_length(here)] ? text_slice(arena, here, strlen(here) - 1) : here;
}

const char *system_native_path(Arena *arena, const char *path)
{
    return text_replace(arena, path, '/', '\\');
}

const char *system_home_directory(Arena *arena)
{
    const char *home = system_variable("USERPROFILE");
    return home ? system_plain_path(arena, home) : NULL;
}

const char *system_state_directory(Arena *arena)
{
    const char *state = system_variable("LOCALAPPDATA"), *home = system_home_directory(arena);
    if (state)
        return system_plain_path(arena, state);
    return home ? text_format(arena, "%s/AppData/Local", home) : NULL;
}

const char *system_windows_path(Arena *arena, const char *path)
{
    return text_copy(arena, path);
}

/* This is where the last of the links leads, so one that leads nowhere has no target. */
const char *system_link_target(Arena *arena, const char *path)
{
    FileStatus status;
    FileHandle file;
    if (system_status(path, false, &status) || status.kind != FILE_LINK ||
        system_open(path, false, &file, &status))
        return NULL;
    NativePath target;
    DWORD length =
        GetFinalPathNameByHandleW(windows_handle(file), target.text, COUNT_OF(target.text), 0);
    system_close(file);
    return length && length < COUNT_OF(target.text)
               ? windows_plain_path(arena, windows_narrow(arena, target.text))
               : NULL;
}
