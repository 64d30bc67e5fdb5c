/* Turns BSON into the tree that cJSON would make of the same values. */
#include "avatar/model/readers.h"

#include "base/json_memory.h"
#include "config/json.h"

#include <bson.h>

/* Containers start empty. Text is borrowed from the BSON. */
static cJSON *create_node(const bson_iter_t *item)
{
    if (BSON_ITER_HOLDS_NUMBER(item))
        return cJSON_CreateNumber(bson_iter_as_double(item));
    if (BSON_ITER_HOLDS_BOOL(item))
        return cJSON_CreateBool(bson_iter_bool(item));
    if (BSON_ITER_HOLDS_UTF8(item))
        return cJSON_CreateStringReference(bson_iter_utf8(item, NULL));
    if (BSON_ITER_HOLDS_ARRAY(item))
        return cJSON_CreateArray();
    return BSON_ITER_HOLDS_DOCUMENT(item) ? cJSON_CreateObject() : cJSON_CreateNull();
}

static bool convert(bson_iter_t *items, cJSON *container, size_t depth)
{
    while (bson_iter_next(items)) {
        cJSON *node = create_node(items);
        if (cJSON_IsObject(container))
            cJSON_AddItemToObjectCS(container, bson_iter_key(items), node);
        else
            cJSON_AddItemToArray(container, node);
        bson_iter_t inner;
        if ((cJSON_IsArray(node) || cJSON_IsObject(node)) &&
            (depth == JSON_DEEPEST || !bson_iter_recurse(items, &inner) ||
             !convert(&inner, node, depth + 1)))
            return false;
    }
    return items->err_off == 0;
}

const cJSON *read_bson(Reading *reading, size_t at, size_t length)
{
    size_t own_length = read_integer(reading, at, sizeof(uint32_t)); /* without the padding */
    if (own_length <= LESSER(length, LARGEST_DESCRIPTION)) {
        uint8_t *bytes = NEW_ARRAY(reading->scratch, uint8_t, own_length + sizeof(uint64_t));
        if (!read_bytes(reading, at, own_length, bytes))
            return NULL;
        json_allocate_from(reading->scratch);
        cJSON *root = cJSON_CreateObject();
        bson_iter_t items;
        bool is_whole =
            bson_iter_init_from_data(&items, bytes, own_length) && convert(&items, root, 0);
        json_allocate_from(NULL);
        if (is_whole)
            return root;
    }
    reading_refuse(reading, DAMAGED, "the BSON at byte %zu is broken", at);
    return NULL;
}
