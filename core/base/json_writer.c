#include "base/json_writer.h"

#include "base/utf8.h"

#include <math.h>

static void add_quoted(Buffer *out, const char *text)
{
    buffer_add_char(out, '"');
    while (*text) {
        uint32_t character = utf8_next(&text);
        if (character == '"' || character == '\\')
            buffer_add_char(out, '\\');
        if (utf8_is_control(character))
            buffer_format(out, "\\u%04x", character == UTF8_INVALID ? 0xFFFD : character);
        else
            utf8_add(out, character);
    }
    buffer_add_char(out, '"');
}

const char *json_quote(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    add_quoted(&out, text);
    return buffer_text(&out);
}

static void break_line(JsonWriter *writer)
{
    buffer_add_char(writer->out, '\n');
    for (size_t i = 0; i < writer->depth; i++)
        buffer_add(writer->out, "  ");
}

static void begin_value(JsonWriter *writer, const char *key)
{
    if (!writer->depth)
        return;
    size_t top = writer->depth - 1;
    if (writer->open[top].has_items)
        buffer_add(writer->out, writer->open[top].one_line ? ", " : ",");
    if (!writer->open[top].one_line)
        break_line(writer);
    writer->open[top].has_items = true;
    if (key) {
        add_quoted(writer->out, key);
        buffer_add(writer->out, ": ");
    }
}

static void open_container(JsonWriter *writer, const char *key, const char brackets[2],
                           bool one_line)
{
    begin_value(writer, key);
    buffer_add_char(writer->out, brackets[0]);
    size_t top = writer->depth++;
    writer->open[top].closer = brackets[1];
    writer->open[top].has_items = false;
    writer->open[top].one_line = one_line || (top && writer->open[top - 1].one_line);
}

void json_open_object(JsonWriter *writer, const char *key)
{
    open_container(writer, key, "{}", false);
}

void json_open_array(JsonWriter *writer, const char *key)
{
    open_container(writer, key, "[]", false);
}

void json_open_row(JsonWriter *writer, const char *key)
{
    open_container(writer, key, "{}", true);
}

void json_close(JsonWriter *writer)
{
    size_t top = --writer->depth;
    if (writer->open[top].has_items && !writer->open[top].one_line)
        break_line(writer);
    buffer_add_char(writer->out, writer->open[top].closer);
    if (!top)
        buffer_add_char(writer->out, '\n');
}

static void write_literal(JsonWriter *writer, const char *key, const char *literal)
{
    begin_value(writer, key);
    buffer_add(writer->out, literal);
}

void json_write_string(JsonWriter *writer, const char *key, const char *value)
{
    write_literal(writer, key, value ? "" : "null");
    if (value)
        add_quoted(writer->out, value);
}

void json_write_strings(JsonWriter *writer, const char *key, Strings values)
{
    open_container(writer, key, "[]", true);
    for (size_t i = 0; i < values.count; i++)
        json_write_string(writer, NULL, values.items[i]);
    json_close(writer);
}

void json_write_number(JsonWriter *writer, const char *key, double value)
{
    write_literal(writer, key, isfinite(value) ? number_text(value).text : "null");
}

void json_write_count(JsonWriter *writer, const char *key, size_t value)
{
    json_write_number(writer, key, (double)value);
}

void json_write_bool(JsonWriter *writer, const char *key, bool value)
{
    write_literal(writer, key, value ? "true" : "false");
}

void json_write_numbers(JsonWriter *writer, const char *key, const double *values, size_t count)
{
    open_container(writer, key, "[]", true);
    for (size_t i = 0; i < count; i++)
        json_write_number(writer, NULL, values[i]);
    json_close(writer);
}
