#include "base/map.h"

/* Slots are read at random, so they are small enough to stay in the cache. The entries follow them
 * in the same allocation, in the order that they came. */
typedef struct MapSlot {
    uint32_t hash, entry; /* counted from 1; 0: free */
} Slot;

typedef struct {
    Bytes key;
    size_t value;
} Entry;

static size_t most_entries(const Map *map)
{
    return map->capacity / 4 * 3;
}

static size_t allocated_size(const Map *map)
{
    return map->capacity * sizeof(Slot) + most_entries(map) * sizeof(Entry);
}

static Entry *entries_of(const Map *map)
{
    return (void *)(map->slots + map->capacity);
}

static uint32_t hash_bytes(Bytes key)
{
    const uint64_t multiplier = 0x9E3779B97F4A7C15U;
    uint64_t hash = key.length, word;
    size_t at = 0;
    for (; at + sizeof word <= key.length; at += sizeof word) {
        memcpy(&word, key.data + at, sizeof word);
        hash = (hash ^ word) * multiplier;
        hash ^= hash >> 32;
    }
    for (word = 0; at < key.length; at++)
        word = word << 8 | (unsigned char)key.data[at];
    hash = (hash ^ word) * multiplier;
    return (uint32_t)((hash ^ hash >> 32) * multiplier >> 32);
}

static Slot *find_slot(const Map *map, const Bytes *key, uint32_t hash)
{
    for (size_t at = hash;; at++) {
        Slot *slot = &map->slots[at & (map->capacity - 1)];
        if (!slot->entry ||
            (slot->hash == hash && bytes_equal(*key, entries_of(map)[slot->entry - 1].key)))
            return slot;
    }
}

void map_reserve(Map *map, size_t count)
{
    if (count <= most_entries(map))
        return;
    Map old = *map;
    while (count > most_entries(map))
        map->capacity = map->capacity ? 2 * map->capacity : 8;
    map->slots = arena_alloc(map->arena, 1, allocated_size(map));
    if (old.count)
        memcpy(entries_of(map), entries_of(&old), old.count * sizeof(Entry));
    for (size_t i = 0; i < old.capacity; i++) {
        Slot slot = old.slots[i];
        if (slot.entry)
            *find_slot(map, &entries_of(map)[slot.entry - 1].key, slot.hash) = slot;
    }
    arena_release(map->arena, old.slots, allocated_size(&old));
}

size_t map_get_bytes(const Map *map, Bytes key)
{
    size_t entry = map->count ? find_slot(map, &key, hash_bytes(key))->entry : 0;
    return entry ? entries_of(map)[entry - 1].value : NONE;
}

size_t map_claim_bytes(Map *map, Bytes key, size_t value)
{
    if (map->count == most_entries(map))
        map_reserve(map, map->count + 1);
    uint32_t hash = hash_bytes(key);
    Slot *slot = find_slot(map, &key, hash);
    if (!slot->entry) {
        entries_of(map)[map->count++] = (Entry){key, value};
        *slot = (Slot){hash, (uint32_t)map->count};
    }
    return entries_of(map)[slot->entry - 1].value;
}

size_t map_get(const Map *map, const char *key)
{
    return map_get_bytes(map, text_bytes(key));
}

size_t map_claim(Map *map, const char *key, size_t value)
{
    return map_claim_bytes(map, text_bytes(key), value);
}

bool map_add(Map *map, const char *key)
{
    size_t before = map->count;
    map_claim(map, key, before);
    return map->count > before;
}

Bytes map_address_key(Arena *arena, const void *pointer)
{
    uintptr_t *address = NEW(arena, uintptr_t);
    *address = (uintptr_t)pointer;
    return BYTES_OF(*address);
}
