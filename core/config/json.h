/* JSON with the place of every value, which diagnostics point at and edits splice into.
 * Comments, trailing commas and a byte-order mark are accepted. Nodes belong to the arena. */
#ifndef YOTS_CONFIG_JSON_H
#define YOTS_CONFIG_JSON_H

#include "base/diagnostics.h"

enum { JSON_DEEPEST = 64, JSON_MOST_VALUES = 5000000 };

typedef enum { JSON_NULL, JSON_BOOL, JSON_NUMBER, JSON_STRING, JSON_ARRAY, JSON_OBJECT } JsonKind;

typedef struct Json {
    struct Json *next;
    const char *key; /* NULL unless a member of an object */
    union {
        bool boolean;
        double number;
        const char *string;
        struct Json *first;
    };
    uint32_t key_start; /* the same as `start` without a key */
    uint32_t start, end;
    JsonKind kind;
} Json;

typedef struct {
    const Source *source; /* borrowed */
    const Json *root;     /* NULL if the text is broken, or holds no value */
    bool broken;
    Indices trailing_commas, comments; /* their offsets */
} JsonFile;

/* Broken text gets one `syntax` error that names the cause. */
JsonFile json_parse(Arena *arena, const Source *source, Diagnostics *diagnostics);

/* These accept NULL, and nodes of any kind. */
const Json *json_first(const Json *container);
const Json *json_member(const Json *object, const char *key);
const Json *json_item(const Json *container, size_t index);
size_t json_count(const Json *container);
const char *json_string(const Json *node, const char *otherwise);
double json_number(const Json *node, double otherwise);
/* True for a list of exactly `count` numbers that fit a float. */
bool json_numbers(const Json *list, double *numbers, size_t count);

#define JSON_EACH(item, container)                                                                 \
    for (const Json *item = json_first(container); item; item = item->next)

/* The offset of the first byte from `offset` on that is neither white space nor in a comment. */
size_t json_skip_blanks(const char *text, size_t offset);
/* The length of the escape that starts at this backslash; 0 if it is not one, or is \u0000. */
size_t json_escape_length(const char *escape);
/* How far the number at `start` reaches. False if JSON does not write numbers so. */
bool json_measure_number(const char *start, size_t *length);

static inline Span json_span(const Source *source, const Json *node)
{
    return (Span){source, node->start, node->end};
}

/* As it is written. Borrowed from the source. */
static inline Bytes json_text(const Source *source, const Json *node)
{
    return (Bytes){source->text.data + node->start, node->end - node->start};
}

static inline Span json_key_span(const Source *source, const Json *member)
{
    return (Span){source, member->key_start, member->key_start + (uint32_t)strlen(member->key) + 2};
}

#endif
