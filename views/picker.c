#include "views/picker.h"

#include "base/completion.h"
#include "base/utf8.h"
#include "views/dialog.h"

enum { HELP_ROWS = 2 };

static Fit fit_to_filter(Picker *picker, Arena *scratch, const Choice *choice)
{
    const char *filter = buffer_text(&picker->filter.text);
    if (!*filter)
        return FIT_WHOLE;
    Fit fit = completion_fit(scratch, choice->label, filter);
    bool in_value = choice->value && text_contains_folded(choice->value, filter);
    return in_value ? LESSER(fit, FIT_INSIDE) : fit;
}

/* The order stays, and the cursor goes to the first that fits best. */
static void apply_filter(Picker *picker)
{
    Arena *scratch = arena_child(picker->arena);
    Fit best = FIT_NONE;
    picker->shown.count = picker->list.cursor = picker->label_width = 0;
    for (size_t i = 0; i < picker->choices.count; i++) {
        const Choice *choice = &picker->choices.items[i];
        Fit fit = fit_to_filter(picker, scratch, choice);
        if (fit == FIT_NONE)
            continue;
        if (picker->filter.text.length ? fit < best : i <= picker->cursor)
            picker->list.cursor = picker->shown.count;
        best = LESSER(best, fit);
        if (choice->value)
            picker->label_width = GREATER(picker->label_width, utf8_width(choice->label));
        APPEND(picker->arena, &picker->shown, i);
    }
    picker->list.count = picker->shown.count;
    arena_destroy(scratch);
}

void picker_clear_filter(Picker *picker)
{
    input_set(&picker->filter, "");
}

static Choice *shown_choice(Picker *picker, size_t place)
{
    size_t index = picker->shown.items[place];
    if (picker->complete)
        picker->complete(picker->self, index, &picker->choices.items[index],
                         place == picker->list.cursor);
    return &picker->choices.items[index];
}

static Emphasis make_row(void *self, size_t place, Row *row)
{
    Picker *picker = self;
    const Choice *choice = shown_choice(picker, place);
    bool at_cursor = place == picker->list.cursor;
    Style style = choice->problem ? STYLE_ERROR : choice->why_not ? STYLE_FAINT : STYLE_PLAIN;
    row_add(row, style, "%c%c%s", at_cursor ? '>' : ' ', choice->problem ? '!' : ' ',
            choice->label);
    if (choice->value) {
        row_pad(row, picker->label_width + 4);
        row_add(row, choice->is_default ? STYLE_FAINT : style, "%s", choice->value);
        row_add_swatch(row, choice->swatch);
    }
    if (choice->note)
        row_set_tail(row, STYLE_FAINT, "%s", choice->note);
    return at_cursor ? EMPHASIS_CURSOR : EMPHASIS_NONE;
}

static Rows help_rows(Picker *picker, Arena *frame)
{
    Rows rows = {.arena = frame};
    rows_add(&rows);
    const Choice *choice =
        picker->shown.count ? shown_choice(picker, picker->list.cursor)
                            : &(Choice){.help = picker->takes_any_text ? "Enter takes it as typed."
                                                                       : "Nothing matches."};
    if (choice->why_not)
        rows_add_wrapped(&rows, STYLE_WARNING,
                         text_format(frame, "Not possible: %s", choice->why_not), dialog_width());
    else if (choice->problem)
        rows_add_wrapped(&rows, STYLE_ERROR, choice->problem, dialog_width());
    else if (choice->help)
        rows_add_wrapped(&rows, STYLE_FAINT, choice->help, dialog_width());
    return rows;
}

static void draw(void *self, Arena *frame)
{
    Picker *picker = self;
    Rows intro = {.arena = frame}, help = help_rows(picker, frame);
    if (picker->intro)
        rows_add_wrapped(&intro, STYLE_PLAIN, picker->intro, dialog_width());
    int above = (int)intro.all.count + picker->filters, below = 1 + HELP_ROWS;
    Box box = dialog_frame(picker->glyphs, frame, picker->title,
                           picker->hints ? picker->hints : "Enter choose  Esc back",
                           (size_t)(above + below) + GREATER(picker->choices.count, 1));
    if (box.height <= above + below)
        above = below = 0;
    canvas_rows(picker->glyphs, (Box){box.y, box.x, above, box.width}, &intro);
    canvas_rows(picker->glyphs, (Box){box.y + box.height - below, box.x, below, box.width}, &help);
    picker->list.box = (Box){box.y + above, box.x, box.height - above - below, box.width};
    list_draw(&picker->list, picker->glyphs, frame, 1, make_row, picker);
    if (below && picker->list.top + (size_t)picker->list.box.height < picker->list.count) {
        Row more = {.arena = frame};
        row_add(&more, STYLE_FAINT, "  %s %zu more", picker->glyphs->cut,
                picker->list.count - picker->list.top - (size_t)picker->list.box.height);
        canvas_row(picker->glyphs, box.y + box.height - below, box.x, box.width, &more,
                   EMPHASIS_NONE);
    }
    if (picker->filters && above)
        input_draw(&picker->filter, picker->glyphs, frame,
                   (Box){box.y + above - 1, box.x, 1, box.width}, "type to filter", true);
}

void picker_open(Terminal *terminal, Picker *picker)
{
    picker->glyphs = terminal_glyphs(terminal);
    picker->filter.text.arena = picker->arena;
    terminal_push(terminal, (Drawable){draw, picker});
}

static void refilter(Picker *picker)
{
    picker->cursor = picker->cursor == NONE ? 0 : picker->cursor;
    apply_filter(picker);
}

static bool is_own_key(const Picker *picker, Key key)
{
    for (const Key *own = picker->own_keys; own && *own; own++)
        if (*own == key)
            return true;
    return false;
}

/* A list long enough to need a filter goes round at its ends. */
static bool navigate(Picker *picker, Event event)
{
    ListView *list = &picker->list;
    if (picker->filters && event.key == PRESS_DOWN && list->cursor + 1 == list->count)
        event.key = PRESS_HOME;
    else if (picker->filters && event.key == PRESS_UP && !list->cursor)
        event.key = PRESS_END;
    return list_navigate(list, event, !picker->filters);
}

Key picker_wait(Terminal *terminal, Picker *picker)
{
    apply_filter(picker);
    for (Event event; !dialog_is_dismissed(event = terminal_next(terminal));) {
        size_t before = picker->list.cursor;
        bool moved = navigate(picker, event);
        picker->cursor = picker->shown.count ? picker->shown.items[picker->list.cursor] : NONE;
        if (moved && event.kind == EVENT_CLICK && picker->list.cursor == before)
            return PRESS_ENTER;
        if (!moved && picker->filters && !is_own_key(picker, event.key) &&
            input_handle(&picker->filter, event))
            refilter(picker);
        else if (!moved && event.key && (picker->cursor != NONE || picker->takes_any_text))
            return event.key;
    }
    return 0;
}

void picker_close(Terminal *terminal)
{
    terminal_pop(terminal);
}

size_t picker_run(Terminal *terminal, Picker *picker)
{
    picker_open(terminal, picker);
    Key key;
    do
        key = picker_wait(terminal, picker);
    while (key && (key != PRESS_ENTER || picker->choices.items[picker->cursor].why_not));
    picker_close(terminal);
    return key ? picker->cursor : NONE;
}
