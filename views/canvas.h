/* Puts rows on the screen, clipped by columns. */
#ifndef YOTS_VIEWS_CANVAS_H
#define YOTS_VIEWS_CANVAS_H

#include "views/row.h"

typedef struct {
    int y, x, height, width;
} Box;

typedef enum { EMPHASIS_NONE, EMPHASIS_LINKED, EMPHASIS_CURSOR } Emphasis;

Box canvas_size(void);
/* Fills the whole width. A row that does not fit ends in a mark that says so. */
void canvas_row(const Glyphs *glyphs, int y, int x, int width, const Row *row, Emphasis emphasis);
/* Top down, as many as fit. */
void canvas_rows(const Glyphs *glyphs, Box box, const Rows *rows);
/* `glyph` in every cell of the box. */
void canvas_fill(Box box, Style style, const char *glyph);
/* A rule with the row's text set into its left, and its tail into its right. */
void canvas_title(const Glyphs *glyphs, int y, int x, int width, const Row *title);
/* Shows the text cursor there, unless something is drawn on top later. */
void canvas_cursor(int y, int x);

static inline bool box_contains(Box box, int y, int x)
{
    return y >= box.y && y < box.y + box.height && x >= box.x && x < box.x + box.width;
}

#endif
