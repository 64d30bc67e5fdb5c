#include "views/screen.h"

#include "base/utf8.h"
#include "plan/explain.h"
#include "report/upload_report.h"

enum {
    NARROWEST_ROW_OF_FOUR = 120,
    NARROWEST_GRID = 56,
    LOWEST_GRID = 12,
    LOWEST_WITH_DETAIL = 18,
    SHORTEST_FILE_NAME = 16,
    LASTING_HINTS = 2
};

typedef struct {
    Box slots[SLOT_COUNT]; /* empty if not shown */
    Box detail;
} Layout;

void screen_start(Screen *screen, Arena *arena, const Scene *scene)
{
    *screen = (Screen){.scene = scene,
                       .slots = {PANE_TOGGLES, PANE_DEPENDENCIES, PANE_LAYERS, PANE_CONFLICTS},
                       .status = "",
                       .filter.text.arena = arena};
    for (size_t i = 0; i < PANE_COUNT; i++)
        screen->panes[i] = (PaneView){
            .ops = pane_ops[i], .parent = arena, .followed = NONE, .width = NARROWEST_GRID};
}

void screen_forget(Screen *screen)
{
    for (size_t i = 0; i < PANE_COUNT; i++)
        pane_forget(&screen->panes[i]);
}

void screen_show(Screen *screen, PaneId pane)
{
    screen->focus = (size_t)pane < SLOT_COUNT ? (size_t)pane : VIEW_SLOT;
    screen->slots[screen->focus] = pane;
    screen->detail.has_focus = false;
}

static Layout lay_out(const Screen *screen)
{
    Box whole = canvas_size(), area = {1, 0, GREATER(whole.height - 3, 1), whole.width};
    Layout layout = {0};
    if (screen->zoomed && screen->detail.has_focus) {
        layout.detail = area;
        return layout;
    }
    if (whole.height >= LOWEST_WITH_DETAIL) {
        int height = LESSER(area.height / 4, 11);
        area.height -= height;
        layout.detail = (Box){area.y + area.height, 0, height, whole.width};
    }
    if (screen->zoomed || whole.width < NARROWEST_GRID ||
        (whole.height < LOWEST_GRID && whole.width < NARROWEST_ROW_OF_FOUR)) {
        layout.slots[screen->focus] = area;
        return layout;
    }
    int columns = whole.width >= NARROWEST_ROW_OF_FOUR ? 4 : 2, rows = SLOT_COUNT / columns;
    for (int i = 0; i < SLOT_COUNT; i++) {
        int column = i % columns, row = i / columns;
        int left = (area.width + 1) * column / columns,
            right = (area.width + 1) * (column + 1) / columns - 1;
        int top = (area.height * row + 1) / rows,
            bottom = (area.height * (row + 1) + rows - 1) / rows;
        layout.slots[i] =
            (Box){area.y + (row ? top : 0), left, bottom - (row ? top : 0), right - left};
    }
    return layout;
}

void screen_point(Screen *screen, Event event)
{
    Layout layout = lay_out(screen);
    screen->detail.has_focus |= box_contains(layout.detail, event.y, event.x);
    for (size_t i = 0; i < SLOT_COUNT; i++)
        if (box_contains(layout.slots[i], event.y, event.x))
            screen_show(screen, screen->slots[i]);
}

static void add_bits(const Scene *scene, Row *row)
{
    const Forecast *forecast = scene->forecast;
    if (scene->added) {
        row_add(row,
                forecast->uploaded->synced_bits > SYNCED_BIT_BUDGET ? STYLE_WARNING : STYLE_PLAIN,
                "   uploaded: %s", upload_total_text(row->arena, forecast->uploaded));
        return;
    }
    if (forecast->merged)
        row_add(row, STYLE_PLAIN, "   avatar: %zu layer%s,", forecast->layers,
                plural(forecast->layers));
    size_t bits = forecast->synced_bits;
    row_add(row, bits > SYNCED_BIT_BUDGET ? STYLE_WARNING : STYLE_PLAIN, "%s%zu/%d bits",
            forecast->merged ? " " : "   ", bits, SYNCED_BIT_BUDGET);
}

static void add_problems(const Plan *plan, Row *row)
{
    size_t errors = plan->diagnostics.counts[SEVERITY_ERROR],
           warnings = plan->diagnostics.counts[SEVERITY_WARNING];
    if (errors)
        row_add(row, STYLE_ERROR, "   %zu error%s", errors, plural(errors));
    if (warnings)
        row_add(row, STYLE_WARNING, "   %zu warning%s", warnings, plural(warnings));
    if (!errors && !warnings)
        row_add(row, STYLE_GOOD, "   no problems");
}

