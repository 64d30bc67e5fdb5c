/* terminal_device.h on ncurses. */
#include "views/terminal_device.h"

#include "base/utf8.h"

#include <curses.h>
#include <poll.h>
#include <signal.h>
#include <termios.h>
#include <unistd.h>

#define PASTE_MODE_ON "\033[?2004h"
#define PASTE_MODE_OFF "\033[?2004l"

enum {
    KEY_PASTE_START = KEY_MAX + 700,
    KEY_PASTE_END,
    ESCAPE_DELAY_MS = 25,
    PASTE_PATIENCE_MS = 500
};

/* For the signal handlers. */
static volatile sig_atomic_t end_signal;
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

/* endwin is not safe in a handler. This ends mouse reports and the alternate screen by hand. */
static void restore_after_crash(int number)
{
    tcsetattr(STDIN_FILENO, TCSANOW, &shell_mode);
    send(PASTE_MODE_OFF "\033[?1000l\033[?1006l\033[0m\033[?25h\033[?1049l");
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
        return "the editor needs a terminal";
    /* Curses would take these for the size, and never follow a resize. */
    unsetenv("LINES");
    unsetenv("COLUMNS");
    const char *type = getenv("TERM");
    catch_signals();
    SCREEN *screen =
        text_is_set(type) && !text_equal(type, "dumb") ? newterm(NULL, stdout, stdin) : NULL;
    if (!screen)
        return text_format(arena,
                           "the editor cannot draw on a terminal of type \"%s\" (try TERM=xterm)",
                           type ? type : "");
    arena_adopt(arena, screen, close_screen);

    raw();
    noecho();
    keypad(stdscr, TRUE);
    set_escdelay(ESCAPE_DELAY_MS);
    mouseinterval(0);
    mousemask(BUTTON1_PRESSED | BUTTON1_CLICKED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
    define_key("\033[200~", KEY_PASTE_START);
    define_key("\033[201~", KEY_PASTE_END);
    if (colored && has_colors())
        start_colors();
    send(PASTE_MODE_ON);
    return NULL;
}

void device_leave(void)
{
    send(PASTE_MODE_OFF);
    endwin();
}

void device_return(void)
{
    /* Ctrl-C in the other program reached this one too. */
    if (end_signal == SIGINT || end_signal == SIGQUIT)
        end_signal = 0;
    send(PASTE_MODE_ON);
    clearok(curscr, TRUE);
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

static Event key_event(Key key)
{
    return (Event){.kind = EVENT_KEY, .key = key};
}

static Event read_paste(Buffer *pasted)
{
    timeout(PASTE_PATIENCE_MS);
    wint_t code;
    for (int kind;
         (kind = get_wch(&code)) != ERR && !(kind == KEY_CODE_YES && code == KEY_PASTE_END);)
        if (kind == OK)
            utf8_add(pasted, utf8_is_control(code) ? ' ' : code);
    return (Event){.kind = EVENT_PASTE, .text = buffer_text(pasted)};
}

static Event read_mouse(void)
{
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (Event){0};
    Event event = {.y = mouse.y, .x = mouse.x};
    if (mouse.bstate & (BUTTON4_PRESSED | BUTTON5_PRESSED)) {
        event.kind = EVENT_WHEEL;
        event.rows = mouse.bstate & BUTTON4_PRESSED ? -1 : 1;
    } else if (mouse.bstate & (BUTTON1_PRESSED | BUTTON1_CLICKED)) {
        event.kind = EVENT_CLICK;
    }
    return event;
}

static Event read_function_key(wint_t code, Buffer *pasted)
{
    static const struct {
        wint_t code;
        Key key;
    } keys[] = {
        {KEY_UP, PRESS_UP},         {KEY_DOWN, PRESS_DOWN},
        {KEY_LEFT, PRESS_LEFT},     {KEY_RIGHT, PRESS_RIGHT},
        {KEY_HOME, PRESS_HOME},     {KEY_END, PRESS_END},
        {KEY_PPAGE, PRESS_PAGE_UP}, {KEY_NPAGE, PRESS_PAGE_DOWN},
        {KEY_BTAB, PRESS_BACK_TAB}, {KEY_BACKSPACE, PRESS_BACKSPACE},
        {KEY_DC, PRESS_DELETE},     {KEY_ENTER, PRESS_ENTER},
        {KEY_F(1), PRESS_F1},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i].code == code)
            return key_event(keys[i].key);
    return code == KEY_PASTE_START ? read_paste(pasted)
           : code == KEY_MOUSE     ? read_mouse()
                                   : (Event){0};
}

static bool input_is_closed(void)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    return poll(&input, 1, 0) > 0 && input.revents & (POLLHUP | POLLERR | POLLNVAL);
}

Event device_wait(int milliseconds, Buffer *pasted, bool *resized)
{
    wint_t code = 0;
    timeout(milliseconds);
    int kind = end_signal ? ERR : get_wch(&code);
    if (kind == ERR && !end_signal && input_is_closed())
        end_signal = SIGHUP;
    if (kind == ERR)
        return (Event){.kind = end_signal ? EVENT_END : EVENT_NONE};
    if (kind != KEY_CODE_YES)
        return code ? key_event(code) : (Event){0};
    *resized = code == KEY_RESIZE;
    return read_function_key(code, pasted);
}
