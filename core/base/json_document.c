/* The tree is cJSON's. A table is a raw node in it, whose text is printed a few rows at a time. */
#include "base/json_document.h"

#include "base/json_memory.h"
#include "base/json_writer.h"

#include <cJSON.h>
#include <limits.h>
#include <math.h>

enum { ROWS_AT_A_TIME = 32, FIRST_ROOM = 16 * 1024 };

typedef struct JsonDocument {
    Arena *results;
    LIST(JsonTable *) tables;
} JsonDocument;

struct JsonTable {
    JsonNode place; /* the raw node */
    Buffer text;    /* a whole array, of the rows printed so far */
    JsonNode batch; /* an array of the others, in an arena of its own */
    size_t batch_size;
};

/* cJSON allocates from the parent's arena between these two, so that no call of it can fail. */
static void begin(JsonNode parent)
{
    json_allocate_from(parent.arena);
}

static JsonNode attach(JsonNode parent, const char *key, cJSON *item)
{
    if (key)
        cJSON_AddItemToObject(parent.item, key, item);
    else if (parent.item)
        cJSON_AddItemToArray(parent.item, item);
    json_allocate_from(NULL);
    return (JsonNode){parent.document, parent.arena, item};
}

JsonNode json_add_object(JsonNode parent, const char *key)
{
    begin(parent);
    return attach(parent, key, cJSON_CreateObject());
}

JsonNode json_add_array(JsonNode parent, const char *key)
{
    begin(parent);
    return attach(parent, key, cJSON_CreateArray());
}

static JsonNode add_raw(JsonNode parent, const char *key, const char *json)
{
    begin(parent);
    return attach(parent, key, cJSON_CreateRaw(json));
}

void json_add_string(JsonNode parent, const char *key, const char *value)
{
    begin(parent);
    attach(parent, key, value ? cJSON_CreateString(value) : cJSON_CreateNull());
}

void json_add_bool(JsonNode parent, const char *key, bool value)
{
    begin(parent);
    attach(parent, key, cJSON_CreateBool(value));
}

/* cJSON's own digits are only close: it prints 0.30000000000000004 as 0.3. */
void json_add_number(JsonNode parent, const char *key, double value)
{
    add_raw(parent, key, isfinite(value) ? number_text(value).text : "null");
}

void json_add_count(JsonNode parent, const char *key, size_t value)
{
    json_add_number(parent, key, (double)value);
}

void json_add_strings(JsonNode parent, const char *key, Strings values)
{
    JsonNode array = json_add_array(parent, key);
    for (size_t i = 0; i < values.count; i++)
        json_add_string(array, NULL, values.items[i]);
}

void json_add_numbers(JsonNode parent, const char *key, const double *values, size_t count)
{
    JsonNode array = json_add_array(parent, key);
    for (size_t i = 0; i < count; i++)
        json_add_number(array, NULL, values[i]);
}

/* Prints straight into `out`, since cJSON's own buffer would leave each smaller size in the arena.
 */
static void print_compactly(Buffer *out, cJSON *item, size_t room)
{
    for (; room <= INT_MAX; room *= 2) {
        char *end = buffer_reserve(out, room);
        if (cJSON_PrintPreallocated(item, end, (int)room, false)) {
            out->length += strlen(end);
            return;
        }
    }
    arena_give_up(out->arena);
}

static void print_batch(JsonTable *table)
{
    if (!table->batch_size)
        return;
    Buffer *text = &table->text;
    size_t joint = text->length ? --text->length : NONE; /* [a] and [b] make [a,b] */
    print_compactly(text, table->batch.item, FIRST_ROOM);
    if (joint != NONE)
        text->data[joint] = ',';
    table->place.item->valuestring = text->data;
    arena_destroy(table->batch.arena);
    table->batch_size = 0;
}

JsonTable *json_add_table(JsonNode parent, const char *key)
{
    JsonTable *table = NEW(parent.arena, JsonTable);
    table->place = add_raw(parent, key, "[]");
    table->text.arena = parent.arena;
    APPEND(parent.arena, &parent.document->tables, table);
    return table;
}

JsonNode json_add_row(JsonTable *table)
{
    if (table->batch_size == ROWS_AT_A_TIME)
        print_batch(table);
    if (!table->batch_size++) {
        JsonNode nowhere = {table->place.document, arena_child(table->place.arena), NULL};
        table->batch = json_add_array(nowhere, NULL);
    }
    return json_add_object(table->batch, NULL);
}

JsonNode json_document(Arena *arena)
{
    Arena *tree = arena_child(arena);
    JsonDocument *document = NEW(tree, JsonDocument);
    document->results = arena;
    return json_add_object((JsonNode){document, tree, NULL}, NULL);
}

Bytes json_print_spread(JsonNode root, size_t levels)
{
    Arena *results = root.document->results;
    size_t room = FIRST_ROOM;
    for (size_t i = 0; i < root.document->tables.count; i++) {
        print_batch(root.document->tables.items[i]);
        room += root.document->tables.items[i]->text.length;
    }
    Buffer compact = {.arena = arena_child(results)};
    print_compactly(&compact, root.item, room);
    arena_destroy(root.arena);
    Bytes text = json_lay_out(results, compact.data, levels);
    arena_destroy(compact.arena);
    return text;
}

Bytes json_print(JsonNode root)
{
    return json_print_spread(root, 2);
}