static void draw_header(const Screen *screen, Arena *frame, int width)
{
    enum { NAME, STATE, LAYERS, BITS, PROBLEMS, FIELD_COUNT };
    Row fields[FIELD_COUNT] = {{frame}, {frame}, {frame}, {frame}, {frame}};
    row_add(&fields[NAME], STYLE_STRONG, " %s", screen->file_name);
    if (screen->modified)
        row_add(&fields[STATE], STYLE_STRONG, " *");
    if (screen->unprotected)
        row_add(&fields[STATE], STYLE_WARNING, " no backup");
    if (!screen->scene->is_avatar_alone)
        row_add(&fields[LAYERS], STYLE_PLAIN, "   %s",
                explain_layer_summary(frame, screen->scene->plan));
    add_bits(screen->scene, &fields[BITS]);
    add_problems(screen->scene->plan, &fields[PROBLEMS]);

    /* Who gets room first, and up to how much. */
    const struct {
        int field, most;
    } claims[] = {{PROBLEMS, width}, {STATE, width},  {NAME, SHORTEST_FILE_NAME},
                  {BITS, width},     {LAYERS, width}, {NAME, width}};
    int widths[FIELD_COUNT] = {0}, room = width;
    for (size_t i = 0; i < COUNT_OF(claims); i++) {
        int *granted = &widths[claims[i].field];
        room += *granted;
        *granted = LESSER((int)row_width(&fields[claims[i].field]), LESSER(claims[i].most, room));
        room -= *granted;
    }
    for (int i = 0, x = 0; i < FIELD_COUNT; x += widths[i++])
        canvas_row(screen->scene->glyphs, 0, x, widths[i], &fields[i], EMPHASIS_NONE);
}

static size_t hint_width(Arena *arena, Hint hint)
{
    return strlen(key_label(arena, hint.key)) + strlen(hint.label) + 3;
}

/* Whole hints are dropped, from the right, until the rest fit. */
static Indices fitting_hints(const Screen *screen, Arena *arena)
{
    Indices fitting = {0};
    size_t count = screen->hints.count, first_lasting = count - LESSER(count, LASTING_HINTS),
           used = 0;
    for (size_t i = first_lasting; i < count; i++)
        used += hint_width(arena, screen->hints.items[i]);
    for (size_t i = 0; i < count; i++) {
        used += i < first_lasting ? hint_width(arena, screen->hints.items[i]) : 0;
        if (i >= first_lasting || used <= (size_t)canvas_size().width + 1)
            APPEND(arena, &fitting, i);
    }
    return fitting;
}

Key screen_hint_at(const Screen *screen, Arena *scratch, Event event)
{
    if (event.kind != EVENT_CLICK || event.y != canvas_size().height - 1)
        return 0;
    Indices fitting = fitting_hints(screen, scratch);
    for (size_t i = 0, end = 0; i < fitting.count; i++) {
        end += hint_width(scratch, screen->hints.items[fitting.items[i]]);
        if ((size_t)event.x < end)
            return screen->hints.items[fitting.items[i]].key;
    }
    return 0;
}

static void draw_hints(const Screen *screen, Arena *frame, Box whole)
{
    Row row = {.arena = frame};
    Indices fitting = fitting_hints(screen, frame);
    for (size_t i = 0; i < fitting.count; i++) {
        Hint hint = screen->hints.items[fitting.items[i]];
        row_add(&row, STYLE_ACCENT, "%s%s", i ? "  " : " ", key_label(frame, hint.key));
        row_add(&row, STYLE_PLAIN, " %s", hint.label);
    }
    canvas_row(screen->scene->glyphs, whole.height - 1, 0, whole.width, &row, EMPHASIS_NONE);
}

/* A long message grows upward, over the detail pane. */
static void draw_status(Screen *screen, Arena *frame, Box whole)
{
    const Glyphs *glyphs = screen->scene->glyphs;
    Rows rows = {.arena = frame};
    if (screen->typing_filter)
        row_add(rows_add(&rows), STYLE_ACCENT, "/");
    else if (*screen->status)
        rows_add_wrapped(&rows, screen->status_style, screen->status, whole.width - 2);
    else if (screen->filter.text.length)
        row_add(rows_add(&rows), STYLE_ACCENT, "Filter: %s (Esc clears it)",
                buffer_text(&screen->filter.text));
    int height = (int)LESSER(rows.all.count, (size_t)whole.height / 6 + 1);
    canvas_rows(glyphs, (Box){whole.height - 1 - height, 1, height, whole.width - 1}, &rows);
    if (screen->typing_filter)
        input_draw(&screen->filter, glyphs, frame, (Box){whole.height - 2, 2, 1, whole.width - 3},
                   "name, menu, object or property", true);
}

void screen_draw(void *self, Arena *frame)
{
    Screen *screen = self;
    const Glyphs *glyphs = screen->scene->glyphs;
    Box whole = canvas_size();
    Layout layout = lay_out(screen);
    Focus focus = screen->detail.has_focus && layout.detail.height ? FOCUS_ON_DETAIL : FOCUS_HERE;
    draw_header(screen, frame, whole.width);
    for (size_t i = 0; i < SLOT_COUNT; i++) {
        Box box = layout.slots[i];
        if (box.height)
            pane_draw(&screen->panes[screen->slots[i]], screen->scene, frame, box,
                      pane_key(screen->slots[i]), i == screen->focus ? focus : FOCUS_ELSEWHERE);
        if (box.x) {
            canvas_fill((Box){box.y, box.x - 1, box.height, 1}, STYLE_FAINT, glyphs->down);
            canvas_fill((Box){box.y, box.x - 1, 1, 1}, STYLE_FAINT,
                        box.y > 1 ? glyphs->crossing : glyphs->joint);
        }
    }
    detail_view_draw(&screen->detail, screen_pane(screen), screen->scene, frame, layout.detail);
    draw_hints(screen, frame, whole);
    draw_status(screen, frame, whole);
}
