/* Other processes, on Windows. */
#include "base/system/shared_windows.h"

#include "base/windows_rules.h"

#include <errno.h>

/* The whole command line of a copy of the program that is a job. */
#define JOB_COMMAND L"yots-tui --job"

enum { READ_STEP = 64 * 1024 };

const char *system_text_editor(void)
{
    return "notepad";
}

/* Never from the current folder, which may be a download. Endings come first, since beside code.cmd
 * lies a script for another system, called code. NULL if there is none. */
static const char *find_program(Arena *arena, const char *name)
{
    static const char *const endings[] = {".exe", ".com", ".cmd", ".bat"};
    const char *folders = system_variable("PATH");
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        const char *file =
            text_format(arena, "%s%s", text_replace(arena, name, '/', '\\'),
                        text_ends_with(text_lower(arena, name), endings[i]) ? "" : endings[i]);
        wchar_t found[SYSTEM_PATH_LIMIT];
        const wchar_t *within =
            strchr(file, '\\') ? L"." : windows_widen(arena, folders ? folders : ";");
        DWORD length =
            SearchPathW(within, windows_widen(arena, file), NULL, COUNT_OF(found), found, NULL);
        if (length && length < COUNT_OF(found))
            return windows_narrow(arena, found);
    }
    return NULL;
}

/* The program and its options. People leave the quotes off C:\Program Files\..., so the longest
 * run of words that names a program is the program. Empty if none does. */
static Strings read_command(Arena *arena, const char *command)
{
    Strings words = windows_split_command(arena, command), found = {0};
    for (size_t taken = words.count; taken && !found.count; taken--) {
        const char *program =
            find_program(arena, text_join(arena, (Strings){words.items, taken}, " "));
        for (size_t i = taken - 1; program && i < words.count; i++)
            APPEND(arena, &found, i < taken ? program : words.items[i]);
    }
    return found;
}

static bool is_script(Arena *arena, const char *program)
{
    program = text_lower(arena, program);
    return text_ends_with(program, ".cmd") || text_ends_with(program, ".bat");
}

/* cmd.exe reads a script's command line, and no quoting hides a % from it. But it does not look
 * again at what a variable has put between quotes. NULL for a word that would end those. */
static const char *script_word(Arena *arena, const char *word, size_t number)
{
    const char *name = text_format(arena, "YOTS_WORD_%zu", number);
    if (strpbrk(word, "\"\r\n") ||
        !SetEnvironmentVariableW(windows_widen(arena, name), windows_widen(arena, word)))
        return NULL;
    return *word ? text_format(arena, "\"%%%s%%\"", name) : "\"\"";
}

static bool ends_well(HANDLE process)
{
    DWORD status = 1;
    WaitForSingleObject(process, INFINITE);
    return GetExitCodeProcess(process, &status) && status == 0;
}

bool system_run(Arena *arena, const char *command, Strings arguments)
{
    Strings words = read_command(arena, command);
    if (!words.count)
        return false;
    for (size_t i = 0; i < arguments.count; i++)
        APPEND(arena, &words, arguments.items[i]);
    const char *program = words.items[0];
    bool needs_shell = is_script(arena, program);
    for (size_t i = 0; i < words.count; i++)
        if (!(words.items[i] = needs_shell ? script_word(arena, words.items[i], i)
                                           : windows_quote(arena, words.items[i])))
            return false;
    const char *line = text_join(arena, words, " ");
    if (needs_shell) {
        program = system_variable("COMSPEC");
        line = text_format(arena, "cmd /d /v:off /s /c \"%s\"", line);
    }
    PROCESS_INFORMATION started;
    if (!program ||
        !CreateProcessW(windows_widen(arena, program), windows_widen(arena, line), NULL, NULL, TRUE,
                        0, NULL, NULL, &(STARTUPINFOW){.cb = sizeof(STARTUPINFOW)}, &started))
        return false;
    bool succeeded = ends_well(started.hProcess);
    CloseHandle(started.hThread);
    CloseHandle(started.hProcess);
    return succeeded;
}

static void read_from(FileHandle file, size_t offset, Buffer *out)
{
    size_t got = !system_seek(file, offset);
    for (; got; out->length += got)
        system_read(file, buffer_reserve(out, READ_STEP), READ_STEP, &got);
}

/* A process without a window. Its streams are temporary files: pipes could fill, and both wait. */
struct Job {
    HANDLE input, output, process;
    HANDLE family; /* closing it ends the process and its children, even if we are killed */
    size_t input_length;
};

