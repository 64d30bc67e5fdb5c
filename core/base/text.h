/* Strings and a buffer to build them in. All text is UTF-8. */
#ifndef YOTS_BASE_TEXT_H
#define YOTS_BASE_TEXT_H

#include "base/list.h"

#include <stdarg.h>
#include <stdbool.h>
#include <string.h>

#define PRINTF_LIKE(format_at, arguments_at)                                                       \
    __attribute__((format(__printf__, format_at, arguments_at)))

/* Borrowed bytes, which may include NULs. */
typedef struct {
    const char *data;
    size_t length;
} Bytes;

/* The bytes of a variable without padding, as a key for a map. */
#define BYTES_OF(variable) ((Bytes){(const char *)&(variable), sizeof(variable)})

/* Start with `Buffer buffer = {.arena = arena}`. The bytes belong to the arena and move as they
 * grow. */
typedef struct {
    Arena *arena;
    char *data;
    size_t length, capacity;
} Buffer;

void buffer_add_bytes(Buffer *buffer, const void *bytes, size_t length);
void buffer_add(Buffer *buffer, const char *text);
void buffer_add_char(Buffer *buffer, char byte);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* Room for `extra` more bytes and a NUL; the caller then raises `length`. */
char *buffer_reserve(Buffer *buffer, size_t extra);
/* Both end in a NUL, and are valid until the buffer is next added to. */
char *buffer_text(Buffer *buffer);
Bytes buffer_bytes(Buffer *buffer);

char *text_copy(Arena *arena, const char *text);
char *text_slice(Arena *arena, const char *text, size_t length);
char *text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *text_vformat(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* Without spaces at either end. */
char *text_trim(Arena *arena, const char *text);
/* A copy with every `old` byte replaced. Neither is NUL. */
char *text_replace(Arena *arena, const char *text, char old, char replacement);
/* ASCII letters only. */
char *text_lower(Arena *arena, const char *text);
/* The parts between separators, leaving out empty ones. */
Strings text_split(Arena *arena, const char *text, char separator);
char *text_join(Arena *arena, Strings parts, const char *separator);
/* "a, b and c"; past `most` parts, "a, b and 7 more". */
char *text_enumerate(Arena *arena, Strings parts, size_t most);

static inline bool text_equal(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static inline bool text_is_set(const char *text)
{
    return text && *text;
}

static inline Bytes text_bytes(const char *text)
{
    return (Bytes){text, strlen(text)};
}

/* For a library that asks for a mutable string, but only reads it. */
static inline char *text_lend(const char *text)
{
    union {
        const char *given;
        char *lent;
    } both = {text};
    return both.lent;
}

static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

/* For qsort on Strings. */
int compare_texts(const void *a, const void *b);
bool strings_contain(Strings list, const char *text);
bool bytes_equal(Bytes a, Bytes b);
bool text_starts_with(const char *text, const char *prefix);
bool text_ends_with(const char *text, const char *suffix);
/* Ignores the case of ASCII letters. */
bool text_contains_folded(const char *text, const char *part);
/* The position of `text` in a NULL-terminated array, or NONE. */
size_t text_index(const char *const *options, const char *text);

/* The shortest decimal that reads back as the same double, or as the same float. Returned by
 * value, so that `number_text(x).text` lasts to the end of the expression. */
typedef struct {
    char text[40];
} NumberText;
NumberText number_text(double value);
NumberText float_text(double value);
/* "0.5", or "(0.5, 1, 0)" for several; rounded to this many decimals. */
const char *numbers_text(Arena *arena, const double *values, size_t count, int decimals);
/* True if the whole of `text` is one finite decimal number. */
bool number_parse(const char *text, double *value);

#endif
