#include "base/diagnostics.h"

#include "base/map.h"
#include "base/suggest.h"

enum { MOST_CANDIDATES_SEARCHED = 200000, MOST_KEPT = 100000 };

Diagnostic *report(Diagnostics *diagnostics, Severity severity, const char *code, Span span,
                   const char *format, ...)
{
    if (diagnostics->counts[severity]++ >= MOST_KEPT) {
        diagnostics->unlisted = (Diagnostic){0};
        return &diagnostics->unlisted;
    }
    Diagnostic *diagnostic = NEW(diagnostics->arena, Diagnostic);
    *diagnostic = (Diagnostic){.severity = severity,
                               .code = code,
                               .span = span,
                               .hint = "",
                               .stack = NONE,
                               .sequence = diagnostics->all.count};
    va_list arguments;
    va_start(arguments, format);
    diagnostic->message = text_vformat(diagnostics->arena, format, arguments);
    va_end(arguments);
    APPEND(diagnostics->arena, &diagnostics->all, diagnostic);
    return diagnostic;
}

Diagnostic *report_failure(Diagnostics *diagnostics, Severity severity, const char *code, Span span,
                           Failure failure)
{
    Diagnostic *diagnostic = report(diagnostics, severity, code, span, "%s", failure->message);
    diagnostic->hint = text_copy(diagnostics->arena, failure->hint);
    return diagnostic;
}

bool diagnostics_may_search(Diagnostics *diagnostics, size_t count)
{
    diagnostics->candidates_searched += count;
    return diagnostics->candidates_searched - count <= MOST_CANDIDATES_SEARCHED;
}

const char *diagnostics_suggest(Diagnostics *diagnostics, const char *word, Strings candidates,
                                const char *otherwise)
{
    if (!diagnostics_may_search(diagnostics, candidates.count))
        return otherwise;
    Suggestion suggestion = suggestion_for(text_trim(diagnostics->arena, word));
    for (size_t i = 0; i < candidates.count; i++)
        suggestion_offer(&suggestion, candidates.items[i]);
    return suggestion_hint(diagnostics->arena, &suggestion, otherwise);
}

static int compare_places(const void *left, const void *right)
{
    const Diagnostic *a = *(Diagnostic *const *)left, *b = *(Diagnostic *const *)right;
    int order = strcmp(a->span.source ? a->span.source->path : "",
                       b->span.source ? b->span.source->path : "");
    if (!order)
        order = COMPARE(a->span.start, b->span.start);
    return order ? order : COMPARE(a->sequence, b->sequence);
}

void diagnostics_sort(Diagnostics *diagnostics)
{
    SORT(&diagnostics->all, compare_places);
}

const Diagnostic *diagnostics_find(const Diagnostics *diagnostics, const char *code)
{
    for (size_t i = 0; i < diagnostics->all.count; i++)
        if (text_equal(diagnostics->all.items[i]->code, code))
            return diagnostics->all.items[i];
    return NULL;
}

const char *severity_name(Severity severity)
{
    static const char *const names[] = {"note", "warning", "error"};
    return names[severity];
}

const char *diagnostics_count_text(Arena *arena, const Diagnostics *diagnostics)
{
    Strings parts = {0};
    for (Severity severity = SEVERITY_COUNT; severity-- > 0;)
        if (diagnostics->counts[severity])
            APPEND(arena, &parts,
                   text_format(arena, "%zu %s%s", diagnostics->counts[severity],
                               severity_name(severity), plural(diagnostics->counts[severity])));
    return parts.count ? text_join(arena, parts, ", ") : "nothing to mend";
}

Diagnostic *diagnostic_about(Diagnostics *diagnostics, size_t toggle, Diagnostic *diagnostic)
{
    APPEND(diagnostics->arena, &diagnostic->toggles, toggle);
    return diagnostic;
}

void diagnostics_take(Diagnostics *to, const Diagnostics *from, Severity most)
{
    Arena *scratch = arena_child(to->arena);
    Map known = {.arena = scratch};
    for (size_t i = 0; i < to->all.count && from->all.count; i++)
        map_add(&known, to->all.items[i]->message);
    for (size_t i = 0; i < from->all.count; i++) {
        const Diagnostic *given = from->all.items[i];
        if (map_get(&known, given->message) != NONE)
            continue;
        Diagnostic *taken = report(to, LESSER(given->severity, most), given->code, given->span,
                                   "%s", given->message);
        taken->hint = given->hint;
        for (size_t j = 0; j < given->toggles.count; j++)
            diagnostic_about(to, given->toggles.items[j], taken);
    }
    arena_destroy(scratch);
}
