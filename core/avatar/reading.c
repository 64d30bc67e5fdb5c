#include "avatar/readers.h"
#include "base/utf8.h"

#include <math.h>
#include <unistd.h>

enum { WINDOW = 16 * 1024, MOST_FAULTS = 50 };

void refuse(Reading *reading, const char *hint, const char *format, ...)
{
    Avatar *avatar = reading->avatar;
    avatar->is_broken = true;
    if (avatar->diagnostics.all.count >= MOST_FAULTS)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *message = text_vformat(reading->scratch, format, arguments);
    va_end(arguments);
    REPORT_ERROR(&avatar->diagnostics, "bad-model", (Span){avatar->source, 0, 0}, "%s", message)
        ->hint = hint;
}

static bool slide_window(Reading *reading, size_t at)
{
    if (!reading->window_memory)
        reading->window_memory = NEW_ARRAY(reading->scratch, char, WINDOW);
    ssize_t got = pread(reading->descriptor, reading->window_memory, WINDOW, (off_t)at);
    reading->window_at = at;
    reading->window = (Bytes){reading->window_memory, (size_t)GREATER(got, 0)};
    return got > 0;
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
        refuse(reading, DAMAGED,
               "the file ends at byte %zu, but something is said to lie at byte %zu", reading->size,
               GREATER(at, at + length));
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

/* Cuts out what follows each ";base64," from `*checked` on, up to its closing quote. */
static void drop_base64(Buffer *text, size_t *checked, bool *dropping)
{
    static const char mark[] = ";base64,";
    for (;;) {
        char *at = buffer_text(text) + *checked;
        char *found = *dropping ? memchr(at, '"', text->length - *checked) : strstr(at, mark);
        if (*dropping) {
            size_t rest = found ? (size_t)(text->data + text->length - found) : 0;
            memmove(at, found ? found : at, rest);
            text->length = *checked + rest;
        } else {
            *checked = found ? (size_t)(found - text->data) + strlen(mark)
                             : GREATER(*checked, text->length - LESSER(text->length, strlen(mark)));
        }
        if (!found)
            return;
        *dropping = !*dropping;
    }
}

const Json *read_json(Reading *reading, size_t at, size_t length)
{
    Buffer text = {.arena = reading->scratch};
    size_t checked = 0;
    bool dropping = false;
    for (size_t done = 0, step; done < length; done += step) {
        step = LESSER(length - done, WINDOW);
        if (text.length > LARGEST_DESCRIPTION)
            refuse(reading, "export it without animations", "its JSON is over the limit of %d MiB",
                   LARGEST_DESCRIPTION >> 20);
        if (!read_bytes(reading, at + done, step, buffer_reserve(&text, step)))
            return NULL;
        text.length += step;
        drop_base64(&text, &checked, &dropping);
    }
    while (text.length && !text.data[text.length - 1]) /* padding */
        text.length--;
    Diagnostics faults = {.arena = reading->scratch};
    const Json *root = json_parse(reading->scratch,
                                  source_create(reading->scratch, "", buffer_bytes(&text)), &faults)
                           .root;
    if (faults.all.count) {
        Position place = span_position(faults.all.items[0]->span);
        refuse(reading, DAMAGED, "its JSON is broken at line %zu, column %zu: %s", place.line,
               place.column, faults.all.items[0]->message);
    } else if (!root) {
        refuse(reading, DAMAGED, "its JSON is empty");
    }
    return root;
}

JsonItems items_of(Reading *reading, const Json *list)
{
    JsonItems items = {0};
    JSON_EACH (item, list)
        APPEND(reading->scratch, &items, item);
    return items;
}

size_t index_in(const Json *node, size_t count)
{
    double number = json_number(node, -1);
    return number >= 0 && number < (double)LESSER(count, UINT32_MAX) && number == floor(number)
               ? (size_t)number
               : NONE;
}

void add_property_names(Reading *reading, const Json *properties, Material *material)
{
    Arena *arena = reading->avatar->arena;
    JSON_EACH (property, properties)
        if (property->key)
            APPEND(arena, &material->properties, utf8_mended(arena, property->key));
}

bool count_part(Reading *reading)
{
    if (reading->parts++ == MOST_PARTS)
        refuse(reading, DAMAGED, "it has more than %d blend shapes, material slots and bindings",
               MOST_PARTS);
    return reading->parts <= MOST_PARTS;
}
