/* terminal_device.h on Windows: VT sequences, over one of two transports. Users get the console.
 * Wine's console knows no VT, so the tests set YOTS_TERMINAL=pipes, and play the terminal at the
 * other end of the standard streams. */
#include "views/terminal_device.h"

#include "base/system/system.h"
#include "base/utf8.h"
#include "views/terminal_grid.h"
#include "views/terminal_parser.h"
#include "views/terminal_strokes.h"

#include <signal.h>
#include <stdatomic.h>

#include <windows.h>

/* The alternate screen, and no wrapping: a character wider than we think must not scroll it. */
#define TAKE_SCREEN "\033[?1049h\033[?7l" REPORTS_ON
#define GIVE_SCREEN REPORTS_OFF "\033[0m\033[?7h\033[?25h\033[?1049l"

enum { CHUNK = 4096 };

typedef struct {
    Failure (*take)(void);
    void (*give_back)(void);
    /* Needs no memory, as a crash calls it too. */
    void (*send)(Bytes bytes);
    /* Once `has_input` is signalled. Feeds the parser; false if there will never be more. */
    bool (*receive)(void);
} Transport;

static const Transport *transport;
static HANDLE input, output, has_input;
static TerminalParser parser;
static Grid grid;
static Buffer scratch;
static bool has_wide_lines;
static DeviceSize told_size;
static bool size_changed; /* even back to what it was; the grid follows at the next wait */

/* For the handlers, which run in other threads. */
static _Atomic enum { CLOSED, ON_SCREEN, AWAY } state;
static HANDLE has_ended;

/* The console */

static DWORD shell_input_mode, shell_output_mode;
static StrokeReader strokes;

static void console_measure(void)
{
    CONSOLE_SCREEN_BUFFER_INFO info;
    if (GetConsoleScreenBufferInfo(output, &info))
        told_size = (DeviceSize){info.srWindow.Bottom - info.srWindow.Top + 1,
                                 info.srWindow.Right - info.srWindow.Left + 1};
}

static void console_give_back(void)
{
    SetConsoleMode(input, shell_input_mode);
    SetConsoleMode(output, shell_output_mode);
}

/* What is left out matters too. Without processed input, Ctrl-C is a key. The extended flags
 * without quick edit give us the mouse, and keep a click from freezing the program. */
static Failure console_take(void)
{
    if (!GetConsoleMode(input, &shell_input_mode) || !GetConsoleMode(output, &shell_output_mode))
        return fail(scratch.arena, NO_HINT, "the editor needs a terminal");
    if (!SetConsoleMode(output, ENABLE_PROCESSED_OUTPUT | ENABLE_WRAP_AT_EOL_OUTPUT |
                                    ENABLE_VIRTUAL_TERMINAL_PROCESSING |
                                    DISABLE_NEWLINE_AUTO_RETURN) ||
        !SetConsoleMode(input, ENABLE_VIRTUAL_TERMINAL_INPUT | ENABLE_WINDOW_INPUT |
                                   ENABLE_MOUSE_INPUT | ENABLE_EXTENDED_FLAGS)) {
        console_give_back();
        return fail(
            scratch.arena,
            "use Windows Terminal, or turn off \"Use legacy console\" in the window's Properties",
            "the editor cannot draw on this console");
    }
    has_input = input;
    console_measure();
    return NULL;
}

/* In UTF-16, so that the console's code page neither matters nor has to be changed. */
static void console_send(Bytes bytes)
{
    while (bytes.length) {
        size_t length = bytes.length > CHUNK ? utf8_start(bytes.data, CHUNK) : bytes.length;
        WCHAR units[CHUNK];
        DWORD count = (DWORD)MultiByteToWideChar(CP_UTF8, 0, bytes.data, (int)length, units, CHUNK);
        for (DWORD done = 0, written; done < count; done += written)
            if (!WriteConsoleW(output, units + done, count - done, &written, NULL) || !written)
                return;
        bytes = (Bytes){bytes.data + length, bytes.length - length};
    }
}

/* It depends on the font, so only a trial tells. The first frame wipes it out. */
static bool console_has_wide_lines(void)
{
    CONSOLE_SCREEN_BUFFER_INFO info;
    console_send(text_bytes("\033[H─"));
    return GetConsoleScreenBufferInfo(output, &info) && info.dwCursorPosition.X == 2;
}

