/* Other processes, on Linux and macOS. */
#include "base/system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

const char *system_text_editor(void)
{
    return "vi";
}

static bool ends_well(pid_t process)
{
    int status = -1;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR)
        continue;
    return status == 0;
}

bool system_run(Arena *arena, const char *command, Strings arguments)
{
    const char *shell[] = {"sh", "-c", text_format(arena, "%s \"$@\"", command), "sh"};
    size_t first = COUNT_OF(shell), count = first + arguments.count;
    char **words = NEW_ARRAY(arena, char *, count + 1);
    for (size_t i = 0; i < count; i++)
        words[i] = text_lend(i < first ? shell[i] : arguments.items[i - first]);
    pid_t process = fork();
    if (process == 0) {
        execv("/bin/sh", words);
        _exit(127);
    }
    return process > 0 && ends_well(process);
}

static void add_contents(Buffer *buffer, FILE *file)
{
    rewind(file);
    for (size_t got; (got = fread(buffer_reserve(buffer, BUFSIZ), 1, BUFSIZ, file));)
        buffer->length += got;
}

extern char **environ;

static SystemError run_between(char **words, FILE *input, FILE *output)
{
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, fileno(input), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, fileno(output), STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&streams, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t process;
    SystemError error = posix_spawnp(&process, words[0], &streams, NULL, words, environ);
    posix_spawn_file_actions_destroy(&streams);
    return error ? error : ends_well(process) ? 0 : EIO;
}

SystemError system_filter(const char *program, Strings arguments, Bytes input, Buffer *output)
{
    char **words = NEW_ARRAY(output->arena, char *, arguments.count + 2);
    for (size_t i = 0; i <= arguments.count; i++)
        words[i] = text_lend(i ? arguments.items[i - 1] : program);
    FILE *given = tmpfile(), *taken = tmpfile(); /* pipes could fill, and both sides wait */
    SystemError error = given && taken ? system_write(fileno(given), input) : EIO;
    if (!error)
        error = system_seek(fileno(given), 0);
    if (!error)
        error = run_between(words, given, taken);
    if (!error)
        add_contents(output, taken);
    if (given)
        fclose(given);
    if (taken)
        fclose(taken);
    return error;
}

struct Job {
    pid_t process; /* positive while there is one to wait for */
    FILE *output;
};

static void stop_job(void *self)
{
    Job *job = self;
    if (job->process > 0) {
        kill(job->process, SIGKILL);
        ends_well(job->process);
    }
    if (job->output)
        fclose(job->output);
}

static _Noreturn void work_in_child(Arena *arena, JobWork *work, Bytes input, FILE *result)
{
    int nowhere = open("/dev/null", O_RDWR); /* the terminal is the parent's */
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        dup2(nowhere, descriptor);
    Bytes output = {0};
    bool succeeded = work(arena, input, &output);
    SystemError error = system_write(fileno(result), output);
    if (error && !ftruncate(fileno(result), 0) && !system_seek(fileno(result), 0))
        system_write(fileno(result), text_bytes(strerror(error)));
    _exit(error || !succeeded);
}

SystemError system_job_start(Arena *arena, JobWork *work, Bytes input, Job **job)
{
    Job *started = *job = NEW(arena, Job);
    arena_adopt(arena, started, stop_job);
    started->output = tmpfile();
    started->process = started->output ? fork() : -1;
    if (started->process == 0)
        work_in_child(arena, work, input, started->output);
    return started->process < 0 ? errno : 0;
}

void system_job_serve(Arena *arena, JobWork *work)
{
    (void)arena;
    (void)work;
}

JobState system_job_poll(Job *job, Buffer *output)
{
    int status = 1;
    if (waitpid(job->process, &status, WNOHANG) == 0)
        return JOB_RUNNING;
    job->process = 0;
    add_contents(output, job->output);
    return status == 0 ? JOB_SUCCEEDED : JOB_FAILED;
}
