/* A user's text, and places in it. */
#ifndef YOTS_BASE_SOURCE_H
#define YOTS_BASE_SOURCE_H

#include "base/text.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* Both count from 1; the column counts characters. */
typedef struct {
    size_t line, column;
} Position;

typedef struct {
    const char *path;
    Bytes text;                   /* followed by a NUL */
    const char *guessed_encoding; /* NULL unless the file's encoding is a guess */
    struct Landmarks *landmarks;
} Source;

/* Bytes of a source, which is borrowed. `source` is NULL for what has no place. */
typedef struct {
    const Source *source;
    uint32_t start, end;
} Span;

/* Borrows `path` and `text` for as long as the source is used. */
Source *source_create(Arena *arena, const char *path, Bytes text);
/* Takes constant time after the first call, however long the line. */
Position span_position(Span span);
/* "line 3", or "other.json:3" where that is not the source of `seen_from`. */
const char *span_describe(Arena *arena, Span span, Span seen_from);

/* The line around a span, fit for a terminal, and a line of carets to go under it. */
typedef struct {
    const char *line, *carets;
} Excerpt;
Excerpt span_excerpt(Arena *arena, Span span);

#endif
