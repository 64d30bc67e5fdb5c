#include "views/detail_view.h"

#include "views/detail.h"
#include "views/uploaded/rows.h"

#include <limits.h>

/* Returns the title, or NULL. Rows beyond `most` may be left out. */
static const char *describe(PaneView *pane, const Scene *scene, int width, int most, Rows *rows)
{
    if (scene->shows_changes)
        return detail_of_changes(scene, width, most, rows);
    const Item *item = pane_item(pane, scene);
    if (item && item->unity)
        return uploaded_describe(scene, item, width, most, rows);
    const char *title =
        item && pane->ops->describe ? pane->ops->describe(scene, item, width, rows) : NULL;
    size_t toggle = item ? pane_target(pane, scene, item).toggle : scene->selected;
    return title || toggle == NONE ? title : detail_of_toggle(scene, toggle, width, most, rows);
}

void detail_view_draw(DetailView *view, PaneView *pane, const Scene *scene, Arena *frame, Box box)
{
    if (!box.height) {
        *view = (DetailView){0};
        return;
    }
    Box inside = {box.y + 1, 1, box.height - 1, box.width - 2};
    Rows rows = {.arena = frame};
    const char *title =
        describe(pane, scene, inside.width, view->has_focus ? INT_MAX : inside.height + 1, &rows);
    size_t count = rows.all.count, shown = LESSER(count, (size_t)inside.height);
    view->height = inside.height;
    view->last_top = count - shown;
    view->top = view->has_focus ? LESSER(view->top, view->last_top) : 0;

    Row heading = {.arena = frame};
    if (title)
        row_add(&heading, view->has_focus ? STYLE_ACCENT : STYLE_STRONG,
                view->has_focus ? " [%s] " : " %s ", title);
    if (view->last_top && view->has_focus)
        row_set_tail(&heading, STYLE_FAINT, " %zu-%zu/%zu ", view->top + 1, view->top + shown,
                     count);
    else if (view->last_top)
        row_set_tail(&heading, STYLE_ACCENT, " Tab: more ");
    canvas_title(scene->glyphs, box.y, 0, box.width, &heading);
    for (size_t i = 0; i < shown; i++)
        canvas_row(scene->glyphs, inside.y + (int)i, inside.x, inside.width,
                   &rows.all.items[view->top + i], EMPHASIS_NONE);
}

bool detail_view_scroll(DetailView *view, Event event)
{
    /* Without the focus it was drawn cut short, so its end is not known; drawing clamps. */
    ListView tops = {.count = INT_MAX / 2, .cursor = view->top, .box.height = view->height};
    if (event.kind == EVENT_CLICK || !list_navigate(&tops, event, true))
        return false;
    view->top = tops.cursor;
    return true;
}
