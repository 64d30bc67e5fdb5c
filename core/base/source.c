#include "base/source.h"

#include "base/utf8.h"

enum { LANDMARK_SPACING = 256, EXCERPT_REACH = 72 };

/* The position of every LANDMARK_SPACING-th byte, worked out only as far as it is needed. */
struct Landmarks {
    Arena *arena;
    LIST(Position) positions;
};

Source *source_create(Arena *arena, const char *path, Bytes text)
{
    Source *source = NEW(arena, Source);
    *source = (Source){path, text, NULL, NEW(arena, struct Landmarks)};
    source->landmarks->arena = arena;
    return source;
}

static size_t text_start(const Source *source)
{
    return text_starts_with(source->text.data, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
}

static Position advance(const Source *source, Position position, size_t from, size_t to)
{
    const char *text = source->text.data;
    to = LESSER(to, source->text.length);
    for (size_t at = from ? from : text_start(source); at < to; at++) {
        if (text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n'))
            position = (Position){position.line + 1, 1};
        else
            position.column += !utf8_is_continuation(text[at]);
    }
    return position;
}

Position span_position(Span span)
{
    if (!span.source)
        return (Position){1, 1};
    struct Landmarks *landmarks = span.source->landmarks;
    size_t nearest = LESSER(span.start, span.source->text.length) / LANDMARK_SPACING;
    for (size_t i = landmarks->positions.count; i <= nearest; i++)
        APPEND(landmarks->arena, &landmarks->positions,
               i ? advance(span.source, landmarks->positions.items[i - 1],
                           (i - 1) * LANDMARK_SPACING, i * LANDMARK_SPACING)
                 : (Position){1, 1});
    return advance(span.source, landmarks->positions.items[nearest], nearest * LANDMARK_SPACING,
                   span.start);
}

const char *span_describe(Arena *arena, Span span, Span seen_from)
{
    size_t line = span_position(span).line;
    if (span.source == seen_from.source)
        return text_format(arena, "line %zu", line);
    return text_format(arena, "%s:%zu", span.source->path, line);
}

static const char *printable_slice(Arena *arena, const char *text, size_t start, size_t end)
{
    char *slice = text_slice(arena, text + start, end - start);
    for (char *tab = slice; (tab = strchr(tab, '\t'));)
        *tab = ' ';
    return utf8_printable(arena, slice);
}

Excerpt span_excerpt(Arena *arena, Span span)
{
    const char *text = span.source->text.data;
    size_t first = text_start(span.source);
    size_t at = GREATER(first, LESSER(span.start, span.source->text.length));
    size_t start = at, end = at;
    while (start > first && at - start < EXCERPT_REACH && !strchr("\r\n", text[start - 1]))
        start--;
    while (end - at < EXCERPT_REACH && !strchr("\r\n", text[end]))
        end++;
    start = utf8_start(text, start);
    end = GREATER(at, utf8_start(text, end));

    size_t marked_end = GREATER(at, LESSER(span.end, end));
    size_t indent = utf8_width(printable_slice(arena, text, start, at));
    size_t width = utf8_width(printable_slice(arena, text, at, marked_end));
    char *carets = NEW_ARRAY(arena, char, indent + width + 2);
    memset(carets, ' ', indent);
    memset(carets + indent, '^', GREATER(width, 1));
    return (Excerpt){printable_slice(arena, text, start, end), carets};
}
