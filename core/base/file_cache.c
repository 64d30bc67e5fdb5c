#include "base/file_cache.h"

struct CacheEntry {
    FileStamp stamp;
    Loader loader;
    Failure failure;
    const void *result;
};

Failure file_cache_load(FileCache *cache, const char *path, Loader loader, const void **result)
{
    Arena *arena = cache->entry_of.arena;
    size_t index = map_get(&cache->entry_of, path);
    if (index == NONE) {
        index = map_claim(&cache->entry_of, text_copy(arena, path), cache->entries.count);
        APPEND(arena, &cache->entries, (struct CacheEntry){0});
    }
    struct CacheEntry *entry = &cache->entries.items[index];
    FileStamp stamp = file_stamp(path);
    if (entry->loader != loader || memcmp(&entry->stamp, &stamp, sizeof stamp) != 0) {
        *entry = (struct CacheEntry){stamp, loader};
        entry->failure = loader(arena, text_copy(arena, path), &entry->result);
    }
    *result = entry->result;
    return entry->failure;
}