/* One record at a time, so that what is typed ahead for the shell stays the shell's. The mouse
 * comes as strokes too. */
static bool console_receive(void)
{
    INPUT_RECORD record;
    DWORD count;
    if (!GetNumberOfConsoleInputEvents(input, &count) ||
        (count && !ReadConsoleInputW(input, &record, 1, &count)))
        return false;
    if (count && record.EventType == WINDOW_BUFFER_SIZE_EVENT) {
        console_measure();
        size_changed = true;
    } else if (count && record.EventType == KEY_EVENT) {
        const KEY_EVENT_RECORD *key = &record.Event.KeyEvent;
        Stroke stroke = {key->uChar.UnicodeChar, key->wRepeatCount, key->bKeyDown,
                         key->wVirtualKeyCode == VK_MENU};
        scratch.length = 0;
        stroke_read(&strokes, stroke, &scratch);
        parser_feed(&parser, buffer_bytes(&scratch));
    }
    return true;
}

static const Transport console = {console_take, console_give_back, console_send, console_receive};

/* Pipes. Whenever the screen is taken or changes its size, the other end sends the position of
 * the last cell, as a cursor's. A pipe cannot be waited for, so a thread reads it. */

static struct {
    char bytes[CHUNK];
    DWORD count;
    HANDLE is_free;
} piped;

static DWORD WINAPI pipes_read(void *unused)
{
    (void)unused;
    do {
        if (!ReadFile(input, piped.bytes, sizeof piped.bytes, &piped.count, NULL))
            piped.count = 0;
    } while (SignalObjectAndWait(has_input, piped.is_free, INFINITE, FALSE) == WAIT_OBJECT_0);
    return 0;
}

static Failure pipes_take(void)
{
    if (piped.is_free)
        return NULL;
    has_input = CreateEventW(NULL, FALSE, FALSE, NULL);
    piped.is_free = CreateEventW(NULL, FALSE, FALSE, NULL);
    HANDLE thread = CreateThread(NULL, 0, pipes_read, NULL, 0, NULL);
    return thread && CloseHandle(thread)
               ? NULL
               : fail(scratch.arena, NO_HINT, "the editor cannot read its pipe");
}

static void pipes_give_back(void)
{
}

static void pipes_send(Bytes bytes)
{
    DWORD written;
    WriteFile(output, bytes.data, (DWORD)bytes.length, &written, NULL);
}

static bool pipes_receive(void)
{
    parser_feed(&parser, (Bytes){piped.bytes, piped.count});
    return piped.count && SetEvent(piped.is_free);
}

static const Transport pipes = {pipes_take, pipes_give_back, pipes_send, pipes_receive};

/* The device */

static bool is_over(void)
{
    return WaitForSingleObject(has_ended, 0) == WAIT_OBJECT_0;
}

/* It is never removed: that would wait for a call that does not return. */
static BOOL WINAPI note_end(DWORD kind)
{
    if (state == CLOSED)
        return FALSE;
    bool is_key = kind == CTRL_C_EVENT || kind == CTRL_BREAK_EVENT;
    if (!is_key || state == ON_SCREEN) /* or else it was meant for the text editor */
        SetEvent(has_ended);
    /* The window is closing. The process ends when this returns, or else after five seconds, and
     * the main thread needs that time for the backup. */
    if (!is_key)
        Sleep(INFINITE);
    return TRUE;
}

static LONG WINAPI restore_after_crash(EXCEPTION_POINTERS *exception)
{
    (void)exception;
    device_leave();
    return EXCEPTION_CONTINUE_SEARCH;
}

static void restore_after_abort(int number)
{
    (void)number;
    device_leave(); /* NOLINT(bugprone-signal-handler): it is called by abort, in its thread */
}

static void catch_endings(void)
{
    if (has_ended)
        return;
    has_ended = CreateEventW(NULL, TRUE, FALSE, NULL);
    SetConsoleCtrlHandler(note_end, TRUE);
    SetUnhandledExceptionFilter(restore_after_crash);
    signal(SIGABRT, restore_after_abort);
}

static Failure take_screen(void)
{
    Failure failure = transport->take();
    if (failure)
        return failure;
    state = ON_SCREEN;
    transport->send(text_bytes(TAKE_SCREEN));
    grid_reset(&grid, told_size);
    return NULL;
}

