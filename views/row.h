/* One line of styled text. Making one needs no curses. A row's text belongs to its arena. */
#ifndef YOTS_VIEWS_ROW_H
#define YOTS_VIEWS_ROW_H

#include "base/text.h"
#include "views/theme.h"

typedef struct {
    Style style;
    const char *text; /* without control characters */
    uint32_t swatch;  /* from theme_swatch, in place of the style; or 0 */
} Segment;

/* Start with `Row row = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    LIST(Segment) segments;
    Segment tail; /* kept at the right edge; its text may be NULL */
} Row;

typedef struct {
    Arena *arena;
    LIST(Row) all;
} Rows;

void row_add(Row *row, Style style, const char *format, ...) PRINTF_LIKE(3, 4);
void row_set_tail(Row *row, Style style, const char *format, ...) PRINTF_LIKE(3, 4);
/* Adds nothing for a swatch of 0. */
void row_add_swatch(Row *row, uint32_t swatch);
size_t row_width(const Row *row);
/* Adds spaces up to this column. */
void row_pad(Row *row, size_t column);

/* A new, empty last row. Valid until the next is added. */
Row *rows_add(Rows *rows);
/* As many rows as `text` needs at this width. */
void rows_add_wrapped(Rows *rows, Style style, const char *text, int width);
/* Breaks at spaces where it can. */
Strings row_wrap_text(Arena *arena, const char *text, int width);

#endif
