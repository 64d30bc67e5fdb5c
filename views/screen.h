/* The whole screen: header, four panes, detail, status line and key hints. */
#ifndef YOTS_VIEWS_SCREEN_H
#define YOTS_VIEWS_SCREEN_H

#include "views/detail_view.h"
#include "views/text_input.h"

enum { SLOT_COUNT = 4, VIEW_SLOT = 2 };

typedef struct {
    Key key;
    const char *label; /* static */
} Hint;

/* The editor owns it, and keeps the texts alive. */
typedef struct {
    const Scene *scene;
    PaneView panes[PANE_COUNT];
    PaneId slots[SLOT_COUNT]; /* any pane beyond the first four takes VIEW_SLOT */
    size_t focus;             /* a slot */
    DetailView detail;        /* of the row at that slot's cursor */
    bool zoomed;

    const char *file_name;
    bool modified, unprotected; /* the second if the edits could not be backed up */
    const char *status;
    Style status_style;
    TextInput filter;
    bool typing_filter;
    LIST(Hint) hints; /* the last two are shown even when the others do not fit */
} Screen;

void screen_start(Screen *screen, Arena *arena, const Scene *scene);
/* For a Drawable. */
void screen_draw(void *screen, Arena *frame);
void screen_forget(Screen *screen);
void screen_show(Screen *screen, PaneId pane);
/* Gives the focus to the pane under a click or the wheel. */
void screen_point(Screen *screen, Event event);
/* The key of the hint under a click, or 0. */
Key screen_hint_at(const Screen *screen, Arena *scratch, Event event);

static inline PaneId screen_pane_id(const Screen *screen)
{
    return screen->slots[screen->focus];
}

static inline PaneView *screen_pane(Screen *screen)
{
    return &screen->panes[screen_pane_id(screen)];
}

/* The digit that brings a pane up. */
static inline char pane_key(PaneId pane)
{
    return (char)('0' + (pane + 1) % 10);
}

#endif
