#include "views/report_view.h"

#include "base/utf8.h"
#include "report/import_report.h"
#include "views/dialog.h"

enum { RESULT_COLUMNS = 11 };

void report_add_paragraph(Rows *rows, Style style, const char *text)
{
    if (rows->all.count)
        rows_add(rows);
    rows_add_wrapped(rows, style, text, dialog_width());
}

/* A file of a Unity project goes by the path that Unity shows. */
static const char *place_of(Arena *arena, Span span)
{
    const char *place = span.end ? span_describe(arena, span, (Span){0}) : span.source->path;
    const char *inside = strstr(place, "/Assets/");
    return inside ? inside + 1 : place;
}

size_t report_add_findings(Rows *rows, const Diagnostics *diagnostics, const Diagnostics *known)
{
    Map is_known = {.arena = rows->arena};
    for (size_t i = 0; known && i < known->all.count && !diagnostics_have_errors(known); i++)
        map_add(&is_known, known->all.items[i]->message);
    static const Style styles[] = {STYLE_PLAIN, STYLE_WARNING, STYLE_ERROR};
    size_t warnings = 0;
    for (size_t severity = SEVERITY_COUNT; severity-- > 0;) {
        for (size_t i = 0; i < diagnostics->all.count; i++) {
            const Diagnostic *finding = diagnostics->all.items[i];
            if (map_get(&is_known, finding->message) != NONE || finding->severity != severity)
                continue;
            warnings += severity == SEVERITY_WARNING;
            report_add_paragraph(rows, styles[severity],
                                 text_format(rows->arena, "%s: %s",
                                             severity_name(finding->severity), finding->message));
            if (finding->span.source)
                rows_add_wrapped(rows, STYLE_FAINT, place_of(rows->arena, finding->span),
                                 dialog_width());
            if (text_is_set(finding->hint))
                rows_add_wrapped(rows, STYLE_FAINT, finding->hint, dialog_width());
        }
    }
    return warnings;
}

static void add_remark(Rows *rows, Style style, const char *text)
{
    Strings lines = row_wrap_text(rows->arena, text, GREATER(dialog_width() - RESULT_COLUMNS, 1));
    for (size_t i = 0; i < lines.count; i++)
        row_add(rows_add(rows), style, "%*s%s", RESULT_COLUMNS, "", lines.items[i]);
}

/* A remark shares the layer's row where it fits. */
static void add_layer(Rows *rows, const ImportedLayer *layer)
{
    Row *row = rows_add(rows);
    row_add(row, layer->result == LAYER_KEPT ? STYLE_PLAIN : STYLE_GOOD, "%-*s", RESULT_COLUMNS,
            import_result_names[layer->result]);
    row_add(row, STYLE_STRONG, "%s", layer->name);
    const char *reason = layer->reason && layer->result == LAYER_SPLIT
                             ? text_format(rows->arena, "the rest stays: %s", layer->reason)
                             : layer->reason;
    if (reason && row_width(row) + 2 + utf8_width(reason) <= (size_t)dialog_width())
        row_add(row, STYLE_FAINT, ": %s", reason);
    else if (reason)
        add_remark(rows, STYLE_FAINT, reason);
    for (size_t i = 0; i < layer->differences.count; i++)
        add_remark(rows, STYLE_WARNING, layer->differences.items[i]);
}

void report_add_import(Rows *rows, const Import *import)
{
    Strings lines = import_as_text(rows->arena, import); /* ends with the proof and the counts */
    report_add_paragraph(rows, STYLE_STRONG, LAST(&lines));
    rows_add_wrapped(rows, STYLE_PLAIN, lines.items[lines.count - 2], dialog_width());
    rows_add(rows);
    for (size_t i = 0; i < import->layers.count; i++)
        add_layer(rows, &import->layers.items[i]);
}
