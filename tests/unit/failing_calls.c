#include "unit/failing_calls.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static long calls_until_failure = -1;
static bool is_fatal;

static bool fails_now(void)
{
    if (calls_until_failure < 0 || calls_until_failure-- > 0)
        return false;
    if (is_fatal)
        _exit(STATUS_KILLED);
    errno = ENOSPC;
    return true;
}

static bool is_open_for_writing(int file)
{
    return (fcntl(file, F_GETFL) & O_ACCMODE) != O_RDONLY;
}

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names
#define WRAP(type, name, parameters, writes, ...)                                                  \
    type __real_##name parameters;                                                                 \
    type __wrap_##name parameters;                                                                 \
    type __wrap_##name parameters                                                                  \
    {                                                                                              \
        return (writes) && fails_now() ? -1 : __real_##name(__VA_ARGS__);                          \
    }

WRAP(int, open, (const char *path, int flags, mode_t mode), (flags & O_CREAT) != 0, path, flags,
     mode)
WRAP(ssize_t, write, (int file, const void *bytes, size_t length), true, file, bytes, length)
WRAP(int, fsync, (int file), true, file)
WRAP(int, close, (int file), is_open_for_writing(file), file)
WRAP(int, mkdir, (const char *path, mode_t mode), true, path, mode)
WRAP(int, rename, (const char *from, const char *to), true, from, to)
WRAP(int, unlink, (const char *path), true, path)
WRAP(int, rmdir, (const char *path), access(path, F_OK) == 0, path)
// NOLINTEND(bugprone-reserved-identifier)

void fail_after(long calls)
{
    calls_until_failure = calls;
    is_fatal = false;
}

void die_after(long calls)
{
    calls_until_failure = calls;
    is_fatal = true;
}

bool disarm(void)
{
    bool has_failed = calls_until_failure < 0;
    calls_until_failure = -1;
    return has_failed;
}
