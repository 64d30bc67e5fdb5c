/* Writes JSON as it goes, so that a large plan needs no tree beside its text. Control characters
 * are escaped, which keeps the output safe on a terminal.
 *
 * Start with `JsonWriter writer = {.out = &buffer}`. `key` is NULL inside an array. */
#ifndef YOTS_BASE_JSON_WRITER_H
#define YOTS_BASE_JSON_WRITER_H

#include "base/text.h"

enum { JSON_WRITER_DEPTH = 16 };

typedef struct {
    Buffer *out; /* borrowed */
    size_t depth;
    struct {
        char closer;
        bool has_items, one_line;
    } open[JSON_WRITER_DEPTH];
} JsonWriter;

void json_open_object(JsonWriter *writer, const char *key);
void json_open_array(JsonWriter *writer, const char *key);
/* An object that stays on one line, with all that is inside it. */
void json_open_row(JsonWriter *writer, const char *key);
void json_close(JsonWriter *writer);

/* A NULL `value` is written as null. */
void json_write_string(JsonWriter *writer, const char *key, const char *value);
void json_write_strings(JsonWriter *writer, const char *key, Strings values);
void json_write_number(JsonWriter *writer, const char *key, double value);
void json_write_numbers(JsonWriter *writer, const char *key, const double *values, size_t count);
void json_write_count(JsonWriter *writer, const char *key, size_t value);
void json_write_bool(JsonWriter *writer, const char *key, bool value);

/* `text` as a JSON string, quotes included. */
const char *json_quote(Arena *arena, const char *text);

#endif
