#include "export/json_schema.h"

#include "base/json_writer.h"
#include "base/map.h"
#include "config/fields.h"

#include <math.h>

typedef struct {
    Arena *arena;
    JsonWriter writer;
    LIST(const Schema *) entries; /* those that need a definition */
    Map listed;
} Maker;

static void write_typed(JsonWriter *writer, const char *key, const char *type)
{
    json_open_row(writer, key);
    json_write_string(writer, "type", type);
    json_close(writer);
}

static void write_number_list(JsonWriter *writer, size_t count)
{
    write_typed(writer, "items", "number");
    json_write_count(writer, "minItems", count);
    json_write_count(writer, "maxItems", count);
}

static void write_reference(Maker *maker, const char *key, const Schema *schema)
{
    if (map_add(&maker->listed, schema->noun))
        APPEND(maker->arena, &maker->entries, schema);
    json_open_row(&maker->writer, key);
    json_write_string(&maker->writer, "$ref",
                      text_format(maker->arena, "#/definitions/%s",
                                  text_replace(maker->arena, schema->noun, ' ', '-')));
    json_close(&maker->writer);
}

static void write_scalar(JsonWriter *writer, const Field *field)
{
    if (field->kind == FIELD_CHOICE) {
        json_open_array(writer, "enum");
        for (const char *const *choice = field->choices; *choice; choice++)
            json_write_string(writer, NULL, *choice);
        json_close(writer);
    }
    if (field->lowest != field->highest) {
        json_write_number(writer, "minimum", field->lowest);
        json_write_number(writer, "maximum", field->highest);
    }
    if (field->kind == FIELD_BOOL)
        json_write_bool(writer, "default", field->number != 0);
    else if (field->kind == FIELD_NUMBER && !isnan(field->number))
        json_write_number(writer, "default", field->number);
    else if (field->text)
        json_write_string(writer, "default", field->text);
}

static void write_field(Maker *maker, const char *key, const Field *field)
{
    static const char *const types[FIELD_UNUSED + 1] = {
        [FIELD_TEXT] = "string",  [FIELD_TEXTS] = "array",       [FIELD_NUMBER] = "number",
        [FIELD_BOOL] = "boolean", [FIELD_CHOICE] = "string",     [FIELD_ENTRIES] = "array",
        [FIELD_VECTOR] = "array", [FIELD_NUMBER_MAP] = "object", [FIELD_TEXT_MAP] = "object"};
    JsonWriter *writer = &maker->writer;
    json_open_row(writer, key);
    json_write_string(writer, "description",
                      key == field->key
                          ? field->help
                          : text_format(maker->arena, "An old name for %s.", field->key));
    if (types[field->kind])
        json_write_string(writer, "type", types[field->kind]);
    if (field->kind == FIELD_TEXTS) {
        write_typed(writer, "items", "string");
    } else if (field->kind == FIELD_ENTRIES) {
        write_reference(maker, "items", field->entries);
    } else if (field->kind == FIELD_ENTRY) {
        json_open_array(writer, "allOf");
        write_reference(maker, NULL, field->entries);
        json_close(writer);
    } else if (field->kind == FIELD_VECTOR) {
        write_number_list(writer, 3);
    } else if (field->kind == FIELD_COLOR) {
        json_write_strings(writer, "type", text_split(maker->arena, "string array", ' '));
        json_write_string(writer, "pattern", "^#([0-9A-Fa-f]{2}){3,4}$");
        write_number_list(writer, 4);
    } else if (field_is_map(field)) {
        json_open_row(writer, "additionalProperties");
        json_write_strings(writer, "type",
                           text_split(maker->arena,
                                      field->kind == FIELD_TEXT_MAP ? "string" : "number boolean",
                                      ' '));
        json_close(writer);
    } else {
        write_scalar(writer, field);
    }
    json_close(writer);
}

static void write_entry(Maker *maker, const Schema *schema)
{
    JsonWriter *writer = &maker->writer;
    Strings required = {0};
    json_write_string(writer, "type", "object");
    json_write_bool(writer, "additionalProperties", false);
    json_open_object(writer, "properties");
    for (const Field *field = schema->fields; field < schema->fields + schema->field_count;
         field++) {
        write_field(maker, field->key, field);
        if (field->old_key)
            write_field(maker, field->old_key, field);
        if (field->required)
            APPEND(maker->arena, &required, field->key);
    }
    json_close(writer);
    if (required.count)
        json_write_strings(writer, "required", required);
}

Bytes config_json_schema(Arena *arena)
{
    Buffer out = {.arena = arena};
    Maker maker = {arena, {.out = &out}, .listed.arena = arena};
    JsonWriter *writer = &maker.writer;
    json_open_object(writer, NULL);
    json_write_string(writer, "$schema", "http://json-schema.org/draft-07/schema#");
    json_write_string(writer, "title", "A YOTS file, as yots-tui reads it");
    json_write_bool(writer, "allowComments", true);
    json_write_bool(writer, "allowTrailingCommas", true);
    write_entry(&maker, &file_schema);
    json_open_object(writer, "definitions");
    for (size_t i = 0; i < maker.entries.count; i++) {
        json_open_object(writer, text_replace(arena, maker.entries.items[i]->noun, ' ', '-'));
        write_entry(&maker, maker.entries.items[i]);
        json_close(writer);
    }
    json_close(writer);
    json_close(writer);
    return buffer_bytes(&out);
}
