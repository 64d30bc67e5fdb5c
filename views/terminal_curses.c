/* terminal_device.h on ncurses, which only draws: it would cut up each key that terminfo lacks. */
#include "views/terminal_device.h"

#include "views/terminal_parser.h"

#include <curses.h>
#include <errno.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

static TerminalParser parser;

/* For the signal handlers. */
static volatile sig_atomic_t end_signal, size_changed;
static struct termios shell_mode;

static void send(const char *sequence)
{
    ssize_t ignored = write(STDOUT_FILENO, sequence, strlen(sequence));
    (void)ignored;
}

static void note_end(int number)
{
    end_signal = number;
}

static void note_size(int number)
{
    (void)number;
    size_changed = true;
}

/* endwin is not safe in a handler. This ends mouse reports and the alternate screen by hand. */
static void restore_after_crash(int number)
{
    tcsetattr(STDIN_FILENO, TCSANOW, &shell_mode);
    send(REPORTS_OFF "\033[0m\033[?25h\033[?1049l");
    raise(number);
}

static void catch_signals(void)
{
    static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    static const int crashes[] = {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV};
    struct sigaction ending = {.sa_handler = note_end};
    struct sigaction crash = {.sa_handler = restore_after_crash, .sa_flags = (int)SA_RESETHAND};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        sigaction(endings[i], &ending, NULL);
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        sigaction(crashes[i], &crash, NULL);
    sigaction(SIGWINCH, &(struct sigaction){.sa_handler = note_size, .sa_flags = SA_RESTART}, NULL);
}

static void close_screen(void *screen)
{
    device_leave();
    delscreen(screen);
}

/* A colour's number is also that of the pair that shows it. */
static void start_colors(void)
{
    start_color();
    short background = use_default_colors() == OK ? -1 : COLOR_BLACK;
    for (int ink = INK_RED; ink <= INK_CYAN; ink++)
        init_pair((short)ink, (short)ink, background);
}

Failure device_open(Arena *arena, bool colored)
{
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) ||
        tcgetattr(STDIN_FILENO, &shell_mode) != 0)
        return fail(arena, NO_HINT, "the editor needs a terminal");
    /* Curses would take these for the size, and never follow a resize. */
    unsetenv("LINES");
    unsetenv("COLUMNS");
    const char *type = getenv("TERM");
    catch_signals();
    SCREEN *screen =
        text_is_set(type) && !text_equal(type, "dumb") ? newterm(NULL, stdout, stdin) : NULL;
    if (!screen)
        return fail(arena, NO_HINT,
                    "the editor cannot draw on a terminal of type \"%s\" (try TERM=xterm)",
                    type ? type : "");
    arena_adopt(arena, screen, close_screen);

    raw();
    noecho();
    typeahead(-1); /* what waits to be read may lead to no further frame */
    parser = parser_create(arena);
    if (colored && has_colors())
        start_colors();
    send(REPORTS_ON);
    return NULL;
}

void device_leave(void)
{
    send(REPORTS_OFF);
    endwin();
}

void device_return(void)
{
    /* Ctrl-C in the other program reached this one too. */
    if (end_signal == SIGINT || end_signal == SIGQUIT)
        end_signal = 0;
    send(REPORTS_ON);
    clearok(curscr, TRUE);
    size_changed = true; /* a stopped process is not told */
}

void device_suspend(void)
{
    kill(0, SIGTSTP);
}

void device_pass_on_end(void)
{
    if (!end_signal)
        return;
    signal(end_signal, SIG_DFL);
    raise(end_signal);
}

DeviceSize device_size(void)
{
    return (DeviceSize){LINES, COLS};
}

bool device_has_color_cube(void)
{
    return COLORS == 256 && COLOR_PAIRS >= CUBE_END;
}

bool device_has_wide_lines(void)
{
    return false;
}

void device_begin_frame(void)
{
    erase();
}

static void take_pen(Pen pen)
{
    if (pen.fill)
        init_pair(pen.fill, pen.fill, pen.fill);
    int pair = pen.fill ? pen.fill : COLORS > 0 ? (int)pen.ink : 0;
    attr_t attributes = (pen.bold ? A_BOLD : 0) | (pen.dim ? A_DIM : 0) |
                        (pen.reversed ? A_REVERSE : 0) | (attr_t)COLOR_PAIR(pair);
    attrset((int)attributes);
}

void device_put(int y, int x, Pen pen, Bytes text)
{
    take_pen(pen);
    mvaddnstr(y, x, text.data, (int)text.length);
}

void device_put_spaces(int y, int x, Pen pen, int count)
{
    take_pen(pen);
    mvprintw(y, x, "%*s", count, "");
}

void device_place_cursor(int y, int x)
{
    move(y, x);
    leaveok(stdscr, FALSE);
}

void device_hide_cursor(void)
{
    leaveok(stdscr, TRUE);
}

void device_show_frame(void)
{
    curs_set(!is_leaveok(stdscr));
    refresh();
}

static void follow_size(void)
{
    struct winsize size;
    size_changed = false;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row && size.ws_col)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, TRUE);
}

/* As select. Signals are held back until it waits, so that none is noted just too late. */
static int await_input(int milliseconds)
{
    sigset_t all, usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    fd_set input;
    FD_ZERO(&input);
    FD_SET(STDIN_FILENO, &input);
    struct timespec limit = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    int ready = end_signal || size_changed
                    ? -1
                    : pselect(STDIN_FILENO + 1, &input, NULL, NULL,
                              milliseconds == WAIT_FOREVER ? NULL : &limit, &usual);
    sigprocmask(SIG_SETMASK, &usual, NULL);
    return ready;
}

/* Keys are read singly, so that what is typed ahead for the shell or the text editor stays theirs.
 */
static void read_input(void)
{
    char bytes[BUFSIZ];
    ssize_t count = read(STDIN_FILENO, bytes, parser.mode == PARSING_PASTE ? sizeof bytes : 1);
    if (count > 0)
        parser_feed(&parser, (Bytes){bytes, (size_t)count});
    else if (count == 0 || (errno != EINTR && errno != EAGAIN))
        end_signal = SIGHUP;
}

Event device_wait(int milliseconds, bool *resized)
{
    for (bool is_overdue = false; !end_signal;) {
        Event event = parser_next(&parser, is_overdue);
        if (event.kind == EVENT_POSITION)
            continue;
        if (event.kind != EVENT_NONE || is_overdue)
            return event;
        if (size_changed) {
            follow_size();
            *resized = true;
            return event;
        }
        int patience = parser_patience(&parser);
        int ready = await_input(patience == WAIT_FOREVER ? milliseconds : patience);
        is_overdue = ready == 0;
        if (ready > 0)
            read_input();
    }
    return (Event){.kind = EVENT_END};
}
