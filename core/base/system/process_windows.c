/* The process itself, on Windows. */
#include "base/system/shared_windows.h"

#include "base/windows_rules.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <strings.h>

/* Added to a code of Windows' that no errno value fits. */
enum { FOREIGN_ERROR = 1 << 16 };

static Strings environment; /* each is NAME=VALUE */
static struct {
    UINT code_page;
    DWORD mode;
    bool obeys_escapes;
} console;

wchar_t *windows_widen(Arena *arena, const char *text)
{
    int count = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *wide = NEW_ARRAY(arena, wchar_t, (size_t)count + 1);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, count);
    return wide;
}

char *windows_narrow(Arena *arena, const wchar_t *text)
{
    int count = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *narrow = NEW_ARRAY(arena, char, (size_t)count + 1);
    WideCharToMultiByte(CP_UTF8, 0, text, -1, narrow, count, NULL, NULL);
    return narrow;
}

/* The console outlives us: it is the shell's. */
static void restore_console(void)
{
    if (console.code_page)
        SetConsoleOutputCP(console.code_page);
    if (console.obeys_escapes)
        SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), console.mode);
}

static void finish_output(void)
{
    fflush(stdout);
    restore_console();
}

static BOOL WINAPI on_interrupt(DWORD event)
{
    (void)event;
    restore_console();
    return FALSE;
}

static void prepare_output(void)
{
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    setvbuf(stdout, NULL, _IOFBF, 1 << 16); /* or a console gets characters a byte at a time */
    setvbuf(stderr, NULL, _IONBF, 0);
    console.code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    console.obeys_escapes =
        GetConsoleMode(errors, &console.mode) &&
        SetConsoleMode(errors, console.mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    atexit(finish_output);
    SetConsoleCtrlHandler(on_interrupt, TRUE);
}

static void read_environment(Arena *arena)
{
    wchar_t *block = GetEnvironmentStringsW();
    for (const wchar_t *at = block; at && *at; at += wcslen(at) + 1)
        APPEND(arena, &environment, windows_narrow(arena, at));
    FreeEnvironmentStringsW(block);
}

/* main's own have been through the user's code page, which lacks most characters. */
static void read_arguments(Arena *arena, int *count, char ***words)
{
    Strings found = windows_split_command(arena, windows_narrow(arena, GetCommandLineW()));
    *count = (int)found.count;
    *words = NEW_ARRAY(arena, char *, found.count + 1);
    for (size_t i = 0; i < found.count; i++)
        (*words)[i] = text_lend(found.items[i]);
}

void system_start(int *count, char ***words)
{
    SetErrorMode(SEM_FAILCRITICALERRORS); /* an empty drive is an error, not a dialog */
    prepare_output();
    jmp_buf out_of_memory;
    Arena *volatile lasting = arena_create(SIZE_MAX / 2, &out_of_memory);
    if (lasting && !setjmp(out_of_memory)) {
        read_environment(lasting);
        read_arguments(lasting, count, words);
    }
}

const char *system_variable(const char *name)
{
    size_t length = strlen(name);
    for (size_t i = 0; i < environment.count; i++) {
        const char *entry = environment.items[i];
        if (strncasecmp(entry, name, length) == 0 && entry[length] == '=' && entry[length + 1])
            return entry + length + 1;
    }
    return NULL;
}

uint64_t system_milliseconds(void)
{
    return GetTickCount64();
}

bool system_stderr_is_terminal(void)
{
    return console.obeys_escapes;
}

bool system_window_closes_at_exit(void)
{
    DWORD mode, processes[2];
    return GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode) &&
           GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) &&
           GetConsoleProcessList(processes, COUNT_OF(processes)) == 1;
}

/* Where Linux has the same error, these are its words. */
static const struct {
    SystemError error;
    const char *text;
    DWORD codes[6];
} errors[] = {
    {ENOENT,
     "No such file or directory",
     {ERROR_FILE_NOT_FOUND, ERROR_PATH_NOT_FOUND, ERROR_INVALID_DRIVE, ERROR_BAD_NETPATH,
      ERROR_BAD_NET_NAME, ERROR_BAD_PATHNAME}},
    {EACCES, "Permission denied", {ERROR_ACCESS_DENIED}},
    {EEXIST, "File exists", {ERROR_FILE_EXISTS, ERROR_ALREADY_EXISTS}},
    {ENOTDIR, "Not a directory", {ERROR_DIRECTORY}},
    {EISDIR, "Is a directory"},
    {ENOTEMPTY, "Directory not empty", {ERROR_DIR_NOT_EMPTY}},
    {ENOSPC, "No space left on device", {ERROR_DISK_FULL, ERROR_HANDLE_DISK_FULL}},
    {EROFS, "Read-only file system", {ERROR_WRITE_PROTECT}},
    {EXDEV, "Invalid cross-device link", {ERROR_NOT_SAME_DEVICE}},
    {ENAMETOOLONG, "File name too long", {ERROR_FILENAME_EXCED_RANGE}},
    {ELOOP, "Too many levels of symbolic links", {ERROR_CANT_RESOLVE_FILENAME}},
    {EBUSY,
     "another program has it open; close it there, and try again",
     {ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION, ERROR_USER_MAPPED_FILE}},
    {EILSEQ,
     "Windows allows no name that holds any of <>:\"|?*, ends in a dot or a space, or is a "
     "device's, such as CON or NUL",
     {ERROR_INVALID_NAME}},
};

SystemError windows_error(bool succeeded)
{
    if (succeeded)
        return 0;
    DWORD code = GetLastError();
    for (size_t i = 0; i < COUNT_OF(errors); i++)
        for (size_t j = 0; j < COUNT_OF(errors[i].codes); j++)
            if (code && errors[i].codes[j] == code)
                return errors[i].error;
    return FOREIGN_ERROR + LOWORD(code);
}

const char *system_error_text(SystemError error)
{
    for (size_t i = 0; i < COUNT_OF(errors); i++)
        if (errors[i].error == error)
            return errors[i].text;
    if (error < FOREIGN_ERROR)
        return strerror(error);
    wchar_t wide[256];
    static char text[3 * COUNT_OF(wide)];
    DWORD code = (DWORD)(error - FOREIGN_ERROR),
          length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS |
                                      FORMAT_MESSAGE_MAX_WIDTH_MASK,
                                  NULL, code, 0, wide, COUNT_OF(wide), NULL);
    while (length && wcschr(L". \r\n", wide[length - 1]))
        wide[--length] = L'\0';
    if (!length || !WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, sizeof text, NULL, NULL))
        snprintf(text, sizeof text, "Windows error %lu", code);
    return text;
}
