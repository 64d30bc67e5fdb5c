/* All that the views ask of a real terminal: cells to draw in, and events. One file for each kind
 * of system implements it. A process has one terminal, so there is no handle. */
#ifndef YOTS_VIEWS_TERMINAL_DEVICE_H
#define YOTS_VIEWS_TERMINAL_DEVICE_H

#include "views/terminal.h"

typedef struct {
    int rows, columns;
} DeviceSize;

/* The terminal is restored when `arena` goes, and also on a crash. */
Failure device_open(Arena *arena, bool colored);
/* Gives the terminal back for a while. After the return, the next frame is sent whole. */
void device_leave(void);
void device_return(void);
/* Between those two: stops the process until the user resumes it, where the system can. */
void device_suspend(void);
/* If a signal caused EVENT_END, the process dies of it. */
void device_pass_on_end(void);

DeviceSize device_size(void);
/* Whether a pen's `fill` can be shown. */
bool device_has_color_cube(void);
/* Whether line-drawing characters take two columns, as in a Windows console with a Japanese font.
 */
bool device_has_wide_lines(void);

/* A frame starts blank, and nothing of it is seen until it is shown. */
void device_begin_frame(void);
/* `text` has no control characters, and fits in the row. */
void device_put(int y, int x, Pen pen, Bytes text);
void device_put_spaces(int y, int x, Pen pen, int count);
void device_place_cursor(int y, int x);
void device_hide_cursor(void);
void device_show_frame(void);

/* The next event of terminal_parser.h, but never EVENT_POSITION. A sequence that has begun is
 * waited for beyond `milliseconds`. A change of size sets `resized`, and is EVENT_NONE. */
Event device_wait(int milliseconds, bool *resized);

#endif
