#include "views/dialog.h"

#include "views/list_view.h"

enum { WIDEST_DIALOG = 96, BORDER = 2 };

int dialog_width(void)
{
    int screen = canvas_size().width;
    return GREATER(LESSER(screen - (screen > 60 ? 4 : 0), WIDEST_DIALOG) - 2 * BORDER, 1);
}

static size_t tallest_dialog(void)
{
    int screen = canvas_size().height;
    return (size_t)GREATER(screen - (screen > 14 ? 5 : 2), 1);
}

Box dialog_frame(const Glyphs *glyphs, Arena *frame, const char *title, const char *hints,
                 size_t height)
{
    Box screen = canvas_size(), inside = {.width = dialog_width()};
    inside.height = (int)LESSER(height, tallest_dialog());
    inside.y = GREATER((screen.height - inside.height) / 2 - 1, 1);
    inside.x = GREATER((screen.width - inside.width) / 2, BORDER);
    int left = inside.x - BORDER, right = inside.x + inside.width + 1, top = inside.y - 1,
        bottom = inside.y + inside.height;

    canvas_fill((Box){top, left, inside.height + 2, right - left + 1}, STYLE_PLAIN, " ");
    canvas_fill((Box){inside.y, left, inside.height, 1}, STYLE_FAINT, glyphs->down);
    canvas_fill((Box){inside.y, right, inside.height, 1}, STYLE_FAINT, glyphs->down);
    for (int i = 0; i < 4; i++)
        canvas_fill((Box){i < 2 ? top : bottom, i % 2 ? right : left, 1, 1}, STYLE_FAINT,
                    glyphs->corners[i]);
    Row heading = {.arena = frame}, footing = {.arena = frame};
    row_add(&heading, STYLE_ACCENT, " %s ", title);
    row_add(&footing, STYLE_PLAIN, " %s ", hints);
    canvas_title(glyphs, top, left + 1, inside.width + 2, &heading);
    canvas_title(glyphs, bottom, left + 1, inside.width + 2, &footing);
    return inside;
}

bool dialog_is_dismissed(Event event)
{
    return event.kind == EVENT_END || event.key == PRESS_ESCAPE || event.key == CONTROL('C');
}

typedef struct {
    const Glyphs *glyphs;
    const char *title, *question;
    const Answer *answers;
} Question;

static void draw_question(void *self, Arena *frame)
{
    const Question *question = self;
    Rows rows = {.arena = frame};
    rows_add_wrapped(&rows, STYLE_PLAIN, question->question, dialog_width());
    rows_add(&rows);
    for (const Answer *answer = question->answers; answer->key; answer++) {
        Row *row = rows_add(&rows);
        row_add(row, STYLE_ACCENT, "%s", key_label(frame, answer->key));
        row_add(row, STYLE_PLAIN, "  %s", answer->label);
    }
    Box box = dialog_frame(question->glyphs, frame, question->title, "Esc back", rows.all.count);
    /* In a tiny window, the answers matter most. */
    rows.all.items += rows.all.count - (size_t)box.height;
    rows.all.count = (size_t)box.height;
    canvas_rows(question->glyphs, box, &rows);
}

Key dialog_ask(Terminal *terminal, const char *title, const char *question, const Answer *answers)
{
    Question asked = {terminal_glyphs(terminal), title, question, answers};
    Key chosen = 0;
    terminal_push(terminal, (Drawable){draw_question, &asked});
    for (Event event; !chosen && !dialog_is_dismissed(event = terminal_next(terminal));)
        for (const Answer *answer = answers; answer->key; answer++)
            if (answer->key == event.key)
                chosen = answer->key;
    terminal_pop(terminal);
    return chosen;
}

typedef struct {
    const Glyphs *glyphs;
    const char *title, *action;
    const Rows *rows;
    ListView scroll; /* its cursor is the top row */
} Pager;

static void draw_pager(void *self, Arena *frame)
{
    Pager *pager = self;
    Rows shown = *pager->rows;
    const char *hints =
        pager->action ? text_format(frame, "Enter %s  Esc back", pager->action) : "Esc close";
    if (shown.all.count > tallest_dialog())
        hints = text_format(frame, "%s  Up/Down scroll", hints);
    Box box = dialog_frame(pager->glyphs, frame, pager->title, hints, shown.all.count);
    size_t count = shown.all.count - (size_t)box.height + 1;
    pager->scroll =
        (ListView){.count = count, .cursor = LESSER(pager->scroll.cursor, count - 1), .box = box};
    shown.all.items += pager->scroll.cursor;
    canvas_rows(pager->glyphs, box, &shown);
}

bool dialog_show(Terminal *terminal, const char *title, const Rows *rows, const char *action)
{
    Pager pager = {terminal_glyphs(terminal), title, action, rows, {0}};
    terminal_push(terminal, (Drawable){draw_pager, &pager});
    Event event;
    while (!dialog_is_dismissed(event = terminal_next(terminal)) && event.key != PRESS_ENTER &&
           event.key != 'q')
        if (event.kind != EVENT_CLICK)
            list_navigate(&pager.scroll, event, true);
    terminal_pop(terminal);
    return event.key == PRESS_ENTER;
}
