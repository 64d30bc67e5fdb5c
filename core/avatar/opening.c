#include "avatar/opening.h"

#include "avatar/prefab/prefab_reading.h"
#include "base/path.h"

static Failure open_model(Arena *arena, const char *path, Watched *watched, const Avatar **avatar)
{
    const void *loaded = NULL;
    watched_add(watched, text_format(arena, "%s.meta", path));
    Failure failure = avatar_load(arena, path, &loaded);
    *avatar = loaded;
    return failure;
}

bool names_prefab_or_scene(Arena *arena, const char *path)
{
    const char *extension = text_lower(arena, path_extension(path));
    return text_equal(extension, ".prefab") || text_equal(extension, ".unity");
}

static Failure open_afresh(FileCache *cache, const char *key, AvatarChoice choice,
                           const Avatar **avatar)
{
    Arena *arena = cache->entry_of.arena;
    Watched watched = {.seen.arena = arena};
    choice.path = text_copy(arena, choice.path);
    watched_add(&watched, choice.path);
    Failure failure = names_prefab_or_scene(arena, choice.path)
                          ? prefab_read(arena, choice, &watched, avatar)
                          : open_model(arena, choice.path, &watched, avatar);
    if (!failure)
        file_cache_keep(cache, key, watched, *avatar);
    return failure;
}

Failure avatar_open(FileCache *cache, AvatarChoice choice, const Avatar **avatar)
{
    Arena *scratch = arena_child(cache->entry_of.arena);
    const char *key =
        text_format(scratch, "%s\n%s\n%s", choice.path, choice.object ? choice.object : "",
                    choice.project ? choice.project : "");
    *avatar = file_cache_find(cache, key);
    Failure failure = *avatar ? NULL : open_afresh(cache, key, choice, avatar);
    arena_destroy(scratch);
    return failure;
}
