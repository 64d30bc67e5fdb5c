/* Turns BSON into the same nodes as JSON. */
#include "avatar/readers.h"

#include <bson.h>

static bool convert(Arena *arena, bson_iter_t *items, Json *container, size_t depth)
{
    for (Json **link = &container->first; bson_iter_next(items); link = &(*link)->next) {
        Json *node = *link = NEW(arena, Json);
        node->key = container->kind == JSON_OBJECT ? bson_iter_key(items) : NULL;
        bson_iter_t inner;
        if (BSON_ITER_HOLDS_NUMBER(items)) {
            node->kind = JSON_NUMBER;
            node->number = bson_iter_as_double(items);
        } else if (BSON_ITER_HOLDS_BOOL(items)) {
            node->kind = JSON_BOOL;
            node->boolean = bson_iter_bool(items);
        } else if (BSON_ITER_HOLDS_UTF8(items)) {
            node->kind = JSON_STRING;
            node->string = bson_iter_utf8(items, NULL);
        } else if (BSON_ITER_HOLDS_DOCUMENT(items) || BSON_ITER_HOLDS_ARRAY(items)) {
            node->kind = BSON_ITER_HOLDS_ARRAY(items) ? JSON_ARRAY : JSON_OBJECT;
            if (depth == JSON_DEEPEST || !bson_iter_recurse(items, &inner) ||
                !convert(arena, &inner, node, depth + 1))
                return false;
        }
    }
    return items->err_off == 0;
}

const Json *read_bson(Reading *reading, size_t at, size_t length)
{
    size_t own_length = read_integer(reading, at, sizeof(uint32_t)); /* without the padding */
    if (own_length <= LESSER(length, LARGEST_DESCRIPTION)) {
        uint8_t *bytes = NEW_ARRAY(reading->scratch, uint8_t, own_length + sizeof(uint64_t));
        Json *root = NEW(reading->scratch, Json);
        root->kind = JSON_OBJECT;
        bson_iter_t items;
        if (!read_bytes(reading, at, own_length, bytes))
            return NULL;
        if (bson_iter_init_from_data(&items, bytes, own_length) &&
            convert(reading->scratch, &items, root, 0))
            return root;
    }
    refuse(reading, DAMAGED, "the BSON at byte %zu is broken", at);
    return NULL;
}
