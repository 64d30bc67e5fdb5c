/* Quick work shows nothing. The line is wiped with spaces, which every terminal understands. */
#include "views/progress_line.h"

#include "base/progress.h"
#include "base/system/system.h"
#include "base/utf8.h"

#include <stdio.h>

/* The line must not wrap, or it could not be drawn over. */
enum { QUIET_MS = 700, REDRAW_MS = 100, LINE_COLUMNS = 56, SUBJECT_COLUMNS = 36 };

static uint64_t next_draw;
static bool is_shown;

static void wipe(void)
{
    if (is_shown)
        fprintf(stderr, "\r%*s\r", LINE_COLUMNS, "");
    is_shown = false;
}

/* The bytes that fit, up to the first that a terminal would obey. */
static size_t shown_length(const char *text)
{
    const char *end = text;
    size_t columns = 0;
    for (const char *next = text; *next; end = next) {
        uint32_t character = utf8_next(&next);
        if (utf8_is_control(character) ||
            (columns += utf8_character_width(character)) > SUBJECT_COLUMNS)
            break;
    }
    return (size_t)(end - text);
}

static void draw(Progress progress)
{
    uint64_t now = system_milliseconds();
    if (now < next_draw)
        return;
    next_draw = now + REDRAW_MS;
    wipe();
    is_shown = true;
    fputs(progress.doing, stderr);
    if (progress.subject) { /* in one piece, or a Windows console garbles its characters */
        fputc(' ', stderr);
        fwrite(progress.subject, 1, shown_length(progress.subject), stderr);
    }
    if (progress.count)
        fprintf(stderr, ": %zu", progress.count);
}

void progress_line_start(void)
{
    next_draw = system_milliseconds() + QUIET_MS;
    progress_listen(system_stderr_is_terminal() ? draw : NULL);
}

void progress_line_stop(void)
{
    progress_listen(NULL);
    wipe();
}
