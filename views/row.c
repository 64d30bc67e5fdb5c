#include "views/row.h"

#include "base/utf8.h"

void row_add(Row *row, Style style, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = utf8_printable(row->arena, text_vformat(row->arena, format, arguments));
    va_end(arguments);
    APPEND(row->arena, &row->segments, (Segment){.style = style, .text = text});
}

void row_set_tail(Row *row, Style style, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    row->tail =
        (Segment){.style = style,
                  .text = utf8_printable(row->arena, text_vformat(row->arena, format, arguments))};
    va_end(arguments);
}

void row_add_swatch(Row *row, uint32_t swatch)
{
    if (!swatch)
        return;
    row_add(row, STYLE_PLAIN, " ");
    APPEND(row->arena, &row->segments, (Segment){STYLE_PLAIN, "   ", swatch});
}

size_t row_width(const Row *row)
{
    size_t width = 0;
    for (size_t i = 0; i < row->segments.count; i++)
        width += utf8_width(row->segments.items[i].text);
    return width;
}

void row_pad(Row *row, size_t column)
{
    size_t width = row_width(row);
    row_add(row, STYLE_PLAIN, "%*s", width < column ? (int)(column - width) : 1, "");
}

Row *rows_add(Rows *rows)
{
    APPEND(rows->arena, &rows->all, (Row){.arena = rows->arena});
    return &LAST(&rows->all);
}

void rows_add_wrapped(Rows *rows, Style style, const char *text, int width)
{
    Strings lines = row_wrap_text(rows->arena, text, width);
    for (size_t i = 0; i < lines.count; i++)
        row_add(rows_add(rows), style, "%s", lines.items[i]);
}

/* At least one character, so that wrapping always moves on. */
static const char *line_end(const char *text, size_t width)
{
    const char *at = text, *space = NULL;
    for (size_t used = 0; *at;) {
        const char *start = at;
        uint32_t character = utf8_next(&at);
        if (character == ' ' && start > text)
            space = start;
        used += utf8_character_width(character);
        if (used > width && start > text)
            return space ? space : start;
    }
    return at;
}

Strings row_wrap_text(Arena *arena, const char *text, int width)
{
    Strings lines = {0};
    for (const char *at = utf8_printable(arena, text); *at;) {
        const char *end = line_end(at, (size_t)GREATER(width, 1));
        APPEND(arena, &lines, text_slice(arena, at, (size_t)(end - at)));
        at = end + strspn(end, " ");
    }
    return lines;
}
