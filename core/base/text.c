#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <strings.h>

/* A text that is shorter than this is formatted only once. */
enum { USUAL_TEXT = 1024 };

char *buffer_reserve(Buffer *buffer, size_t extra)
{
    if (buffer->length + extra >= buffer->capacity) {
        size_t capacity = GREATER(buffer->length + extra + 1, 2 * buffer->capacity + 32);
        buffer->data = arena_grow(buffer->arena, buffer->data, buffer->capacity, capacity);
        buffer->capacity = capacity;
    }
    return buffer->data + buffer->length;
}

void buffer_add_bytes(Buffer *buffer, const void *bytes, size_t length)
{
    if (length)
        memcpy(buffer_reserve(buffer, length), bytes, length);
    buffer->length += length;
}

void buffer_add(Buffer *buffer, const char *text)
{
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_add_char(Buffer *buffer, char byte)
{
    *buffer_reserve(buffer, 1) = byte;
    buffer->length++;
}

void buffer_vformat(Buffer *buffer, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    char usual[USUAL_TEXT];
    int written = vsnprintf(usual, sizeof usual, format, arguments);
    size_t length = (size_t)GREATER(written, 0);
    char *end = buffer_reserve(buffer, length);
    if (length < sizeof usual)
        memcpy(end, usual, length);
    else
        vsnprintf(end, length + 1, format, again);
    va_end(again);
    end[length] = '\0';
    buffer->length += length;
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

char *buffer_text(Buffer *buffer)
{
    *buffer_reserve(buffer, 0) = '\0';
    return buffer->data;
}

Bytes buffer_bytes(Buffer *buffer)
{
    return (Bytes){buffer_text(buffer), buffer->length};
}

char *text_slice(Arena *arena, const char *text, size_t length)
{
    return memcpy(arena_alloc(arena, length + 1, 1), text, length);
}

char *text_copy(Arena *arena, const char *text)
{
    return text_slice(arena, text, strlen(text));
}

char *text_vformat(Arena *arena, const char *format, va_list arguments)
{
    Buffer buffer = {.arena = arena};
    buffer_vformat(&buffer, format, arguments);
    return buffer_text(&buffer);
}

char *text_format(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = text_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

char *text_trim(Arena *arena, const char *text)
{
    text += strspn(text, " \t\r\n");
    size_t length = strlen(text);
    while (length && strchr(" \t\r\n", text[length - 1]))
        length--;
    return text_slice(arena, text, length);
}

Strings text_split(Arena *arena, const char *text, char separator)
{
    Strings parts = {0};
    while (*text) {
        size_t length = strcspn(text, (char[]){separator, '\0'});
        if (length)
            APPEND(arena, &parts, text_slice(arena, text, length));
        text += length ? length : 1;
    }
    return parts;
}

char *text_join(Arena *arena, Strings parts, const char *separator)
{
    Buffer joined = {.arena = arena};
    for (size_t i = 0; i < parts.count; i++) {
        buffer_add(&joined, i ? separator : "");
        buffer_add(&joined, parts.items[i]);
    }
    return buffer_text(&joined);
}

char *text_enumerate(Arena *arena, Strings parts, size_t most)
{
    if (parts.count < 2)
        return text_join(arena, parts, "");
    bool cut = parts.count > most;
    Strings head = {.items = parts.items, .count = cut ? most : parts.count - 1};
    const char *tail = cut ? text_format(arena, "%zu more", parts.count - most) : LAST(&parts);
    return text_format(arena, "%s and %s", text_join(arena, head, ", "), tail);
}

int compare_texts(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

bool bytes_equal(Bytes a, Bytes b)
{
    return a.length == b.length && (!a.length || memcmp(a.data, b.data, a.length) == 0);
}

bool text_starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_ends_with(const char *text, const char *suffix)
{
    size_t length = strlen(text), suffix_length = strlen(suffix);
    return length >= suffix_length && text_equal(text + length - suffix_length, suffix);
}

bool text_contains_folded(const char *text, const char *part)
{
    size_t length = strlen(part);
    for (; *text; text++)
        if (strncasecmp(text, part, length) == 0)
            return true;
    return length == 0;
}

size_t text_index(const char *const *options, const char *text)
{
    for (size_t i = 0; options[i]; i++)
        if (text_equal(options[i], text))
            return i;
    return NONE;
}

static NumberText shortest(double value, bool single)
{
    NumberText number;
    if (fabs(value) < 1e9 && value == floor(value)) {
        snprintf(number.text, sizeof number.text, "%ld", (long)value);
        return number;
    }
    for (int digits = single ? 6 : 15; digits <= 17; digits++) {
        snprintf(number.text, sizeof number.text, "%.*g", digits, value);
        if (single ? strtof(number.text, NULL) == (float)value : strtod(number.text, NULL) == value)
            break;
    }
    return number;
}

NumberText number_text(double value)
{
    return shortest(value, false);
}

NumberText float_text(double value)
{
    return shortest((float)value, true);
}

bool number_parse(const char *text, double *value)
{
    char *end;
    *value = strtod(text, &end);
    return end != text && !*end && !text[strspn(text, "0123456789+-.eE")] && isfinite(*value);
}

char *text_replace(Arena *arena, const char *text, char old, char replacement)
{
    char *copy = text_copy(arena, text);
    for (char *at = copy; (at = strchr(at, old)); at++)
        *at = replacement;
    return copy;
}

char *text_lower(Arena *arena, const char *text)
{
    char *copy = text_copy(arena, text);
    for (char *at = copy; *at; at++)
        if (*at >= 'A' && *at <= 'Z')
            *at += 'a' - 'A';
    return copy;
}

bool strings_contain(Strings list, const char *text)
{
    for (size_t i = 0; i < list.count; i++)
        if (text_equal(list.items[i], text))
            return true;
    return false;
}

const char *numbers_text(Arena *arena, const double *values, size_t count, int decimals)
{
    Strings parts = {0};
    double unit = pow(10, decimals);
    for (size_t i = 0; i < count; i++)
        APPEND(arena, &parts, text_format(arena, "%.9g", round(values[i] * unit) / unit + 0.0));
    return text_format(arena, count > 1 ? "(%s)" : "%s", text_join(arena, parts, ", "));
}
