/* The process itself, on Linux and macOS. */
#include "base/system/system.h"

#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

/* Only the character type follows the user's locale: numbers keep their decimal point. Text is
 * UTF-8 throughout, and curses stalls on it under any other. */
static void choose_locale(void)
{
    if (!setlocale(LC_CTYPE, "") || !text_equal(nl_langinfo(CODESET), "UTF-8"))
        if (!setlocale(LC_CTYPE, "C.UTF-8"))
            setlocale(LC_CTYPE, "en_US.UTF-8");
}

/* Taking fresh memory a page at a time costs a large plan as much as its work does, and the editor
 * would pay that at each edit. So the heap starts with room that it keeps, in huge pages where the
 * system has them. Only what is touched takes memory. */
static void reserve_heap(void)
{
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(YOTS_SANITIZE)
    enum { HUGE_PAGE = 2 << 20, ROOM = 256 * HUGE_PAGE, USUAL_PAD = 128 * 1024 };
    mallopt(M_MMAP_THRESHOLD, 2 * HUGE_PAGE);
    mallopt(M_TRIM_THRESHOLD, 2 * ROOM);
    mallopt(M_TOP_PAD, ROOM);
    char *start = malloc(HUGE_PAGE); /* the heap grows by this, and by the pad */
    mallopt(M_TOP_PAD, USUAL_PAD);
    if (start)
        madvise(start + (HUGE_PAGE - (uintptr_t)start % HUGE_PAGE), ROOM - HUGE_PAGE,
                MADV_HUGEPAGE);
    free(start);
#endif
}

/* Left to itself, glibc moves large buffers into the heap once one has been freed, where growing
 * copies them. That costs a large build a fifth more memory. */
static void keep_large_buffers_apart(void)
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 128 * 1024);
#endif
}

/* Unlike SIG_IGN, this is not passed on to the programs that we run. */
static void ignore_signal(int number)
{
    (void)number;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): Windows replaces the arguments */
void system_start(int *count, char ***words)
{
    (void)count;
    (void)words;
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = ignore_signal}, NULL);
    reserve_heap();
    keep_large_buffers_apart();
    choose_locale();
}

const char *system_variable(const char *name)
{
    const char *value = getenv(name);
    return text_is_set(value) ? value : NULL;
}

uint64_t system_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

bool system_stderr_is_terminal(void)
{
    return isatty(STDERR_FILENO);
}

bool system_window_closes_at_exit(void)
{
    return false;
}

const char *system_error_text(SystemError error)
{
    return strerror(error);
}
