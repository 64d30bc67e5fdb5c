#include "base/map.h"

typedef struct MapSlot {
    const char *key; /* NULL: free */
    uint32_t length, hash;
    size_t value;
} Slot;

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

static Slot *find_slot(const Map *map, Bytes key, uint32_t hash)
{
    for (size_t at = hash;; at++) {
        Slot *slot = &map->slots[at & (map->capacity - 1)];
        if (!slot->key ||
            (slot->hash == hash && bytes_equal(key, (Bytes){slot->key, slot->length})))
            return slot;
    }
}

void map_reserve(Map *map, size_t count)
{
    if (count * 4 <= map->capacity * 3)
        return;
    Map old = *map;
    while (count * 4 > map->capacity * 3)
        map->capacity = map->capacity ? 2 * map->capacity : 8;
    map->slots = NEW_ARRAY(map->arena, Slot, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        const Slot *slot = &old.slots[i];
        if (slot->key)
            *find_slot(map, (Bytes){slot->key, slot->length}, slot->hash) = *slot;
    }
    arena_release(map->arena, old.slots, old.capacity * sizeof *old.slots);
}

size_t map_get_bytes(const Map *map, Bytes key)
{
    const Slot *slot = map->count ? find_slot(map, key, hash_bytes(key)) : NULL;
    return slot && slot->key ? slot->value : NONE;
}

size_t map_claim_bytes(Map *map, Bytes key, size_t value)
{
    map_reserve(map, map->count + 1);
    uint32_t hash = hash_bytes(key);
    Slot *slot = find_slot(map, key, hash);
    if (!slot->key) {
        *slot = (Slot){key.data, (uint32_t)key.length, hash, value};
        map->count++;
    }
    return slot->value;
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
