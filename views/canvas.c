#include "views/canvas.h"

#include "base/utf8.h"
#include "views/terminal_device.h"

Box canvas_size(void)
{
    DeviceSize size = device_size();
    return (Box){0, 0, size.rows, size.columns};
}

static Pen pen_for(Segment segment, Emphasis emphasis)
{
    if (segment.swatch)
        return (Pen){.fill = (uint8_t)segment.swatch};
    if (emphasis == EMPHASIS_CURSOR)
        return (Pen){.reversed = true};
    Pen pen = theme_pen(segment.style);
    return emphasis == EMPHASIS_LINKED ? (Pen){pen.ink, .bold = true} : pen;
}

/* Returns the columns used, which is fewer than `room` if the next character would not fit. */
static int put(int y, int x, int room, Segment segment, Emphasis emphasis)
{
    const char *end = segment.text;
    int used = 0;
    for (const char *next = end; *next; end = next) {
        int width = (int)utf8_character_width(utf8_next(&next));
        if (used + width > room)
            break;
        used += width;
    }
    if (used)
        device_put(y, x, pen_for(segment, emphasis),
                   (Bytes){segment.text, (size_t)(end - segment.text)});
    return used;
}

static void put_segments(const Glyphs *glyphs, int y, int x, int room, const Row *row,
                         Emphasis emphasis)
{
    bool too_long = row_width(row) > (size_t)GREATER(room, 0);
    int used = 0;
    for (size_t i = 0; i < row->segments.count; i++) {
        Segment segment = row->segments.items[i];
        int width = put(y, x + used, room - too_long - used, segment, emphasis);
        used += width;
        if ((size_t)width < utf8_width(segment.text))
            break;
    }
    if (too_long)
        put(y, x + used, room - used, (Segment){.style = STYLE_FAINT, .text = glyphs->cut},
            emphasis);
}

/* The tail gives way where it would take more than half of a crowded row. */
static int put_tail(int y, int x, int width, const Row *row, Emphasis emphasis)
{
    int tail = row->tail.text ? (int)utf8_width(row->tail.text) : 0;
    if (!tail || (tail > width / 2 && (int)row_width(row) + tail >= width))
        return 0;
    return put(y, x + width - tail, tail, row->tail, emphasis) + 1;
}

void canvas_row(const Glyphs *glyphs, int y, int x, int width, const Row *row, Emphasis emphasis)
{
    if (width > 0)
        device_put_spaces(y, x, (Pen){.reversed = emphasis == EMPHASIS_CURSOR}, width);
    put_segments(glyphs, y, x, width - put_tail(y, x, width, row, emphasis), row, emphasis);
}

void canvas_rows(const Glyphs *glyphs, Box box, const Rows *rows)
{
    for (int i = 0; i < box.height && (size_t)i < rows->all.count; i++)
        canvas_row(glyphs, box.y + i, box.x, box.width, &rows->all.items[i], EMPHASIS_NONE);
}

void canvas_fill(Box box, Style style, const char *glyph)
{
    for (int y = box.y; y < box.y + box.height; y++)
        for (int x = box.x; x < box.x + box.width; x++)
            device_put(y, x, theme_pen(style), text_bytes(glyph));
}

void canvas_title(const Glyphs *glyphs, int y, int x, int width, const Row *title)
{
    canvas_fill((Box){y, x, 1, width}, STYLE_FAINT, glyphs->across);
    put_segments(glyphs, y, x + 1, width - 2 - put_tail(y, x + 1, width - 2, title, EMPHASIS_NONE),
                 title, EMPHASIS_NONE);
}

void canvas_cursor(int y, int x)
{
    device_place_cursor(y, x);
}
