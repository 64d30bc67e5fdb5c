#include "views/pane_view.h"

#include "views/uploaded/rows.h"

void pane_forget(PaneView *pane)
{
    arena_destroy(pane->arena);
    pane->arena = NULL;
}

static bool is_selectable(const Item *item)
{
    return item->kind != ITEM_CONTINUED && item->kind != ITEM_HEADING;
}

/* The toggles that an item is about. */
static Indices toggles_of(Item *item)
{
    return item->toggles ? *item->toggles
                         : (Indices){.items = &item->toggle, .count = item->toggle != NONE};
}

static bool is_about(Item *item, size_t toggle)
{
    Indices toggles = toggles_of(item);
    for (size_t i = 0; i < toggles.count; i++)
        if (toggles.items[i] == toggle)
            return true;
    return false;
}

static bool passes_filter(const Scene *scene, Item *item)
{
    Indices toggles = toggles_of(item);
    for (size_t i = 0; i < toggles.count; i++)
        if (scene->matches[toggles.items[i]])
            return true;
    return !toggles.count;
}

static void apply_filter(Items *items, const Scene *scene)
{
    size_t kept = 0;
    for (size_t i = 0; i < items->count; i++) {
        if (items->items[i].kind == ITEM_HEADING && kept &&
            items->items[kept - 1].kind == ITEM_HEADING)
            kept--;
        if (passes_filter(scene, &items->items[i]))
            items->items[kept++] = items->items[i];
    }
    items->count = kept - (kept && items->items[kept - 1].kind == ITEM_HEADING);
}

/* Onto the nearest item that can be selected, trying one direction first. */
static void settle_cursor(PaneView *pane, bool downward)
{
    size_t count = pane->items.count, start = LESSER(pane->list.cursor, count ? count - 1 : 0);
    for (int attempt = 0; attempt < 2; attempt++, downward = !downward) {
        for (size_t at = start; at < count; at = downward ? at + 1 : at - 1) {
            if (is_selectable(&pane->items.items[at])) {
                pane->list.cursor = at;
                return;
            }
        }
    }
}

static void collect(PaneView *pane, const Scene *scene)
{
    pane->arena = arena_child(pane->parent);
    pane->items = pane->ops->collect(pane->arena, scene, pane->width);
    if (scene->matches)
        apply_filter(&pane->items, scene);
    pane->list.count = pane->items.count;
    pane->item_of_toggle = no_indices(pane->arena, scene->plan->toggles.count);
    for (size_t i = pane->items.count; i-- > 0;) {
        Indices toggles = toggles_of(&pane->items.items[i]);
        for (size_t j = 0; pane->items.items[i].kind == ITEM_ORDINARY && j < toggles.count; j++)
            pane->item_of_toggle[toggles.items[j]] = i;
    }
    settle_cursor(pane, false);
    if (pane->items.count && pane->items.items[pane->list.cursor].toggle != NONE)
        pane->followed = NONE;
}

const Item *pane_item(PaneView *pane, const Scene *scene)
{
    if (!pane->arena)
        collect(pane, scene);
    if (!pane->items.count)
        return NULL;
    size_t selected = scene->selected;
    if (selected != pane->followed && selected != NONE && pane->item_of_toggle[selected] != NONE &&
        !is_about(&pane->items.items[pane->list.cursor], selected))
        pane->list.cursor = pane->item_of_toggle[selected];
    pane->followed = selected;
    return &pane->items.items[pane->list.cursor];
}

Target pane_target(const PaneView *pane, const Scene *scene, const Item *item)
{
    if (!item)
        return (Target){ROW_NOTHING, NONE};
    if (item->unity)
        return uploaded_target(item);
    bool is_shared = item->toggles && indices_contain(*item->toggles, scene->selected);
    Target target = {ROW_HEADING, is_shared ? scene->selected : item->toggle};
    if (target.toggle != NONE) {
        target.track = scene->plan->toggles.items[target.toggle].track;
        target.kind = target.track ? ROW_TRACK : ROW_TOGGLE;
    }
    if (pane->ops->identify)
        pane->ops->identify(scene, item, &target);
    return target;
}

