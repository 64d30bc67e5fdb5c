/* Builds a JSON document with cJSON, in an arena.
 *
 *     JsonNode root = json_document(arena);
 *     json_add_string(root, "name", name);
 *     JsonTable *parts = json_add_table(root, "parts");
 *     for (size_t i = 0; i < count; i++)
 *         json_add_number(json_add_row(parts), "weight", weights[i]);
 *     return json_print(root);
 *
 * Keys and values are copied, and keep their order. `key` is NULL inside an array. */
#ifndef YOTS_BASE_JSON_DOCUMENT_H
#define YOTS_BASE_JSON_DOCUMENT_H

#include "base/text.h"

/* An object or array to add to. All that it points at belongs to the document. */
typedef struct {
    struct JsonDocument *document;
    Arena *arena;
    struct cJSON *item;
} JsonNode;

/* An array of objects that is printed as it grows, so that a long one is never held as a tree. */
typedef struct JsonTable JsonTable;

/* The root, an empty object. */
JsonNode json_document(Arena *arena);
/* The text, in the arena given to json_document, with a line for each plain row. It is safe on a
 * terminal. Frees all the nodes. */
Bytes json_print(JsonNode root);
/* The same, with this many levels spread over lines (see json_lay_out) instead of two. */
Bytes json_print_spread(JsonNode root, size_t levels);

JsonNode json_add_object(JsonNode parent, const char *key);
JsonNode json_add_array(JsonNode parent, const char *key);
/* Not within a row of another table. */
JsonTable *json_add_table(JsonNode parent, const char *key);
/* An empty object. It and all within it last only until the table's next row. */
JsonNode json_add_row(JsonTable *table);

/* NULL is written as null. */
void json_add_string(JsonNode parent, const char *key, const char *value);
void json_add_strings(JsonNode parent, const char *key, Strings values);
/* Reads back as the very same double. NaN and infinity are written as null. */
void json_add_number(JsonNode parent, const char *key, double value);
void json_add_numbers(JsonNode parent, const char *key, const double *values, size_t count);
void json_add_count(JsonNode parent, const char *key, size_t value);
void json_add_bool(JsonNode parent, const char *key, bool value);

#endif
