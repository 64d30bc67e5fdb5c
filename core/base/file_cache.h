/* What was made of a file, kept until the file changes. The editor compiles after every key, and
 * must not read a model each time. */
#ifndef YOTS_BASE_FILE_CACHE_H
#define YOTS_BASE_FILE_CACHE_H

#include "base/files.h"
#include "base/map.h"

typedef Failure (*Loader)(Arena *arena, const char *path, const void **result);

/* Start with `FileCache cache = {.entry_of.arena = arena}`. */
typedef struct {
    Map entry_of;
    LIST(struct CacheEntry) entries;
} FileCache;

/* An empty one that lasts as long as the arena. */
FileCache *file_cache_create(Arena *arena);

/* The result and the failure belong to the cache's arena, and stay valid after the file changes. */
Failure file_cache_load(FileCache *cache, const char *path, Loader loader, const void **result);

/* For what is made of several files. Start with `Watched watched = {.seen.arena = arena}`, in the
 * cache's arena, and add each file before reading it. It may be a folder, or missing. */
typedef struct {
    Map seen;
    LIST(struct WatchedFile) files;
} Watched;

void watched_add(Watched *watched, const char *path);
/* `key` is copied. */
void file_cache_keep(FileCache *cache, const char *key, Watched watched, const void *result);
/* What was kept under this key; NULL if nothing was, or if one of its files has changed. */
const void *file_cache_find(const FileCache *cache, const char *key);

#endif
