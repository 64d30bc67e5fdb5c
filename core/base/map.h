/* A hash table from strings or bytes to indices. Start with `Map map = {.arena = arena}`.
 * Keys are borrowed, and must last as long as the map is used. */
#ifndef YOTS_BASE_MAP_H
#define YOTS_BASE_MAP_H

#include "base/text.h"

typedef struct {
    Arena *arena;
    struct MapSlot *slots;
    size_t count, capacity;
} Map;

/* NONE if the key is absent. */
size_t map_get(const Map *map, const char *key);
size_t map_get_bytes(const Map *map, Bytes key);

/* Stores `value` unless the key has one. Returns what the key now has, so a caller that offers the
 * next free index can tell whether the key is new. */
size_t map_claim(Map *map, const char *key, size_t value);
size_t map_claim_bytes(Map *map, Bytes key, size_t value);

/* A key, in the arena, that stands for this address. To look one up, BYTES_OF a uintptr_t will do.
 */
Bytes map_address_key(Arena *arena, const void *pointer);

/* For a map used as a set: true the first time that it is given this key. */
bool map_add(Map *map, const char *key);
/* Makes room for `count` keys, to save growing step by step. */
void map_reserve(Map *map, size_t count);

#endif
