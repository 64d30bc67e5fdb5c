/* A screen of cells, for a device without curses. It remembers what the terminal shows, and gives
 * the VT sequences that turn that into the next frame. It writes nothing itself. */
#ifndef YOTS_VIEWS_TERMINAL_GRID_H
#define YOTS_VIEWS_TERMINAL_GRID_H

#include "views/terminal_device.h"

typedef struct Cell Cell;

/* Start with `Grid grid = {.arena = arena}`, which then owns the cells. */
typedef struct {
    Arena *arena;
    bool is_colored;
    DeviceSize size;
    struct GridCursor {
        bool is_visible;
        int y, x;
    } cursor, shown_cursor;
    Cell *cells, *shown; /* `shown` means nothing unless `is_known` */
    bool is_known;
} Grid;

/* Blanks the grid, and forgets what the terminal shows: the next frame is sent whole. */
void grid_reset(Grid *grid, DeviceSize size);
void grid_clear(Grid *grid);
/* What lies outside the grid is left out. `text` ends where a character does. */
void grid_put(Grid *grid, int y, int x, Pen pen, Bytes text);
/* Adds nothing if nothing changed. It leaves the terminal's pen plain. */
void grid_add_changes(Grid *grid, Buffer *out);

#endif
