#include "base/file_cache.h"

struct WatchedFile {
    const char *path;
    FileStamp stamp;
};

struct CacheEntry {
    Watched watched;
    Loader loader;
    Failure failure;
    const void *result;
};

void watched_add(Watched *watched, const char *path)
{
    if (map_get(&watched->seen, path) != NONE)
        return;
    Arena *arena = watched->seen.arena;
    APPEND(arena, &watched->files, (struct WatchedFile){text_copy(arena, path), file_stamp(path)});
    map_add(&watched->seen, LAST(&watched->files).path);
}

static bool has_changed(const Watched *watched)
{
    for (size_t i = 0; i < watched->files.count; i++) {
        FileStamp stamp = file_stamp(watched->files.items[i].path);
        if (memcmp(&watched->files.items[i].stamp, &stamp, sizeof stamp) != 0)
            return true;
    }
    return false;
}

static struct CacheEntry *entry_for(FileCache *cache, const char *key)
{
    Arena *arena = cache->entry_of.arena;
    size_t index = map_get(&cache->entry_of, key);
    if (index == NONE) {
        index = map_claim(&cache->entry_of, text_copy(arena, key), cache->entries.count);
        APPEND(arena, &cache->entries, (struct CacheEntry){0});
    }
    return &cache->entries.items[index];
}

Failure file_cache_load(FileCache *cache, const char *path, Loader loader, const void **result)
{
    Arena *arena = cache->entry_of.arena;
    struct CacheEntry *entry = entry_for(cache, path);
    if (entry->loader != loader || has_changed(&entry->watched)) {
        *entry = (struct CacheEntry){{.seen.arena = arena}, loader};
        watched_add(&entry->watched, path);
        entry->failure = loader(arena, text_copy(arena, path), &entry->result);
    }
    *result = entry->result;
    return entry->failure;
}

void file_cache_keep(FileCache *cache, const char *key, Watched watched, const void *result)
{
    *entry_for(cache, key) = (struct CacheEntry){watched, .result = result};
}

const void *file_cache_find(const FileCache *cache, const char *key)
{
    size_t index = map_get(&cache->entry_of, key);
    if (index == NONE || has_changed(&cache->entries.items[index].watched))
        return NULL;
    return cache->entries.items[index].result;
}

FileCache *file_cache_create(Arena *arena)
{
    FileCache *cache = NEW(arena, FileCache);
    cache->entry_of.arena = arena;
    return cache;
}