void pane_seek(PaneView *pane, const Scene *scene, Part part)
{
    if (!pane->arena)
        collect(pane, scene);
    pane->followed = scene->selected;
    for (size_t i = 0; i < pane->items.count; i++) {
        Part found = pane_target(pane, scene, &pane->items.items[i]).part;
        if (found.name && found.kind == part.kind && found.preset == part.preset &&
            text_equal(found.name, part.name))
            pane->list.cursor = i;
    }
}

bool pane_navigate(PaneView *pane, const Scene *scene, Event event)
{
    pane_item(pane, scene);
    size_t before = pane->list.cursor;
    if (!list_navigate(&pane->list, event, true))
        return false;
    settle_cursor(pane, pane->list.cursor > before && event.kind != EVENT_CLICK);
    return true;
}

typedef struct {
    PaneView *pane;
    const Scene *scene;
    size_t span; /* the rows of the item at the cursor */
    bool has_cursor;
} Drawing;

static Emphasis make_row(void *self, size_t index, Row *row)
{
    const Drawing *drawing = self;
    PaneView *pane = drawing->pane;
    Item *item = &pane->items.items[index];
    if (pane->ops->prepare && index == pane->list.top)
        pane->ops->prepare(row->arena, drawing->scene, item,
                           LESSER(pane->items.count - index, (size_t)pane->list.box.height));
    bool at_cursor = drawing->has_cursor && index - pane->list.cursor < drawing->span;
    bool linked = is_about(item, drawing->scene->selected);
    const char *mark = item->kind == ITEM_CONTINUED ? " "
                       : at_cursor                  ? ">"
                       : linked                     ? drawing->scene->glyphs->linked
                                                    : " ";
    row_add(row, STYLE_ACCENT, "%s%s", mark,
            scene_is_marked(drawing->scene, pane_target(pane, drawing->scene, item)) ? "*" : "");
    (item->unity ? uploaded_format : pane->ops->format)(drawing->scene, item, row);
    return at_cursor ? EMPHASIS_CURSOR : linked ? EMPHASIS_LINKED : EMPHASIS_NONE;
}

void pane_draw(PaneView *pane, const Scene *scene, Arena *frame, Box box, char key, Focus focus)
{
    bool has_focus = focus == FOCUS_HERE;
    if (pane->ops->wraps && pane->width != box.width - 1)
        pane_forget(pane);
    pane->width = box.width - 1;
    pane->list.box = (Box){box.y + 1, box.x, box.height - 1, box.width};
    const Item *item = pane_item(pane, scene);

    Drawing drawing = {pane, scene, 1, focus != FOCUS_ELSEWHERE};
    while (pane->list.cursor + drawing.span < pane->items.count &&
           item[drawing.span].kind == ITEM_CONTINUED)
        drawing.span++;
    list_draw(&pane->list, scene->glyphs, frame, drawing.span, make_row, &drawing);
    if (!item) {
        Rows rows = {.arena = frame};
        const char *text = scene->matches ? "Nothing matches the filter." : pane->ops->when_empty;
        if (scene->is_avatar_alone && !scene->matches)
            text = "The avatar has nothing to list here.";
        if (plan_is_unreadable(scene->plan))
            text = "The JSON is broken: see Conflicts.";
        rows_add_wrapped(&rows, STYLE_FAINT, text, box.width - 2);
        canvas_rows(scene->glyphs, (Box){box.y + 1, box.x + 1, box.height - 1, box.width - 2},
                    &rows);
    }

    Row title = {.arena = frame};
    row_add(&title, STYLE_FAINT, " %c", key);
    row_add(&title, has_focus ? STYLE_ACCENT : STYLE_STRONG, has_focus ? " [%s] " : " %s ",
            pane->ops->title);
    if (pane->items.count > (size_t)pane->list.box.height)
        row_set_tail(&title, STYLE_FAINT, " %zu/%zu ", pane->list.cursor + 1, pane->items.count);
    canvas_title(scene->glyphs, box.y, box.x, box.width, &title);
}
