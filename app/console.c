#include "console.h"

#include "base/map.h"
#include "base/path.h"
#include "base/system/system.h"
#include "base/utf8.h"

#include <stdio.h>

void console_say(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    puts(utf8_printable(arena, text_vformat(arena, format, arguments)));
    va_end(arguments);
}

void console_say_lines(Arena *arena, Strings lines)
{
    for (size_t i = 0; i < lines.count; i++)
        console_say(arena, "%s", lines.items[i]);
}

void console_say_heading(Arena *arena, const char *heading)
{
    console_say(arena, "%s", "");
    console_say(arena, "%s", heading);
}

int console_indent(size_t depth)
{
    enum { DEEPEST_INDENT = 20 };
    return 2 * (int)LESSER(depth, DEEPEST_INDENT);
}

void console_say_bytes(Bytes bytes)
{
    fwrite(bytes.data, 1, bytes.length, stdout);
}

void console_say_diff(Arena *arena, const char *path, Diff diff)
{
    console_say(arena, "--- %s", path);
    console_say(arena, "+++ %s", path);
    for (size_t i = 0; i < diff.count; i++) {
        const char *text = diff.items[i].text;
        size_t tabs = strspn(text, " \t"); /* kept, so that patch can read it */
        printf("%c%.*s", diff.items[i].mark, (int)tabs, text);
        console_say(arena, "%s", text + tabs);
    }
}

/* `lead` starts the first line, and spaces as wide the others. */
static void say_wrapped(Arena *arena, const char *lead, const char *text)
{
    enum { PAGE_WIDTH = 80 };
    const char *rest = utf8_printable(arena, text);
    size_t indent = strlen(lead);
    for (; *rest; lead = "") {
        const char *end = rest, *last_space = NULL;
        for (size_t width = indent; *end;) {
            const char *next = end;
            last_space = *end == ' ' ? end : last_space;
            width += utf8_character_width(utf8_next(&next));
            if (width > PAGE_WIDTH)
                break;
            end = next;
        }
        end = *end && last_space ? last_space : end;
        printf("%*s%.*s\n", (int)indent, lead, (int)(end - rest), rest);
        rest = end + (*end == ' ');
    }
}

static const char *without_folder(Arena *arena, const char *text, const char *folder)
{
    const char *found = folder ? strstr(text, text_format(arena, "%s/Assets/", folder)) : NULL;
    return found
               ? text_format(arena, "%.*s%s", (int)(found - text), text, found + strlen(folder) + 1)
               : text;
}

void console_say_findings(Arena *arena, const Diagnostics *diagnostics, const char *project)
{
    const char *folder = project ? path_absolute(arena, project) : NULL;
    Map hints = {.arena = arena};
    const char *heading = NULL;
    for (size_t i = 0; i < diagnostics->all.count; i++) {
        const Diagnostic *finding = diagnostics->all.items[i];
        Span span = finding->span;
        const char *path =
            span.source ? without_folder(arena, path_absolute(arena, span.source->path), folder)
                        : "yots-tui";
        if (!heading)
            console_say(arena, "%s", path);
        else if (!text_equal(heading, path))
            console_say_heading(arena, path);
        heading = path;
        const char *line = span.end ? text_format(arena, "%zu:", span_position(span).line) : "";
        const char *lead = text_format(arena, "%7s ", line);
        say_wrapped(arena, lead,
                    text_format(arena, "%s: %s [%s]", severity_name(finding->severity),
                                without_folder(arena, finding->message, folder), finding->code));
        if (*finding->hint && map_add(&hints, finding->hint))
            say_wrapped(arena, text_format(arena, "%*shint: ", (int)strlen(lead), ""),
                        finding->hint);
    }
    if (heading)
        console_say(arena, "%s", "");
}

int console_give_up(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *why = utf8_printable(arena, text_vformat(arena, format, arguments));
    va_end(arguments);
    fflush(stdout);
    fputs(text_format(arena, "yots-tui: %s\n", why), stderr);
    return STATUS_CANNOT_RUN;
}

int console_fail(Arena *arena, Failure failure)
{
    return console_give_up(arena, "%s", failure_text(arena, failure));
}

static void format_diagnostic(Buffer *out, const Diagnostic *diagnostic, bool colored)
{
    static const char *const colors[] = {"\033[1;36m", "\033[1;35m", "\033[1;31m"};
    const char *color = colored ? colors[diagnostic->severity] : "",
               *plain = colored ? "\033[0m" : "";
    Arena *arena = out->arena;
    Span span = diagnostic->span;
    Position position = span_position(span);
    bool has_line = span.source && span.source->text.length;
    buffer_add(out, span.source ? utf8_printable(arena, span.source->path) : "yots-tui");
    if (has_line || span.end)
        buffer_format(out, ":%zu:%zu", position.line, position.column);
    buffer_format(out, ": %s%s:%s %s [%s]\n", color, severity_name(diagnostic->severity), plain,
                  utf8_printable(arena, diagnostic->message), diagnostic->code);
    if (has_line) {
        Excerpt excerpt = span_excerpt(arena, span);
        buffer_format(out, "%6zu | %s\n%6s | %s%s%s\n", position.line, excerpt.line, "", color,
                      excerpt.carets, plain);
    }
    if (*diagnostic->hint)
        buffer_format(out, "  hint: %s\n", utf8_printable(arena, diagnostic->hint));
}

int console_report(Arena *arena, const Diagnostics *diagnostics)
{
    bool colored = system_stderr_is_terminal() && !system_variable("NO_COLOR");
    fflush(stdout);
    for (size_t i = 0; i < diagnostics->all.count; i++) {
        Buffer out = {.arena = arena_child(arena)};
        format_diagnostic(&out, diagnostics->all.items[i], colored);
        fputs(buffer_text(&out), stderr);
        arena_destroy(out.arena);
    }
    return diagnostics_have_errors(diagnostics) ? STATUS_FAULTY_INPUT : STATUS_FINE;
}

void console_hold_window(void)
{
    if (!system_window_closes_at_exit())
        return;
    fputs("\nPress Enter to close this window.\n", stderr);
    getchar();
}
