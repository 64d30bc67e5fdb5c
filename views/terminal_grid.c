/* Terminals disagree about the width of many characters, and about where the cursor is after the
 * last column. So the cursor is placed anew after anything but ASCII, and no error spreads. */
#include "views/terminal_grid.h"

#include "base/utf8.h"

#define HIDE_CURSOR "\033[?25l"
#define SHOW_CURSOR "\033[?25h"

enum { CELL_BYTES = 24, UNKNOWN = -1 };

struct Cell {
    char text[CELL_BYTES]; /* a character and its marks; empty in the right half of a wide one */
    Pen pen;
};

/* The state of the terminal while a frame is sent. */
typedef struct {
    Buffer *out;
    int y, x;
    Pen pen;
} Printer;

static const Cell blank = {" "};

static size_t cell_count(const Grid *grid)
{
    return (size_t)grid->size.rows * (size_t)grid->size.columns;
}

static Cell *row_in(const Grid *grid, Cell *cells, int y)
{
    return cells + (size_t)y * (size_t)grid->size.columns;
}

static void fill_with_blanks(const Grid *grid, Cell *cells)
{
    for (size_t i = 0; i < cell_count(grid); i++)
        cells[i] = blank;
}

void grid_reset(Grid *grid, DeviceSize size)
{
    arena_release(grid->arena, grid->cells, 2 * cell_count(grid) * sizeof(Cell));
    grid->size = size;
    grid->cells = NEW_ARRAY(grid->arena, Cell, 2 * cell_count(grid));
    grid->shown = grid->cells + cell_count(grid);
    grid->is_known = false;
    grid_clear(grid);
}

void grid_clear(Grid *grid)
{
    fill_with_blanks(grid, grid->cells);
}

static bool is_right_half(const Grid *grid, const Cell *row, int x)
{
    return x < grid->size.columns && !row[x].text[0];
}

/* A wide character that lies across the left edge of column `x` becomes two spaces. */
static void split_at(const Grid *grid, Cell *row, int x)
{
    if (is_right_half(grid, row, x))
        row[x - 1] = row[x] = (Cell){" ", row[x].pen};
}

/* Marks that find no room are dropped. */
static void add_to_cell(Cell *cell, Bytes character)
{
    size_t length = strlen(cell->text);
    if (length + character.length < CELL_BYTES)
        memcpy(cell->text + length, character.data, character.length);
}

void grid_put(Grid *grid, int y, int x, Pen pen, Bytes text)
{
    if (y < 0 || y >= grid->size.rows)
        return;
    if (!grid->is_colored)
        pen = (Pen){.bold = pen.bold, .dim = pen.dim, .reversed = pen.reversed};
    Cell *row = row_in(grid, grid->cells, y);
    for (const char *at = text.data, *start = at; at < text.data + text.length; start = at) {
        uint32_t code = utf8_next(&at);
        bool is_unfit = utf8_is_control(code);
        Bytes character = is_unfit ? text_bytes("?") : (Bytes){start, (size_t)(at - start)};
        int width = is_unfit ? 1 : (int)utf8_character_width(code);
        if (x + width > grid->size.columns)
            return;
        if (width == 0 && x > 0) {
            add_to_cell(&row[x - 1 - is_right_half(grid, row, x - 1)], character);
        } else if (width > 0 && x >= 0) {
            split_at(grid, row, x);
            split_at(grid, row, x + width);
            row[x] = row[x + width - 1] = (Cell){.pen = pen};
            add_to_cell(&row[x], character);
        }
        x += width;
    }
}

static bool pens_equal(Pen a, Pen b)
{
    return a.ink == b.ink && a.fill == b.fill && a.bold == b.bold && a.dim == b.dim &&
           a.reversed == b.reversed;
}

static void take_pen(Printer *printer, Pen pen)
{
    if (pens_equal(printer->pen, pen))
        return;
    printer->pen = pen;
    buffer_format(printer->out, "\033[0%s%s%s", pen.bold ? ";1" : "", pen.dim ? ";2" : "",
                  pen.reversed ? ";7" : "");
    if (pen.fill)
        buffer_format(printer->out, ";38;5;%d;48;5;%d", pen.fill, pen.fill);
    else if (pen.ink)
        buffer_format(printer->out, ";3%d", (int)pen.ink);
    buffer_add_char(printer->out, 'm');
}

static void move_to(Printer *printer, int y, int x)
{
    if (printer->y != y)
        buffer_format(printer->out, "\033[%d;%dH", y + 1, x + 1);
    else if (printer->x != x)
        buffer_format(printer->out, "\033[%dG", x + 1);
    printer->y = y;
    printer->x = x;
}

static void print_row(Grid *grid, Printer *printer, int y)
{
    Cell *row = row_in(grid, grid->cells, y), *shown = row_in(grid, grid->shown, y);
    for (int x = 0; x < grid->size.columns; x++) {
        bool is_same =
            text_equal(row[x].text, shown[x].text) && pens_equal(row[x].pen, shown[x].pen);
        shown[x] = row[x];
        if (is_same || is_right_half(grid, row, x))
            continue;
        if (grid->shown_cursor.is_visible)
            buffer_add(printer->out, HIDE_CURSOR);
        grid->shown_cursor.is_visible = false;
        move_to(printer, y, x);
        take_pen(printer, row[x].pen);
        buffer_add(printer->out, row[x].text);
        printer->x = row[x].text[1] ? UNKNOWN : x + 1;
    }
}

static void print_cursor(Grid *grid, Printer *printer)
{
    struct GridCursor wanted = grid->cursor, shown = grid->shown_cursor;
    if (wanted.is_visible && (!shown.is_visible || wanted.y != shown.y || wanted.x != shown.x)) {
        printer->y = UNKNOWN;
        move_to(printer, wanted.y, wanted.x);
    }
    if (wanted.is_visible != shown.is_visible)
        buffer_add(printer->out, wanted.is_visible ? SHOW_CURSOR : HIDE_CURSOR);
    grid->shown_cursor = wanted;
}

void grid_add_changes(Grid *grid, Buffer *out)
{
    if (!grid->is_known) {
        buffer_add(out, HIDE_CURSOR "\033[0m\033[2J");
        fill_with_blanks(grid, grid->shown);
        grid->shown_cursor.is_visible = false;
        grid->is_known = true;
    }
    Printer printer = {out, UNKNOWN, UNKNOWN};
    for (int y = 0; y < grid->size.rows; y++)
        print_row(grid, &printer, y);
    take_pen(&printer, blank.pen);
    print_cursor(grid, &printer);
}
