#include "views/terminal.h"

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
    PASTE_PATIENCE_MS = 500,
    WHEEL_ROWS = 3
};

struct Terminal {
    Arena *arena;
    SCREEN *screen;
    const Glyphs *glyphs;
    LIST(Drawable) drawables;
    Buffer pasted;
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

static void close_terminal(void *self)
{
    Terminal *terminal = self;
    terminal_leave(terminal);
    delscreen(terminal->screen);
}

Failure terminal_open(Arena *arena, Terminal **result)
{
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) ||
        tcgetattr(STDIN_FILENO, &shell_mode) != 0)
        return "the editor needs a terminal";
    /* Curses would take these for the size, and never follow a resize. */
    unsetenv("LINES");
    unsetenv("COLUMNS");
    const char *type = getenv("TERM");
    Terminal *terminal = *result = NEW(arena, Terminal);
    *terminal = (Terminal){.arena = arena, .glyphs = theme_glyphs(), .pasted.arena = arena};
    catch_signals();
    terminal->screen =
        text_is_set(type) && !text_equal(type, "dumb") ? newterm(NULL, stdout, stdin) : NULL;
    if (!terminal->screen)
        return text_format(arena,
                           "the editor cannot draw on a terminal of type \"%s\" (try TERM=xterm)",
                           type ? type : "");
    arena_adopt(arena, terminal, close_terminal);

    raw();
    noecho();
    keypad(stdscr, TRUE);
    set_escdelay(ESCAPE_DELAY_MS);
    mouseinterval(0);
    mousemask(BUTTON1_PRESSED | BUTTON1_CLICKED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
    define_key("\033[200~", KEY_PASTE_START);
    define_key("\033[201~", KEY_PASTE_END);
    theme_start();
    send(PASTE_MODE_ON);
    return NULL;
}

const Glyphs *terminal_glyphs(const Terminal *terminal)
{
    return terminal->glyphs;
}

void terminal_push(Terminal *terminal, Drawable drawable)
{
    APPEND(terminal->arena, &terminal->drawables, drawable);
}

void terminal_pop(Terminal *terminal)
{
    terminal->drawables.count--;
}

void terminal_draw(Terminal *terminal)
{
    Arena *frame = arena_child(terminal->arena);
    erase();
    for (size_t i = 0; i < terminal->drawables.count; i++) {
        leaveok(stdscr, TRUE); /* a text input turns this off, to have the cursor shown */
        terminal->drawables.items[i].draw(terminal->drawables.items[i].self, frame);
    }
    curs_set(!is_leaveok(stdscr));
    refresh();
    arena_destroy(frame);
}

void terminal_leave(Terminal *terminal)
{
    (void)terminal;
    send(PASTE_MODE_OFF);
    endwin();
}

void terminal_return(Terminal *terminal)
{
    /* Ctrl-C in the other program reached this one too. */
    if (end_signal == SIGINT || end_signal == SIGQUIT)
        end_signal = 0;
    send(PASTE_MODE_ON);
    clearok(curscr, TRUE);
    terminal_draw(terminal);
}

int terminal_end_signal(void)
{
    return end_signal;
}

static Event key_event(Key key)
{
    return (Event){.kind = EVENT_KEY, .key = key};
}

static Event read_paste(Terminal *terminal)
{
    terminal->pasted.length = 0;
    timeout(PASTE_PATIENCE_MS);
    wint_t code;
    for (int kind;
         (kind = get_wch(&code)) != ERR && !(kind == KEY_CODE_YES && code == KEY_PASTE_END);)
        if (kind == OK)
            utf8_add(&terminal->pasted, utf8_is_control(code) ? ' ' : code);
    return (Event){.kind = EVENT_PASTE, .text = buffer_text(&terminal->pasted)};
}

static Event read_mouse(void)
{
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (Event){0};
    Event event = {.y = mouse.y, .x = mouse.x};
    if (mouse.bstate & (BUTTON4_PRESSED | BUTTON5_PRESSED)) {
        event.kind = EVENT_WHEEL;
        event.rows = mouse.bstate & BUTTON4_PRESSED ? -WHEEL_ROWS : WHEEL_ROWS;
    } else if (mouse.bstate & (BUTTON1_PRESSED | BUTTON1_CLICKED)) {
        event.kind = EVENT_CLICK;
    }
    return event;
}

static Event read_function_key(Terminal *terminal, wint_t code)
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
    if (code == KEY_RESIZE)
        terminal_draw(terminal);
    return code == KEY_PASTE_START ? read_paste(terminal)
           : code == KEY_MOUSE     ? read_mouse()
                                   : (Event){0};
}

static Event read_character(Terminal *terminal, wint_t code)
{
    if (code == CONTROL('Z') || code == CONTROL('L')) {
        terminal_leave(terminal);
        if (code == CONTROL('Z'))
            kill(0, SIGTSTP);
        terminal_return(terminal);
        return (Event){0};
    }
    if (code == '\b' || code == 0x7F)
        return key_event(PRESS_BACKSPACE);
    return code ? key_event(code == '\r' ? PRESS_ENTER : code) : (Event){0};
}

static bool input_is_closed(void)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    return poll(&input, 1, 0) > 0 && input.revents & (POLLHUP | POLLERR | POLLNVAL);
}

Event terminal_wait(Terminal *terminal, int milliseconds)
{
    wint_t code = 0;
    timeout(milliseconds);
    int kind = end_signal ? ERR : get_wch(&code);
    if (kind == ERR && !end_signal && input_is_closed())
        end_signal = SIGHUP;
    if (kind == ERR)
        return (Event){.kind = end_signal ? EVENT_END : EVENT_NONE};
    return kind == KEY_CODE_YES ? read_function_key(terminal, code)
                                : read_character(terminal, code);
}

Event terminal_next(Terminal *terminal)
{
    terminal_draw(terminal);
    return terminal_wait(terminal, WAIT_FOREVER);
}
