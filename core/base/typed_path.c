#include "base/typed_path.h"

#include "base/path.h"

#include <ctype.h>

static const char *without_quotes(Arena *arena, const char *text)
{
    size_t length = strlen(text);
    bool is_quoted = length > 1 && strchr("\"'", text[0]) && text[length - 1] == text[0];
    return is_quoted ? text_trim(arena, text_slice(arena, text + 1, length - 2)) : text;
}

/* A file dropped on a terminal arrives as /My\ Avatars/Fox\ \(old\). Any other backslash is
 * Windows' separator. */
static const char *without_backslashes(Arena *arena, const char *text)
{
    bool may_be_escaped = text[strcspn(text, "/\\")] == '/';
    Buffer out = {.arena = arena};
    for (const char *at = text; *at; at++) {
        at += may_be_escaped && *at == '\\' && at[1] && strchr(" ()[]&'!,;", at[1]);
        buffer_add_char(&out, *at);
    }
    return path_with_slashes(arena, buffer_text(&out));
}

static bool starts_with_drive(const char *path)
{
    return isalpha((unsigned char)path[0]) && path[1] == ':' && (!path[2] || path[2] == '/');
}

/* Such as ~ann/ and %APPDATA%/, which would otherwise become folders of those very names. */
static bool starts_with_shorthand(const char *path)
{
    size_t length = strcspn(path, "/");
    return path[length] && (path[0] == '~' || (path[0] == '$' && isupper((unsigned char)path[1])) ||
                            (length > 2 && path[0] == '%' && path[length - 1] == '%'));
}

Failure typed_path_read(Arena *arena, const char *typed, const char **path)
{
    *path = "";
    const char *bare = system_plain_path(arena, without_quotes(arena, text_trim(arena, typed))),
               *found = without_backslashes(arena, bare);
    if (path_is_within(found, "~") || path_is_within(found, "$HOME")) {
        const char *home = system_home_directory(arena);
        if (!home)
            return fail(arena, "give the whole path", "there is no home folder for %s", bare);
        found = text_format(arena, "%s%s", home, found + strcspn(found, "/"));
    } else if (file_stamp(typed).seconds) {
        found = system_plain_path(arena, typed);
    } else if (starts_with_drive(found) || text_starts_with(bare, "\\\\")) {
        if (!(found = system_windows_path(arena, found)))
            return fail(arena, "give this system's path to it",
                        "%s is a Windows path, which cannot be reached from here", bare);
    } else if (starts_with_shorthand(found)) {
        return fail(arena, "give the whole path, or start with ~/", "%.*s is not expanded here",
                    (int)strcspn(found, "/"), found);
    } else if (!*found && *typed) {
        return fail(arena, NO_HINT, "the path is empty");
    }
    *path = found;
    return NULL;
}
