/* A pane on the screen: its items, its cursor, and the link between those and the selection. */
#ifndef YOTS_VIEWS_PANE_VIEW_H
#define YOTS_VIEWS_PANE_VIEW_H

#include "views/list_view.h"
#include "views/pane.h"

/* Start with `ops` and `parent`. */
typedef struct {
    const PaneOps *ops;
    Arena *parent, *arena; /* the second holds the items; NULL while they are out of date */
    Items items;
    size_t *item_of_toggle;
    int width;       /* that the items were made for */
    size_t followed; /* the selection that the cursor was last moved to */
    ListView list;
} PaneView;

/* Call before the plan that the items borrow from goes, and when the filter or a fold changes. */
void pane_forget(PaneView *pane);
/* The item at the cursor, or NULL. Valid until the pane is next forgotten or drawn. */
const Item *pane_item(PaneView *pane, const Scene *scene);
/* What an item of the pane stands for. `item` may be NULL. */
Target pane_target(const PaneView *pane, const Scene *scene, const Item *item);
/* After an edit: puts the cursor on this part, or else leaves it where it was. */
void pane_seek(PaneView *pane, const Scene *scene, Part part);
/* Moves the cursor as list_navigate does. Returns false if the event is not for it. */
bool pane_navigate(PaneView *pane, const Scene *scene, Event event);

/* With FOCUS_ON_DETAIL it keeps its cursor, while the keys scroll the detail of that row. */
typedef enum { FOCUS_ELSEWHERE, FOCUS_ON_DETAIL, FOCUS_HERE } Focus;
/* The box includes the title's row. */
void pane_draw(PaneView *pane, const Scene *scene, Arena *frame, Box box, char key, Focus focus);

#endif
