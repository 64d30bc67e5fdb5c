#include "views/list_view.h"

void list_draw(ListView *list, const Glyphs *glyphs, Arena *frame, size_t span, RowMaker make_row,
               void *self)
{
    size_t height = (size_t)GREATER(list->box.height, 1);
    list->cursor = LESSER(list->cursor, list->count ? list->count - 1 : 0);
    if (list->cursor + span > list->top + height)
        list->top = list->cursor + span - height;
    list->top = LESSER(list->top, list->count > height ? list->count - height : 0);
    if (2 * (list->cursor + span) <= height)
        list->top = 0;
    /* One row of context above, which is often a heading. */
    list->top = LESSER(list->top, list->cursor - (list->cursor > 0 && height > span + 1));
    for (int line = 0; line < list->box.height && list->top + (size_t)line < list->count; line++) {
        Row row = {.arena = frame};
        Emphasis emphasis = make_row(self, list->top + (size_t)line, &row);
        canvas_row(glyphs, list->box.y + line, list->box.x, list->box.width, &row, emphasis);
    }
}

static Key translate_vi_key(Key key)
{
    switch (key) {
    case 'j':
        return PRESS_DOWN;
    case 'k':
        return PRESS_UP;
    case CONTROL('F'):
    case CONTROL('D'):
        return PRESS_PAGE_DOWN;
    case CONTROL('B'):
    case CONTROL('U'):
        return PRESS_PAGE_UP;
    default:
        return key;
    }
}

static long distance_for(const ListView *list, Key key)
{
    switch (key) {
    case PRESS_DOWN:
    case PRESS_UP:
        return 1;
    case PRESS_PAGE_DOWN:
    case PRESS_PAGE_UP:
        return GREATER(list->box.height - 1, 1);
    case PRESS_END:
    case PRESS_HOME:
        return (long)list->count + 1;
    default:
        return 0;
    }
}

bool list_navigate(ListView *list, Event event, bool vi_keys)
{
    if (event.kind == EVENT_CLICK) {
        size_t row = list->top + (size_t)(event.y - list->box.y);
        bool hit = box_contains(list->box, event.y, event.x) && row < list->count;
        list->cursor = hit ? row : list->cursor;
        return hit;
    }
    Key key = vi_keys ? translate_vi_key(event.key) : event.key;
    long step = event.kind == EVENT_WHEEL ? event.rows : distance_for(list, key);
    if (key == PRESS_UP || key == PRESS_PAGE_UP || key == PRESS_HOME)
        step = -step;
    long target = LESSER((long)list->cursor + step, (long)list->count - 1);
    list->cursor = (size_t)GREATER(target, 0);
    return step != 0;
}
