/* Every diagnostic, the gravest first. */
#include "base/path.h"
#include "views/pane.h"

static Items collect(Arena *arena, const Scene *scene, int width)
{
    Items items = {0};
    const Diagnostics *diagnostics = &scene->plan->diagnostics;
    for (Severity severity = SEVERITY_COUNT; severity-- > 0;) {
        for (size_t i = 0; i < diagnostics->all.count; i++) {
            const Diagnostic *diagnostic = diagnostics->all.items[i];
            if (diagnostic->severity != severity)
                continue;
            const char *text = diagnostic->message;
            if (!diagnostic->toggles.count && diagnostic->span.end && !scene->is_avatar_alone) {
                Position at = span_position(diagnostic->span);
                text = text_format(arena, "line %zu, column %zu: %s", at.line, at.column, text);
            }
            Strings lines = row_wrap_text(arena, text, width - 2);
            for (size_t j = 0; j < lines.count; j++)
                APPEND(
                    arena, &items,
                    (Item){.kind = j ? ITEM_CONTINUED : ITEM_ORDINARY,
                           .toggle = diagnostic->toggles.count ? LAST(&diagnostic->toggles) : NONE,
                           .subject = diagnostic,
                           .text = lines.items[j],
                           .toggles = &diagnostic->toggles});
        }
    }
    return items;
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    (void)scene;
    const Diagnostic *diagnostic = item->subject;
    row_add(row, pane_severity_style(diagnostic->severity), "%c ",
            item->kind == ITEM_CONTINUED ? ' ' : "i?!"[diagnostic->severity]);
    row_add(row, STYLE_PLAIN, "%s", item->text);
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    const Diagnostic *diagnostic = item->subject;
    Span span = diagnostic->span;
    const char *title =
        text_format(rows->arena, "%s: %s", severity_name(diagnostic->severity), diagnostic->code);
    if (diagnostic->stack != NONE)
        row_add(rows_add(rows), STYLE_ACCENT, "Enter: put one on top");
    else if (text_equal(diagnostic->code, "cycle"))
        row_add(rows_add(rows), STYLE_ACCENT, "Enter: remove one of the dependencies");
    else if (plan_is_unreadable(scene->plan) || text_ends_with(diagnostic->code, "-key"))
        row_add(rows_add(rows), STYLE_ACCENT, "Enter: open it in your text editor");
    rows_add_wrapped(rows, STYLE_PLAIN, diagnostic->hint, width);
    if (!span.source || !span.source->text.length)
        return title;
    Excerpt excerpt = span_excerpt(rows->arena, span);
    row_add(rows_add(rows), STYLE_FAINT, "%s", excerpt.line);
    row_add(rows_add(rows), pane_severity_style(diagnostic->severity), "%s", excerpt.carets);
    Position at = span_position(span);
    return text_format(rows->arena, "%s, at %s:%zu:%zu", title, path_name(span.source->path),
                       at.line, at.column);
}

static void identify(const Scene *scene, const Item *item, Target *target)
{
    (void)scene;
    (void)item;
    target->kind = ROW_PROBLEM;
}

const PaneOps conflicts_pane = {
    .title = "Conflicts",
    .summary = "errors and warnings",
    .when_empty = "No conflicts.",
    .wraps = true,
    .collect = collect,
    .format = format,
    .identify = identify,
    .describe = describe,
};
