/* What is wrong with the input, as data: the commands, the panes and the tests all read this. */
#ifndef YOTS_BASE_DIAGNOSTICS_H
#define YOTS_BASE_DIAGNOSTICS_H

#include "base/failure.h"
#include "base/source.h"

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR, SEVERITY_COUNT } Severity;

/* Everything in it belongs to the arena of its Diagnostics. */
typedef struct {
    Severity severity;
    const char *code; /* stable, for scripts: "unknown-dependency" */
    Span span;
    const char *message, *hint; /* never NULL; the user's text is raw: see utf8_printable */
    Indices toggles;
    size_t stack; /* of a problem of order, the stack of properties at issue; else NONE */
    size_t sequence;
} Diagnostic;

/* Start with `Diagnostics diagnostics = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    LIST(Diagnostic *) all;
    size_t counts[SEVERITY_COUNT];
    size_t candidates_searched;
    Diagnostic unlisted; /* stands for those of a severity beyond 100,000, which are only counted */
} Diagnostics;

/* Each returns the new diagnostic, for the caller to give it a hint. `code` is a literal. */
Diagnostic *report(Diagnostics *diagnostics, Severity severity, const char *code, Span span,
                   const char *format, ...) PRINTF_LIKE(5, 6);
#define REPORT_ERROR(diagnostics, ...) report(diagnostics, SEVERITY_ERROR, __VA_ARGS__)
#define REPORT_WARNING(diagnostics, ...) report(diagnostics, SEVERITY_WARNING, __VA_ARGS__)
#define REPORT_NOTE(diagnostics, ...) report(diagnostics, SEVERITY_NOTE, __VA_ARGS__)

/* With a copy of the failure's message and hint. */
Diagnostic *report_failure(Diagnostics *diagnostics, Severity severity, const char *code, Span span,
                           Failure failure);

/* Records that a diagnostic is about this toggle, and passes it on. */
Diagnostic *diagnostic_about(Diagnostics *diagnostics, size_t toggle, Diagnostic *diagnostic);

/* Adds those of `from` that are not there yet, at `most` this severe. Borrows their hints. */
void diagnostics_take(Diagnostics *to, const Diagnostics *from, Severity most);

/* "did you mean ...?" with the candidate nearest to `word`, else `otherwise`. Searching stops after
 * a fixed amount of work per file, so that a file full of wrong names stays quick. */
const char *diagnostics_suggest(Diagnostics *diagnostics, const char *word, Strings candidates,
                                const char *otherwise);

/* Counts this many candidates against that amount. False once it is used up. */
bool diagnostics_may_search(Diagnostics *diagnostics, size_t count);

/* By file, then by place. */
void diagnostics_sort(Diagnostics *diagnostics);
/* The first with this code, or NULL. */
const Diagnostic *diagnostics_find(const Diagnostics *diagnostics, const char *code);
const char *severity_name(Severity severity);

static inline bool diagnostics_have_errors(const Diagnostics *diagnostics)
{
    return diagnostics->counts[SEVERITY_ERROR] > 0;
}
/* "1 error, 2 notes", or "nothing to mend"; in the arena. */
const char *diagnostics_count_text(Arena *arena, const Diagnostics *diagnostics);

#endif
