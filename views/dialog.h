/* Boxes over the panes. Each call returns when the user has answered; Esc always backs out.
 * All arguments are borrowed for the call. */
#ifndef YOTS_VIEWS_DIALOG_H
#define YOTS_VIEWS_DIALOG_H

#include "views/canvas.h"
#include "views/terminal.h"

/* The width inside a dialog. */
int dialog_width(void);
/* Draws an empty dialog with room for `height` rows if it can, and returns its inside. */
Box dialog_frame(const Glyphs *glyphs, Arena *frame, const char *title, const char *hints,
                 size_t height);
bool dialog_is_dismissed(Event event);

typedef struct {
    Key key;
    const char *label;
} Answer;

/* `answers` ends with a key of 0. Returns the key pressed, or 0. */
Key dialog_ask(Terminal *terminal, const char *title, const char *question, const Answer *answers);
/* Rows to scroll through. With an `action`, returns whether Enter chose it. */
bool dialog_show(Terminal *terminal, const char *title, const Rows *rows, const char *action);

#endif
