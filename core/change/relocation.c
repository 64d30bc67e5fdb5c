#include "change/relocation.h"

#include "base/json_writer.h"
#include "base/path.h"

/* The keys whose paths start from the file's folder. Those of assets start from the project. */
static const char *const path_keys[] = {"$schema", "avatar"};

/* Not from a root, a drive or a URL's scheme. */
static bool is_relative(const char *path)
{
    return *path && !system_root_length(path) && path[strcspn(path, ":/")] != ':';
}

/* Through a linked folder, ".." leads elsewhere than it seems to. The whole path serves then. */
static const char *way_to(Arena *arena, const char *target, const char *folder)
{
    const char *way = path_relative(arena, target, folder);
    FileStamp wanted = file_stamp(target), reached = file_stamp(path_join(arena, folder, way));
    return wanted.identity == reached.identity ? way : path_absolute(arena, target);
}

Strings change_relocate(Change *change, const char *path)
{
    Arena *arena = change->arena;
    const char *from = path_directory(arena, change->plan->files.items[0].origin.source->path),
               *to = path_directory(arena, path);
    Strings rewritten = {0};
    if (text_equal(path_absolute(arena, from), path_absolute(arena, to)))
        return rewritten;
    for (size_t i = 0; i < COUNT_OF(path_keys); i++) {
        const Json *member = json_member(file_object(change->plan), path_keys[i]);
        const char *old = path_with_slashes(arena, json_string(member, ""));
        const char *way = is_relative(old) ? way_to(arena, path_join(arena, from, old), to) : old;
        if (text_equal(way, old))
            continue;
        edit_replace(change->edit, member, json_quote(arena, way));
        APPEND(arena, &rewritten, path_keys[i]);
    }
    return rewritten;
}
