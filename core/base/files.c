#include "base/files.h"

#include "base/path.h"
#include "base/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_STEP = 64 * 1024, MOST_LINKS = 40, MOST_TEMPORARY_NAMES = 1000, NAME_BYTES_KEPT = 160 };

static Failure cannot(Arena *arena, const char *verb, const char *path, int error)
{
    return text_format(arena, "cannot %s %s: %s", verb, path, strerror(error));
}

bool file_exists(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 || (errno != ENOENT && errno != ENOTDIR);
}

bool file_is_directory(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

FileStamp file_stamp(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return (FileStamp){0};
    return (FileStamp){status.st_ino, (uint64_t)status.st_size, (uint64_t)status.st_ctim.tv_sec,
                       (uint64_t)status.st_ctim.tv_nsec};
}

/* Returns an errno value, or 0. A pipe has no size, so this reads until the end either way. */
static int read_all(int descriptor, size_t limit, Buffer *buffer)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return errno;
    if ((size_t)status.st_size > limit)
        return EFBIG;
    buffer_reserve(buffer, (size_t)status.st_size + 1);
    while (buffer->length <= limit) {
        if (buffer->capacity - buffer->length < 2)
            buffer_reserve(buffer, READ_STEP);
        ssize_t got =
            read(descriptor, buffer->data + buffer->length, buffer->capacity - buffer->length - 1);
        if (got == 0)
            return 0;
        if (got < 0 && errno != EINTR)
            return errno;
        buffer->length += (size_t)GREATER(got, 0);
    }
    return EFBIG;
}

Failure file_read(Arena *arena, const char *path, size_t limit, Bytes *contents)
{
    *contents = text_bytes("");
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return cannot(arena, "read", path, errno);
    Buffer buffer = {.arena = arena};
    int error = read_all(descriptor, limit, &buffer);
    close(descriptor);
    if (error == EFBIG)
        return text_format(arena, "cannot read %s: it is over the limit of %zu MiB", path,
                           limit >> 20);
    if (error)
        return cannot(arena, "read", path, error);
    *contents = buffer_bytes(&buffer);
    return NULL;
}

bool file_holds(const char *path, Bytes contents)
{
    struct stat status;
    bool same = stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
                (size_t)status.st_size == contents.length;
    int descriptor = same ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor < 0)
        return false;
    char piece[READ_STEP];
    for (size_t done = 0; same && done < contents.length;) {
        ssize_t got = read(descriptor, piece, LESSER(sizeof piece, contents.length - done));
        same = got > 0 && memcmp(piece, contents.data + done, (size_t)got) == 0;
        done += (size_t)got;
    }
    close(descriptor);
    return same;
}

static void close_file(void *file)
{
    close((int)((OpenFile *)file)->handle);
}

Failure file_open(Arena *arena, const char *path, OpenFile *file)
{
    OpenFile *kept = NEW(arena, OpenFile);
    kept->handle = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (kept->handle < 0)
        return cannot(arena, "read", path, errno);
    arena_adopt(arena, kept, close_file);
    struct stat status;
    if (fstat((int)kept->handle, &status) != 0)
        return cannot(arena, "read", path, errno);
    if (!S_ISREG(status.st_mode))
        return text_format(arena, "cannot read %s: it is not an ordinary file", path);
    *file = (OpenFile){kept->handle, (uint64_t)status.st_size};
    return NULL;
}

bool file_read_at(OpenFile file, uint64_t offset, void *bytes, size_t length)
{
    return pread((int)file.handle, bytes, length, (off_t)offset) == (ssize_t)length;
}

/* Unlike realpath, this also follows a link whose target does not exist yet. */
static const char *follow_links(Arena *arena, const char *path)
{
    char target[PATH_MAX];
    for (int hops = 0; hops < MOST_LINKS; hops++) {
        ssize_t length = readlink(path, target, sizeof target);
        if (length < 0)
            break;
        path = path_join(arena, path_directory(arena, path),
                         text_slice(arena, target, (size_t)length));
    }
    return path;
}

typedef struct {
    char text[PATH_MAX + 32];
} TemporaryName;

/* The leading dot keeps Unity from importing the half-written file. */
static TemporaryName temporary_name(StagedFile staged)
{
    TemporaryName temporary;
    const char *name = path_name(staged.target);
    snprintf(temporary.text, sizeof temporary.text, "%.*s.%.*s.%d.tmp", (int)(name - staged.target),
             staged.target, (int)utf8_start(name, LESSER(strlen(name), NAME_BYTES_KEPT)), name,
             staged.attempt);
    return temporary;
}

static int create_temporary(StagedFile *staged)
{
    for (;; staged->attempt++) {
        int descriptor =
            open(temporary_name(*staged).text, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST || staged->attempt == MOST_TEMPORARY_NAMES)
            return descriptor;
    }
}

/* Returns an errno value, or 0. */
static int write_all(int descriptor, Bytes contents, bool durable)
{
    for (size_t done = 0; done < contents.length;) {
        ssize_t wrote = write(descriptor, contents.data + done, contents.length - done);
        if (wrote < 0 && errno != EINTR)
            return errno;
        done += (size_t)GREATER(wrote, 0);
    }
    return durable && fsync(descriptor) != 0 && errno != EINVAL ? errno : 0;
}

/* Best effort: a Windows drive has no such things, and only root can give a file away. */
static void copy_permissions(int descriptor, const struct stat *old)
{
    int ignored = fchown(descriptor, old->st_uid, old->st_gid);
    (void)ignored;
    fchmod(descriptor, old->st_mode & 07777);
}

Failure file_stage(Arena *arena, const char *path, Bytes contents, bool durable, StagedFile *staged)
{
    *staged = (StagedFile){.target = follow_links(arena, path)};
    struct stat old;
    bool replaces = lstat(staged->target, &old) == 0;
    if (replaces && !S_ISREG(old.st_mode))
        return text_format(arena, "cannot write %s: it is not an ordinary file", path);
    if (replaces && access(staged->target, W_OK) != 0)
        return cannot(arena, "write", path, errno);

    int descriptor = create_temporary(staged);
    if (descriptor < 0)
        return cannot(arena, "write", path, errno);
    if (replaces)
        copy_permissions(descriptor, &old);
    int error = write_all(descriptor, contents, durable);
    if (close(descriptor) != 0 && !error)
        error = errno;
    if (!error)
        return NULL;
    file_discard(*staged);
    return cannot(arena, "write", path, error);
}

Failure file_commit(Arena *arena, StagedFile staged)
{
    if (rename(temporary_name(staged).text, staged.target) == 0)
        return NULL;
    int error = errno;
    file_discard(staged);
    return cannot(arena, "write", staged.target, error);
}

void file_discard(StagedFile staged)
{
    unlink(temporary_name(staged).text);
}

Failure file_write(Arena *arena, const char *path, Bytes contents)
{
    StagedFile staged;
    Failure failure = file_stage(arena, path, contents, true, &staged);
    return failure ? failure : file_commit(arena, staged);
}

Failure file_make_directories(Arena *arena, const char *path, unsigned mode)
{
    for (size_t end = 1; path[end - 1]; end++) {
        if (path[end] && path[end] != '/')
            continue;
        const char *directory = text_slice(arena, path, end);
        if (mkdir(directory, (mode_t)mode) == 0)
            continue;
        int error = errno == EEXIST ? ENOTDIR : errno;
        if (!file_is_directory(directory))
            return cannot(arena, "make the folder", directory, error);
    }
    return NULL;
}