static void stop_job(void *self)
{
    Job *job = self;
    if (job->process)
        TerminateProcess(job->process, 1);
    const HANDLE handles[] = {job->family, job->process, job->input, job->output};
    for (size_t i = 0; i < COUNT_OF(handles); i++)
        if (handles[i] && handles[i] != INVALID_HANDLE_VALUE)
            CloseHandle(handles[i]);
}

static SystemError make_temporary(Bytes contents, HANDLE *file)
{
    wchar_t folder[MAX_PATH + 1], path[MAX_PATH];
    if (!GetTempPathW(COUNT_OF(folder), folder) || !GetTempFileNameW(folder, L"yot", 0, path))
        return windows_error(false);
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    *file = CreateFileW(path, GENERIC_READ | GENERIC_WRITE,
                        FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, &inherited,
                        OPEN_EXISTING, FILE_FLAG_DELETE_ON_CLOSE, NULL);
    SystemError error = *file == INVALID_HANDLE_VALUE ? windows_error(false)
                                                      : system_write((FileHandle)*file, contents);
    return error ? error : system_seek((FileHandle)*file, 0);
}

static SystemError start_hidden(Job *job, const wchar_t *program, wchar_t *line)
{
    STARTUPINFOW setup = {.cb = sizeof setup,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = job->input,
                          .hStdOutput = job->output};
    PROCESS_INFORMATION started;
    if (!CreateProcessW(program, line, NULL, NULL, TRUE, CREATE_NO_WINDOW | CREATE_SUSPENDED, NULL,
                        NULL, &setup, &started))
        return windows_error(false);
    SetHandleInformation(job->input, HANDLE_FLAG_INHERIT, 0);
    job->process = started.hProcess;
    job->family = CreateJobObjectW(NULL, NULL);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
                                                       JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION};
    SetInformationJobObject(job->family, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job->family, job->process);
    ResumeThread(started.hThread);
    CloseHandle(started.hThread);
    return 0;
}

static SystemError prepare_job(Arena *arena, Bytes input, Job **job)
{
    *job = NEW(arena, Job);
    arena_adopt(arena, *job, stop_job);
    (*job)->input_length = input.length;
    return make_temporary(input, &(*job)->input);
}

SystemError system_filter(const char *program, Strings arguments, Bytes input, Buffer *output)
{
    const char *found = find_program(output->arena, program);
    if (!found || is_script(output->arena, found))
        return ENOENT;
    Arena *arena = arena_child(output->arena);
    const char *line = windows_quote(arena, found);
    for (size_t i = 0; i < arguments.count; i++)
        line = text_format(arena, "%s %s", line, windows_quote(arena, arguments.items[i]));
    Job *job;
    SystemError error = prepare_job(arena, input, &job);
    if (!error)
        error = make_temporary((Bytes){0}, &job->output);
    if (!error)
        error = start_hidden(job, windows_widen(arena, found), windows_widen(arena, line));
    if (!error && !ends_well(job->process))
        error = EIO;
    if (!error)
        read_from((FileHandle)job->output, 0, output);
    arena_destroy(arena);
    return error;
}

/* The work may print anything, so the copy adds its output to the end of its input's file. */
SystemError system_job_start(Arena *arena, JobWork *work, Bytes input, Job **job)
{
    (void)work; /* the copy's main names it */
    wchar_t program[SYSTEM_PATH_LIMIT], line[] = JOB_COMMAND;
    SystemError error = windows_error(GetModuleFileNameW(NULL, program, COUNT_OF(program)));
    if (!error)
        error = prepare_job(arena, input, job);
    return error ? error : start_hidden(*job, program, line);
}

void system_job_serve(Arena *arena, JobWork *work)
{
    if (wcscmp(GetCommandLineW(), JOB_COMMAND) != 0)
        return;
    FileHandle file = (FileHandle)GetStdHandle(STD_INPUT_HANDLE);
    Buffer input = {.arena = arena};
    read_from(file, 0, &input);
    Bytes output = {0};
    bool succeeded = input.length && work(arena, buffer_bytes(&input), &output);
    SystemError error = system_seek(file, input.length);
    error = error ? error : system_write(file, output);
    if (error && !system_seek(file, input.length) && SetEndOfFile(windows_handle(file)))
        system_write(file, text_bytes(system_error_text(error)));
    exit(error || !succeeded);
}

JobState system_job_poll(Job *job, Buffer *output)
{
    if (WaitForSingleObject(job->process, 0) == WAIT_TIMEOUT)
        return JOB_RUNNING;
    read_from((FileHandle)job->input, job->input_length, output);
    return ends_well(job->process) ? JOB_SUCCEEDED : JOB_FAILED;
}
