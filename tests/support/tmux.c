#include "support/tmux.h"

#include <unistd.h>

enum { MOST_ROWS = 40, PATIENCE_STEPS = 1500, STEP_MICROSECONDS = 20000 };

#define TMUX "tmux -u -f /dev/null -S .tmux "

const char *tmux(const char *command)
{
    return output_of(TMUX "%s", command);
}

static void stop_server(void *unused)
{
    (void)unused;
    int ignored = system(TMUX "kill-server 2>/dev/null");
    (void)ignored;
}

void open_terminal(int columns, int rows, const char *command)
{
    output_of("env -u TMUX -u NO_COLOR -u LC_ALL -u LC_CTYPE LANG=C.UTF-8 SHELL=/bin/sh " TMUX
              "new-session -d -x %d -y %d 'PS1=\"shell> \" HISTFILE= exec bash --norc --noprofile'",
              columns, rows);
    arena_adopt(arena, NULL, stop_server);
    SEE("shell>");
    type_text(command);
    press("Enter");
}

void open_editor(const char *json)
{
    put_file("a.json", json);
    open_terminal(80, 24, "yots-tui a.json; echo \"status $?\"");
    SEE("q quit");
}

void open_with_text_editor(const char *edited)
{
    put_file("edited", edited);
    put_file("ed.sh", "printf %s \"$1\" >line; cp edited \"$2\"\n");
    put_file("ed.bat", "@<nul >line set /p=%~1\r\n@type edited >%2\r\n");
    open_terminal(80, 24,
                  FORMAT("EDITOR='%s' yots-tui a.json", is_under_wine() ? "./ed.bat" : "sh ed.sh"));
    SEE("q quit");
}

void press(const char *keys)
{
    Strings each = text_split(arena, keys, ' ');
    /* A bare Esc is told from Alt and the next key only by a pause, which a busy machine can
     * swallow. Its long form leaves no doubt. */
    for (size_t i = 0; i < each.count; i++)
        tmux(text_equal(each.items[i], "Escape") ? "send-keys Escape '[27u'"
                                                 : FORMAT("send-keys '%s'", each.items[i]));
}

void type_text(const char *text)
{
    put_file(".typed", text);
    tmux("load-buffer .typed \\; paste-buffer");
}

const char *screen_text(void)
{
    return tmux("capture-pane -p");
}

void await_text(const char *file, int line, const char *text, bool present)
{
    for (int step = 0; step < PATIENCE_STEPS; step++) {
        if ((strstr(screen_text(), text) != NULL) == present)
            return;
        usleep(STEP_MICROSECONDS);
    }
    fail_at(file, line, "\"%s\" is %s\n%s", text, present ? "not on" : "still on", screen_text());
}

void go_to_row(const char *heading, const char *label)
{
    const char *row = FORMAT("│ > %s", label);
    SEE(heading);
    for (int step = 0; step < MOST_ROWS; step++) {
        const char *before = screen_text();
        if (strstr(before, row))
            return;
        press("Down");
        for (int wait = 0; wait < PATIENCE_STEPS && text_equal(before, screen_text()); wait++)
            usleep(STEP_MICROSECONDS);
    }
    SEE(row);
}

const char *save_and_read(void)
{
    SEE_NO("Saved a.json"); /* or an earlier save would pass for this one */
    press("s");
    SEE("Saved a.json");
    return get_file("a.json");
}
