/* The detail pane on the screen: what it says of the row at the cursor, and how far it is scrolled.
 */
#ifndef YOTS_VIEWS_DETAIL_VIEW_H
#define YOTS_VIEWS_DETAIL_VIEW_H

#include "views/pane_view.h"

/* Start with all zero. It is scrolled only while it has the focus. */
typedef struct {
    bool has_focus;
    size_t top, last_top; /* the second as last drawn: 0 if all of it fitted */
    int height;
} DetailView;

/* The box includes the title's row. An empty one hides the pane, which then gives up the focus. */
void detail_view_draw(DetailView *view, PaneView *pane, const Scene *scene, Arena *frame, Box box);
/* Scrolls for the keys that move a list's cursor. False for any other event. */
bool detail_view_scroll(DetailView *view, Event event);

#endif
