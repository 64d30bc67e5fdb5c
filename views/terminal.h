/* The terminal: taking it over, giving it back, and what happens on it. */
#ifndef YOTS_VIEWS_TERMINAL_H
#define YOTS_VIEWS_TERMINAL_H

#include "base/files.h"
#include "views/keys.h"
#include "views/theme.h"

typedef enum {
    EVENT_NONE, /* the wait ran out, or nothing that matters happened */
    EVENT_KEY,
    EVENT_PASTE,
    EVENT_CLICK,
    EVENT_WHEEL,
    EVENT_POSITION, /* where the cursor is; only for the device that asked */
    EVENT_END,      /* the terminal is gone or a signal said stop; every later event is this too */
} EventKind;

typedef struct {
    EventKind kind;
    Key key;          /* 0 for other kinds */
    const char *text; /* pasted, with no control character but \n; valid until the next event */
    int y, x;
    int rows; /* how far the wheel scrolls: negative is up */
} Event;

/* Something on the screen. `frame` lasts for one drawing. */
typedef struct {
    void (*draw)(void *self, Arena *frame);
    void *self; /* borrowed until it is popped */
} Drawable;

typedef struct Terminal Terminal;

enum { WAIT_FOREVER = -1 };

/* The terminal is restored when `arena` goes, and also on a crash. */
Failure terminal_open(Arena *arena, Terminal **terminal);
const Glyphs *terminal_glyphs(const Terminal *terminal);

/* What is pushed later is drawn on top. */
void terminal_push(Terminal *terminal, Drawable drawable);
void terminal_pop(Terminal *terminal);
void terminal_draw(Terminal *terminal);
/* Deals with resizing and Ctrl-Z itself. */
Event terminal_wait(Terminal *terminal, int milliseconds);
/* Draws, then waits for as long as it takes. */
Event terminal_next(Terminal *terminal);

/* For running another program in between. */
void terminal_leave(Terminal *terminal);
void terminal_return(Terminal *terminal);
/* For when the terminal is restored: if a signal caused EVENT_END, the process dies of it. */
void terminal_pass_on_end(void);

#endif
