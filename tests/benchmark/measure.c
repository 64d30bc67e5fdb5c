#include "benchmark/measure.h"

#include "base/list.h"

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { PRESSES = 40, QUIET_MS = 60, PATIENCE_MS = 10000, IDLE_SECONDS = 5 };

static double milliseconds_on(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void require(bool condition, const char *what)
{
    if (condition)
        return;
    fprintf(stderr, "benchmark: %s failed\n", what);
    exit(2);
}

Cost measure_command(const char *const *words, int expected_status)
{
    double start = milliseconds_on(CLOCK_MONOTONIC);
    pid_t process = fork();
    if (process == 0) {
        int nowhere = open("/dev/null", O_WRONLY);
        dup2(nowhere, STDOUT_FILENO);
        dup2(nowhere, STDERR_FILENO);
        execv(words[0], (union {
                            const char *const *given;
                            char *const *lent;
                        }){words}
                            .lent);
        _exit(127);
    }
    int status;
    struct rusage usage;
    require(wait4(process, &status, 0, &usage) == process && WIFEXITED(status) &&
                WEXITSTATUS(status) == expected_status,
            words[1]);
    return (Cost){milliseconds_on(CLOCK_MONOTONIC) - start, (double)usage.ru_maxrss * 1024 / 1e6};
}

static int compare_doubles(const void *a, const void *b)
{
    return COMPARE(*(const double *)a, *(const double *)b);
}

double median(double *values, size_t count)
{
    qsort(values, count, sizeof *values, compare_doubles);
    return values[count / 2];
}

/* Returns when the last byte came. */
static double await_redraw(int terminal, int quiet)
{
    char bytes[BUFSIZ];
    double last = 0;
    for (struct pollfd output = {terminal, POLLIN, 0};
         poll(&output, 1, last > 0 ? quiet : PATIENCE_MS) > 0 &&
         read(terminal, bytes, sizeof bytes) > 0;)
        last = milliseconds_on(CLOCK_MONOTONIC);
    require(last > 0, "a redraw");
    return last;
}

EditorCost measure_editor(const char *file, const char *keys)
{
    int terminal;
    pid_t process = forkpty(&terminal, NULL, NULL, &(struct winsize){.ws_row = 50, .ws_col = 160});
    if (process == 0) {
        execl("/usr/bin/env", "env", "TERM=xterm-256color", "LANG=C.UTF-8", "XDG_STATE_HOME=state",
              PROGRAM, file, (char *)NULL);
        _exit(127);
    }
    await_redraw(terminal, 10 * QUIET_MS);
    double times[PRESSES];
    for (size_t i = 0; i < PRESSES; i++) {
        double start = milliseconds_on(CLOCK_MONOTONIC);
        require(write(terminal, &keys[i % strlen(keys)], 1) == 1, "a key");
        times[i] = await_redraw(terminal, QUIET_MS) - start;
    }
    clockid_t clock;
    require(clock_getcpuclockid(process, &clock) == 0, "reading the CPU time");
    double before = milliseconds_on(clock);
    sleep(IDLE_SECONDS);
    EditorCost cost = {median(times, PRESSES),
                       (milliseconds_on(clock) - before) / (10 * IDLE_SECONDS)};
    kill(process, SIGKILL);
    waitpid(process, NULL, 0);
    close(terminal);
    return cost;
}
