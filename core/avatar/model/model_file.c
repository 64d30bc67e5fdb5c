/* Bytes of the file, fetched through a window, and the checks that all readers make. */
#include "avatar/model/readers.h"
#include "base/utf8.h"

#include "avatar/material.h"
#include <math.h>

enum { MOST_FAULTS = 50 };

PRINTF_LIKE(4, 0)
static void add_fault(Reading *reading, Severity severity, const char *hint, const char *format,
                      va_list arguments)
{
    Avatar *avatar = reading->avatar;
    if (avatar->diagnostics.counts[severity] < MOST_FAULTS)
        report(&avatar->diagnostics, severity, "bad-model", (Span){avatar->source, 0, 0}, "%s",
               text_vformat(reading->scratch, format, arguments))
            ->hint = hint;
}

void reading_refuse(Reading *reading, const char *hint, const char *format, ...)
{
    reading->avatar->is_broken = true;
    va_list arguments;
    va_start(arguments, format);
    add_fault(reading, SEVERITY_ERROR, hint, format, arguments);
    va_end(arguments);
}

void reading_warn(Reading *reading, const char *hint, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_fault(reading, SEVERITY_WARNING, hint, format, arguments);
    va_end(arguments);
}

static bool slide_window(Reading *reading, size_t at)
{
    if (!reading->window_memory)
        reading->window_memory = NEW_ARRAY(reading->scratch, char, WINDOW);
    size_t length = LESSER(reading->size - at, WINDOW);
    bool is_read = file_read_at(reading->file, at, reading->window_memory, length);
    reading->window_at = at;
    reading->window = (Bytes){reading->window_memory, is_read ? length : 0};
    return is_read;
}

bool read_bytes(Reading *reading, size_t at, size_t length, void *out)
{
    bool fits = !reading->avatar->is_broken && at <= reading->size && length <= reading->size - at;
    for (size_t done = 0; fits && done < length;) {
        size_t offset = at + done - reading->window_at;
        if (offset >= reading->window.length) {
            fits = slide_window(reading, at + done);
            continue;
        }
        size_t step = LESSER(length - done, reading->window.length - offset);
        memcpy((char *)out + done, reading->window.data + offset, step);
        done += step;
    }
    if (fits)
        return true;
    memset(out, 0, length);
    if (!reading->avatar->is_broken)
        reading_refuse(reading, DAMAGED,
                       "the file ends at byte %zu, but something is said to lie at byte %zu",
                       reading->size, GREATER(at, at + length));
    return false;
}

uint64_t read_integer(Reading *reading, size_t at, size_t length)
{
    unsigned char bytes[sizeof(uint64_t)];
    read_bytes(reading, at, length, bytes);
    uint64_t value = 0;
    while (length--)
        value = value << 8 | bytes[length];
    return value;
}

double read_real(Reading *reading, size_t at, size_t length)
{
    union {
        uint64_t bits;
        double value;
    } wide = {read_integer(reading, at, length)};
    union {
        uint32_t bits;
        float value;
    } narrow = {(uint32_t)wide.bits};
    double value = length == sizeof(float) ? narrow.value : wide.value;
    return isfinite(value) ? value : 0;
}

JsonItems reading_items_of(Reading *reading, const cJSON *list)
{
    JsonItems items = {0};
    const cJSON *item;
    cJSON_ArrayForEach (item, list)
        APPEND(reading->scratch, &items, item);
    return items;
}

size_t index_below(double number, size_t count)
{
    return number >= 0 && number < (double)LESSER(count, UINT32_MAX) && number == floor(number)
               ? (size_t)number
               : NONE;
}

size_t reading_index_in(const cJSON *node, size_t count)
{
    return index_below(tree_number(node, -1), count);
}

/* By the key of its list. VRM has a texture among the vectors too, for its tiling. */
static Holds holds_of(const char *list)
{
    if (text_starts_with(list, "float") || text_starts_with(list, "int"))
        return HOLDS_NUMBER;
    if (text_starts_with(list, "color") || text_starts_with(list, "vector"))
        return HOLDS_COLOR;
    return text_starts_with(list, "texture") ? HOLDS_TEXTURE : HOLDS_UNKNOWN;
}

void reading_property_names(Reading *reading, const cJSON *properties, Material *material)
{
    Arena *arena = reading->avatar->arena;
    const cJSON *property;
    cJSON_ArrayForEach (property, properties) {
        if (!property->string)
            continue;
        APPEND(arena, &material->properties, utf8_mended(arena, property->string));
        APPEND(arena, &material->values, (MaterialValue){holds_of(properties->string)});
    }
    material_index(arena, material);
}

bool reading_count_part(Reading *reading)
{
    if (reading->parts++ == MOST_PARTS)
        reading_refuse(reading, DAMAGED,
                       "it has more than %d blend shapes, material slots and bindings", MOST_PARTS);
    return reading->parts <= MOST_PARTS;
}
