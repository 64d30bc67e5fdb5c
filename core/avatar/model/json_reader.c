/* Parses a model's JSON with cJSON. Where that fails or could mislead, the config's parser names
 * the fault, or finds the comments and trailing commas to blank out for a second try. */
#include "avatar/model/readers.h"

#include "base/json_memory.h"
#include "base/utf8.h"
#include "config/json.h"

#include <ctype.h>
#include <float.h>
#include <math.h>

enum { LONGEST_NUMBER = 63 }; /* that cJSON takes */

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

/* cJSON lets bad bytes and numbers pass, cuts a string short at a bad \u escape, and sets no limit
 * on values. */
static bool may_mislead_cjson(Bytes text)
{
    size_t most_values = 0;
    bool in_string = false, is_valid = utf8_find_invalid(text) == NONE;
    for (const char *at = text.data; is_valid && *at;) {
        size_t step = 1;
        if (*at == '"')
            in_string = !in_string;
        else if (*at == '\\')
            step = json_escape_length(at);
        else if ((unsigned char)*at < ' ')
            is_valid = *at == '\t' || (!in_string && (*at == '\n' || *at == '\r'));
        else if (!in_string && (*at == '-' || isdigit((unsigned char)*at)))
            is_valid = json_measure_number(at, &step);
        else if (!in_string)
            most_values += *at == ',' || *at == '[' || *at == '{';
        is_valid &= step > 0;
        at += step;
    }
    return !is_valid || most_values > JSON_MOST_VALUES;
}

static const cJSON *parse(Reading *reading, Bytes text)
{
    json_allocate_from(reading->scratch);
    const cJSON *root = cJSON_ParseWithLengthOpts(text.data, text.length + 1, NULL, true);
    json_allocate_from(NULL);
    return root;
}

static void shorten_numbers(char *text, const Json *node)
{
    size_t length = node->end - node->start;
    if (node->kind == JSON_NUMBER && length > LONGEST_NUMBER) {
        NumberText shortest = number_text(fmax(-DBL_MAX, fmin(DBL_MAX, node->number)));
        memset(text + node->start, ' ', length);
        memcpy(text + node->start, shortest.text, strlen(shortest.text));
    }
    JSON_EACH (item, node)
        shorten_numbers(text, item);
}

/* Rewrites in place what the config's parser takes and cJSON does not. */
static void make_plain(char *text, const JsonFile *file)
{
    for (size_t i = 0; i < file->comments.count; i++) {
        size_t start = file->comments.items[i];
        memset(text + start, ' ', json_skip_blanks(text, start) - start);
    }
    for (size_t i = 0; i < file->trailing_commas.count; i++)
        text[file->trailing_commas.items[i]] = ' ';
    shorten_numbers(text, file->root);
}

static const cJSON *explain_or_parse(Reading *reading, Buffer *text)
{
    Arena *arena = arena_child(reading->scratch);
    Diagnostics faults = {.arena = arena};
    JsonFile file = json_parse(arena, source_create(arena, "", buffer_bytes(text)), &faults);
    if (file.root) {
        make_plain(text->data, &file);
    } else if (file.broken) {
        Position place = span_position(faults.all.items[0]->span);
        reading_refuse(reading, DAMAGED, "its JSON is broken at line %zu, column %zu: %s",
                       place.line, place.column, faults.all.items[0]->message);
    } else {
        reading_refuse(reading, DAMAGED, "its JSON is empty");
    }
    arena_destroy(arena);
    if (reading->avatar->is_broken)
        return NULL;
    const cJSON *root = parse(reading, buffer_bytes(text));
    if (!root)
        reading_refuse(reading, DAMAGED, "its JSON is broken");
    return root;
}

const cJSON *read_json(Reading *reading, size_t at, size_t length)
{
    Buffer text = {.arena = reading->scratch};
    size_t checked = 0;
    bool dropping = false;
    for (size_t done = 0, step; done < length; done += step) {
        step = LESSER(length - done, WINDOW);
        if (text.length > LARGEST_DESCRIPTION)
            reading_refuse(reading, "export it without animations",
                           "its JSON is over the limit of %d MiB", LARGEST_DESCRIPTION >> 20);
        if (!read_bytes(reading, at + done, step, buffer_reserve(&text, step)))
            return NULL;
        text.length += step;
        drop_base64(&text, &checked, &dropping);
    }
    while (text.length && !text.data[text.length - 1]) /* padding */
        text.length--;
    Bytes whole = buffer_bytes(&text);
    const cJSON *root = may_mislead_cjson(whole) ? NULL : parse(reading, whole);
    return root ? root : explain_or_parse(reading, &text);
}
