/* All that the commands print. Control characters in the user's text are made visible here. */
#ifndef YOTS_APP_CONSOLE_H
#define YOTS_APP_CONSOLE_H

#include "base/diagnostics.h"
#include "base/diff.h"
#include "base/failure.h"

/* Exit statuses. */
enum { STATUS_FINE, STATUS_FAULTY_INPUT, STATUS_CANNOT_RUN };

/* One line of results, on stdout. */
void console_say(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
void console_say_lines(Arena *arena, Strings lines);
/* After an empty line. */
void console_say_heading(Arena *arena, const char *heading);
/* The spaces before a line of a tree. */
int console_indent(size_t depth);
/* JSON or DOT, which escape control characters themselves. */
void console_say_bytes(Bytes bytes);
void console_say_diff(Arena *arena, const char *path, Diff diff);
/* On stdout: sorted diagnostics as a page of 80 columns, under a heading for each file. A hint is
 * given once, and paths start from the `project` folder, which may be NULL. */
void console_say_findings(Arena *arena, const Diagnostics *diagnostics, const char *project);
/* Says why on stderr, and returns STATUS_CANNOT_RUN. */
int console_give_up(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
/* The same, with the hint after it. */
int console_fail(Arena *arena, Failure failure);
/* Waits for Enter if the window would close before what was said can be read. */
void console_hold_window(void);
/* On stderr, each with its line of source and its hint. Returns the status that they call for. */
int console_report(Arena *arena, const Diagnostics *diagnostics);

#endif