static void close_screen(void *unused)
{
    (void)unused;
    device_leave();
    state = CLOSED;
}

Failure device_open(Arena *arena, bool colored)
{
    const char *wanted = system_variable("YOTS_TERMINAL");
    transport = wanted && text_equal(wanted, "pipes") ? &pipes : &console;
    input = GetStdHandle(STD_INPUT_HANDLE);
    output = GetStdHandle(STD_OUTPUT_HANDLE);
    parser = parser_create(arena);
    grid = (Grid){.arena = arena, .is_colored = colored};
    scratch = (Buffer){.arena = arena};
    told_size = (DeviceSize){0};
    catch_endings();
    arena_adopt(arena, NULL, close_screen);
    Failure failure = take_screen();
    has_wide_lines = !failure && transport == &console && console_has_wide_lines();
    for (bool resized; !failure && transport == &pipes && !grid.size.rows && !is_over();)
        device_wait(WAIT_FOREVER, &resized);
    return failure;
}

void device_leave(void)
{
    if (state != ON_SCREEN)
        return;
    state = AWAY;
    transport->send(text_bytes(GIVE_SCREEN));
    transport->give_back();
}

void device_return(void)
{
    if (take_screen())
        SetEvent(has_ended);
}

void device_suspend(void)
{
    /* No shell of Windows could resume the process. */
}

void device_pass_on_end(void)
{
    if (is_over())
        ExitProcess(STATUS_CONTROL_C_EXIT);
}

DeviceSize device_size(void)
{
    return grid.size;
}

bool device_has_color_cube(void)
{
    return grid.is_colored;
}

bool device_has_wide_lines(void)
{
    return has_wide_lines;
}

void device_begin_frame(void)
{
    grid_clear(&grid);
}

void device_put(int y, int x, Pen pen, Bytes text)
{
    grid_put(&grid, y, x, pen, text);
}

void device_put_spaces(int y, int x, Pen pen, int count)
{
    for (int i = 0; i < count; i++)
        grid_put(&grid, y, x + i, pen, text_bytes(" "));
}

void device_place_cursor(int y, int x)
{
    grid.cursor = (struct GridCursor){true, y, x};
}

void device_hide_cursor(void)
{
    grid.cursor.is_visible = false;
}

void device_show_frame(void)
{
    scratch.length = 0;
    grid_add_changes(&grid, &scratch);
    if (scratch.length && state == ON_SCREEN)
        transport->send(buffer_bytes(&scratch));
}

/* False if the time ran out. */
static bool await_input(DWORD milliseconds)
{
    HANDLE handles[] = {has_ended, has_input};
    DWORD woken = WaitForMultipleObjects(COUNT_OF(handles), handles, FALSE, milliseconds);
    if (woken == WAIT_TIMEOUT)
        return false;
    if (woken != WAIT_OBJECT_0 + 1 || !transport->receive())
        SetEvent(has_ended);
    return true;
}

/* Records that mean nothing, such as a key's release, must not make the wait start over. */
static DWORD time_left(int milliseconds, uint64_t start)
{
    int patience = parser_patience(&parser);
    if (patience != WAIT_FOREVER)
        return (DWORD)patience;
    uint64_t passed = system_milliseconds() - start, limit = (uint64_t)milliseconds;
    return milliseconds == WAIT_FOREVER ? INFINITE : (DWORD)(limit - LESSER(passed, limit));
}

Event device_wait(int milliseconds, bool *resized)
{
    uint64_t start = system_milliseconds();
    for (bool is_overdue = false; !is_over();) {
        Event event = parser_next(&parser, is_overdue);
        if (event.kind == EVENT_POSITION && transport == &pipes) {
            told_size = (DeviceSize){event.y + 1, event.x + 1};
            size_changed = true;
        } else if (event.kind == EVENT_POSITION) {
            continue; /* F3 with a modifier looks the same */
        } else if (event.kind != EVENT_NONE || is_overdue) {
            return event;
        }
        if (size_changed) {
            size_changed = false;
            grid_reset(&grid, told_size);
            *resized = true;
            return (Event){0};
        }
        is_overdue = !await_input(time_left(milliseconds, start));
    }
    return (Event){.kind = EVENT_END};
}
