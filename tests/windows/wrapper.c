/* Stands in for yots-tui in the tests, and runs the program that YOTS_EXE names under Wine.
 *
 * Wine's console knows no VT sequences, so on a terminal this takes the console's place. It passes
 * bytes through pipes, makes the terminal raw while the editor has the screen, tells the size, and
 * turns a signal into what a closed window is to the editor: the end of its input. */
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#define ALTERNATE_SCREEN "\033[?1049" /* then h to take it, or l to give it back */

enum { READING, WRITING, STATUS_BROKEN = 126 };

static volatile sig_atomic_t end_signal, size_changed;
static struct termios shell_mode;
static bool has_screen;

static _Noreturn void give_up(const char *what)
{
    perror(what);
    exit(STATUS_BROKEN);
}

/* Wine's drive Z: is the root. */
static void pass_folder(const char *ours, const char *theirs)
{
    const char *folder = getenv(ours);
    char path[4096];
    snprintf(path, sizeof path, "Z:%s", folder ? folder : "");
    for (char *slash = path; (slash = strchr(slash, '/'));)
        *slash = '\\';
    setenv(theirs, folder && *folder ? path : "", 1);
}

static _Noreturn void become_wine(char **words)
{
    char *exe = getenv("YOTS_EXE");
    size_t count = 0;
    while (words[count])
        count++;
    char **command = calloc(count + 2, sizeof *command), wine[] = "wine";
    if (!exe || !command)
        give_up("YOTS_EXE");
    memcpy(command + 1, words, count * sizeof *words);
    command[0] = wine;
    command[1] = exe;
    pass_folder("XDG_STATE_HOME", "LOCALAPPDATA");
    pass_folder("HOME", "USERPROFILE");
    setenv("LC_ALL", "C.UTF-8", 1); /* or Wine mangles the names of files */
    execvp(wine, command);
    give_up(wine);
}

static void note_signal(int number)
{
    if (number == SIGWINCH)
        size_changed = true;
    else
        end_signal = number;
}

/* They are held back but for the wait, whose mask this returns. */
static sigset_t catch_signals(void)
{
    static const int numbers[] = {SIGHUP, SIGTERM, SIGWINCH};
    sigset_t caught, usual;
    sigemptyset(&caught);
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        sigaction(numbers[i], &(struct sigaction){.sa_handler = note_signal}, NULL);
        sigaddset(&caught, numbers[i]);
    }
    signal(SIGPIPE, SIG_IGN);
    sigprocmask(SIG_BLOCK, &caught, &usual);
    return usual;
}

static void follow_screen(char byte)
{
    static size_t matched;
    if (!ALTERNATE_SCREEN[matched]) {
        struct termios raw = shell_mode;
        cfmakeraw(&raw);
        raw.c_oflag = shell_mode.c_oflag;
        size_changed = has_screen = byte == 'h';
        tcsetattr(STDIN_FILENO, TCSANOW, has_screen ? &raw : &shell_mode);
    }
    matched = byte && byte == ALTERNATE_SCREEN[matched] ? matched + 1 : byte == '\033';
}

static void tell_size(int keys)
{
    struct winsize size;
    size_changed = false;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0)
        dprintf(keys, "\033[%d;%dR", size.ws_row, size.ws_col);
}

/* False at the end of `from`. */
static bool pass_on(int from, int to)
{
    char bytes[BUFSIZ];
    ssize_t count = read(from, bytes, sizeof bytes);
    for (ssize_t i = 0; to == STDOUT_FILENO && i < count; i++)
        follow_screen(bytes[i]);
    for (ssize_t done = 0, written; done < count; done += written)
        if ((written = write(to, bytes + done, (size_t)(count - done))) <= 0)
            break;
    return count > 0;
}

static void relay(int keys, int screen)
{
    sigset_t waiting = catch_signals();
    for (;;) {
        if (end_signal && keys >= 0) {
            close(keys);
            keys = -1;
        }
        fd_set ready;
        FD_ZERO(&ready);
        FD_SET(screen, &ready);
        if (has_screen && keys >= 0) {
            FD_SET(STDIN_FILENO, &ready);
            if (size_changed)
                tell_size(keys);
        }
        if (pselect(screen + 1, &ready, NULL, NULL, NULL, &waiting) < 0)
            continue;
        if (FD_ISSET(screen, &ready)) {
            if (!pass_on(screen, STDOUT_FILENO))
                return;
        } else if (!pass_on(STDIN_FILENO, keys)) {
            end_signal = SIGHUP;
        }
    }
}

int main(int count, char **words)
{
    (void)count;
    if (!isatty(STDOUT_FILENO) || tcgetattr(STDIN_FILENO, &shell_mode) != 0)
        become_wine(words);

    int keys[2], screen[2], status;
    pid_t wine = pipe(keys) == 0 && pipe(screen) == 0 ? fork() : -1;
    if (wine < 0)
        give_up("fork");
    if (wine == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL); /* a test that kills this means the editor */
        dup2(keys[READING], STDIN_FILENO);
        dup2(screen[WRITING], STDOUT_FILENO);
        if (isatty(STDERR_FILENO))
            dup2(screen[WRITING], STDERR_FILENO);
        for (int end = READING; end <= WRITING; end++) {
            close(keys[end]);
            close(screen[end]);
        }
        setenv("YOTS_TERMINAL", "pipes", 1);
        become_wine(words);
    }
    close(keys[READING]);
    close(screen[WRITING]);
    relay(keys[WRITING], screen[READING]);
    if (waitpid(wine, &status, 0) < 0)
        give_up("wait");
    return WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_BROKEN;
}
