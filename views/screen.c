#include "views/screen.h"

#include "base/utf8.h"
#include "plan/explain.h"
#include "views/detail.h"

enum {
    NARROWEST_ROW_OF_FOUR = 120,
    NARROWEST_GRID = 56,
    LOWEST_GRID = 12,
    LOWEST_WITH_DETAIL = 18,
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
}

static Layout lay_out(const Screen *screen)
{
    Box whole = canvas_size(), area = {1, 0, GREATER(whole.height - 3, 1), whole.width};
    Layout layout = {0};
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
    for (size_t i = 0; i < SLOT_COUNT; i++)
        if (box_contains(layout.slots[i], event.y, event.x))
            screen->focus = i;
}

static void draw_header(const Screen *screen, Arena *frame, int width)
{
    const Plan *plan = screen->scene->plan;
    size_t errors = plan->diagnostics.counts[SEVERITY_ERROR],
           warnings = plan->diagnostics.counts[SEVERITY_WARNING];
    Row row = {.arena = frame};
    row_add(&row, STYLE_STRONG, " %s%s", screen->file_name, screen->modified ? " *" : "");
    if (screen->unprotected)
        row_add(&row, STYLE_WARNING, " no backup");
    row_add(&row, STYLE_PLAIN, "   %s", explain_layer_summary(frame, plan));
    if (plan->whole.is_known)
        row_add(&row, STYLE_PLAIN, "   avatar: %zu layer%s,", plan->whole.layers,
                plural(plan->whole.layers));
    size_t bits = plan->whole.is_known ? plan->whole.synced_bits : plan->synced_bits;
    row_add(&row, bits > SYNCED_BIT_BUDGET ? STYLE_WARNING : STYLE_PLAIN, "%s%zu/%d bits",
            plan->whole.is_known ? " " : "   ", bits, SYNCED_BIT_BUDGET);
    if (errors)
        row_add(&row, STYLE_ERROR, "   %zu error%s", errors, plural(errors));
    if (warnings)
        row_add(&row, STYLE_WARNING, "   %zu warning%s", warnings, plural(warnings));
    if (!errors && !warnings)
        row_add(&row, STYLE_GOOD, "   no problems");
    canvas_row(screen->scene->glyphs, 0, 0, width, &row, EMPHASIS_NONE);
}

static void draw_detail(Screen *screen, Arena *frame, Box box)
{
    const Scene *scene = screen->scene;
    PaneView *pane = screen_pane(screen);
    const Item *item = pane_item(pane, scene);
    Box inside = {box.y + 1, 1, box.height - 1, box.width - 2};
    Rows rows = {.arena = frame};
    const char *title =
        scene->shows_changes ? detail_of_changes(scene, inside.height, &rows) : NULL;
    if (!title && item && pane->ops->describe)
        title = pane->ops->describe(scene, item, inside.width, &rows);
    if (!title && scene->selected != NONE)
        title = detail_of_toggle(scene, scene->selected, inside.height, &rows);
    Row heading = {.arena = frame};
    if (title)
        row_add(&heading, STYLE_STRONG, " %s ", title);
    canvas_title(scene->glyphs, box.y, 0, box.width, &heading);
    canvas_rows(scene->glyphs, inside, &rows);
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
    draw_header(screen, frame, whole.width);
    for (size_t i = 0; i < SLOT_COUNT; i++) {
        Box box = layout.slots[i];
        if (box.height)
            pane_draw(&screen->panes[screen->slots[i]], screen->scene, frame, box,
                      pane_key(screen->slots[i]), i == screen->focus);
        if (box.x) {
            canvas_fill((Box){box.y, box.x - 1, box.height, 1}, STYLE_FAINT, glyphs->down);
            canvas_fill((Box){box.y, box.x - 1, 1, 1}, STYLE_FAINT,
                        box.y > 1 ? glyphs->crossing : glyphs->joint);
        }
    }
    if (layout.detail.height)
        draw_detail(screen, frame, layout.detail);
    draw_hints(screen, frame, whole);
    draw_status(screen, frame, whole);
}
