/* The cursor and scrolling of every list on the screen. */
#ifndef YOTS_VIEWS_LIST_VIEW_H
#define YOTS_VIEWS_LIST_VIEW_H

#include "views/canvas.h"
#include "views/terminal.h"

typedef struct {
    size_t count, cursor, top;
    Box box; /* where it was last drawn */
} ListView;

/* Fills in a row, and says how it stands out. */
typedef Emphasis (*RowMaker)(void *self, size_t index, Row *row);

/* Scrolls so that the cursor, and the `span` rows from it, are in view. Only visible rows are made.
 */
void list_draw(ListView *list, const Glyphs *glyphs, Arena *frame, size_t span, RowMaker make_row,
               void *self);
/* Moves the cursor for an arrow, a page key, the wheel or a click on a row; with `vi_keys` also
 * for j, k and their kin. False for any other event. */
bool list_navigate(ListView *list, Event event, bool vi_keys);

#endif
