#include "base/files.h"

#include "base/path.h"
#include "base/utf8.h"

#include <errno.h>
#include <stdio.h>

enum { READ_STEP = 64 * 1024, MOST_LINKS = 40, MOST_TEMPORARY_NAMES = 1000, NAME_BYTES_KEPT = 160 };

/* NULL if there was no error. */
static Failure cannot(Arena *arena, const char *verb, const char *path, SystemError error)
{
    return error ? fail(arena, NO_HINT, "cannot %s %s: %s", verb, path, system_error_text(error))
                 : NULL;
}

static FileStatus status_of(const char *path)
{
    FileStatus status;
    system_status(path, true, &status);
    return status;
}

bool file_exists(const char *path)
{
    SystemError error = system_status(path, true, &(FileStatus){0});
    return error != ENOENT && error != ENOTDIR;
}

bool file_is_directory(const char *path)
{
    return status_of(path).kind == FILE_DIRECTORY;
}

FileStamp file_stamp(const char *path)
{
    return status_of(path).stamp;
}

/* A pipe has no size, so this reads until the end either way. */
static SystemError read_all(FileHandle file, uint64_t size, size_t limit, Buffer *buffer)
{
    if (size > limit)
        return EFBIG;
    buffer_reserve(buffer, (size_t)size + 1);
    while (buffer->length <= limit) {
        if (buffer->capacity - buffer->length < 2)
            buffer_reserve(buffer, READ_STEP);
        size_t got, room = buffer->capacity - buffer->length - 1;
        SystemError error = system_read(file, buffer->data + buffer->length, room, &got);
        if (!got)
            return error;
        buffer->length += got;
    }
    return EFBIG;
}

/* Never waits, as opening a pipe would. After success, the caller closes `file`. */
static Failure open_ordinary(Arena *arena, const char *path, FileHandle *file, FileStatus *status)
{
    SystemError error = system_open(path, false, file, status);
    if (error || status->kind == FILE_ORDINARY)
        return cannot(arena, "read", path, error);
    system_close(*file);
    return status->kind == FILE_DIRECTORY
               ? cannot(arena, "read", path, EISDIR)
               : fail(arena, NO_HINT, "cannot read %s: it is not an ordinary file", path);
}

static Failure read_and_close(Arena *arena, const char *path, LargeFile file, size_t limit,
                              Bytes *contents)
{
    Buffer buffer = {.arena = arena};
    SystemError error = read_all(file.handle, file.size, limit, &buffer);
    system_close(file.handle);
    if (error == EFBIG)
        return fail(arena, NO_HINT, "cannot read %s: it is over the limit of %zu MiB", path,
                    limit >> 20);
    if (!error)
        *contents = buffer_bytes(&buffer);
    return cannot(arena, "read", path, error);
}

Failure file_read(Arena *arena, const char *path, size_t limit, Bytes *contents)
{
    *contents = text_bytes("");
    FileHandle file;
    FileStatus status;
    Failure failure = open_ordinary(arena, path, &file, &status);
    return failure
               ? failure
               : read_and_close(arena, path, (LargeFile){file, status.stamp.size}, limit, contents);
}

Failure file_read_or_pipe(Arena *arena, const char *path, size_t limit, Bytes *contents)
{
    *contents = text_bytes("");
    FileHandle file;
    FileStatus status;
    SystemError error = system_open(path, true, &file, &status);
    return error
               ? cannot(arena, "read", path, error)
               : read_and_close(arena, path, (LargeFile){file, status.stamp.size}, limit, contents);
}

Failure file_read_head(Arena *arena, const char *path, char *head, size_t room)
{
    FileHandle file;
    FileStatus status;
    Failure failure = open_ordinary(arena, path, &file, &status);
    if (failure)
        return failure;
    size_t length = 0;
    SystemError error = system_read(file, head, room - 1, &length);
    system_close(file);
    head[length] = '\0';
    return cannot(arena, "read", path, error);
}

static bool read_exactly(FileHandle file, char *bytes, size_t length)
{
    for (size_t done = 0, got; done < length; done += got)
        if (system_read(file, bytes + done, length - done, &got) || !got)
            return false;
    return true;
}

bool file_holds(const char *path, Bytes contents)
{
    FileHandle file;
    FileStatus status = status_of(path);
    if (status.kind != FILE_ORDINARY || status.stamp.size != contents.length ||
        system_open(path, true, &file, &status))
        return false;
    char piece[READ_STEP];
    bool same = true;
    for (size_t done = 0; same && done < contents.length; done += sizeof piece) {
        size_t length = LESSER(sizeof piece, contents.length - done);
        same = read_exactly(file, piece, length) && !memcmp(piece, contents.data + done, length);
    }
    system_close(file);
    return same;
}

static void close_file(void *handle)
{
    system_close(*(FileHandle *)handle);
}

Failure file_open(Arena *arena, const char *path, LargeFile *file)
{
    FileHandle *handle = NEW(arena, FileHandle);
    FileStatus status;
    SystemError error = system_open(path, false, handle, &status);
    if (error)
        return cannot(arena, "read", path, error);
    arena_adopt(arena, handle, close_file);
    if (status.kind != FILE_ORDINARY)
        return fail(arena, NO_HINT, "cannot read %s: it is not an ordinary file", path);
    *file = (LargeFile){*handle, status.stamp.size};
    return NULL;
}

bool file_read_at(LargeFile file, uint64_t offset, void *bytes, size_t length)
{
    return !system_seek(file.handle, offset) && read_exactly(file.handle, bytes, length);
}

/* This also follows a link whose target does not exist yet. */
static const char *follow_links(Arena *arena, const char *path)
{
    const char *target;
    for (int hops = 0; hops < MOST_LINKS && (target = system_link_target(arena, path)); hops++)
        path = path_join(arena, path_directory(arena, path), target);
    return path;
}

/* One that had to be cut short is still too long for the system. */
typedef struct {
    char text[SYSTEM_PATH_LIMIT + 32];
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

static SystemError create_temporary(StagedFile *staged, const char *like, FileHandle *file)
{
    for (;; staged->attempt++) {
        SystemError error = system_create(temporary_name(*staged).text, like, file);
        if (error != EEXIST || staged->attempt == MOST_TEMPORARY_NAMES)
            return error;
    }
}

static SystemError write_and_close(FileHandle file, Bytes contents, bool durable)
{
    SystemError error = system_write(file, contents);
    if (!error && durable)
        error = system_sync(file);
    SystemError closing = system_close(file);
    return error ? error : closing;
}

Failure file_stage(Arena *arena, const char *path, Bytes contents, bool durable, StagedFile *staged)
{
    *staged = (StagedFile){.target = follow_links(arena, path)};
    FileStatus old;
    bool replaces = !system_status(staged->target, false, &old);
    if (replaces && old.kind != FILE_ORDINARY)
        return fail(arena, NO_HINT, "cannot write %s: it is not an ordinary file", path);

    FileHandle file;
    SystemError error = replaces ? system_check_writable(staged->target) : 0;
    if (!error)
        error = create_temporary(staged, replaces ? staged->target : NULL, &file);
    if (!error && (error = write_and_close(file, contents, durable)))
        file_discard(*staged);
    return cannot(arena, "write", path, error);
}

Failure file_try_commit(Arena *arena, StagedFile staged)
{
    return cannot(arena, "write", staged.target,
                  system_rename(temporary_name(staged).text, staged.target));
}

Failure file_commit(Arena *arena, StagedFile staged)
{
    SystemError error = system_rename(temporary_name(staged).text, staged.target);
    if (error)
        file_discard(staged);
    return cannot(arena, "write", staged.target, error);
}

void file_discard(StagedFile staged)
{
    file_remove(temporary_name(staged).text);
}

Failure file_write(Arena *arena, const char *path, Bytes contents)
{
    StagedFile staged;
    Failure failure = file_stage(arena, path, contents, true, &staged);
    return failure ? failure : file_commit(arena, staged);
}

StagedFile file_staged_earlier(Arena *arena, const char *path, int attempt)
{
    return (StagedFile){follow_links(arena, text_copy(arena, path)), attempt};
}

const char *file_staged_path(Arena *arena, StagedFile staged)
{
    return text_copy(arena, temporary_name(staged).text);
}

const char *file_staged_for(Arena *arena, const char *name)
{
    if (*name != '.' || !text_ends_with(name + 1, ".tmp"))
        return NULL;
    const char *numbered = text_slice(arena, name + 1, strlen(name + 1) - strlen(".tmp")),
               *dot = strrchr(numbered, '.');
    if (!dot || !dot[1] || dot[1 + strspn(dot + 1, "0123456789")])
        return NULL;
    return text_slice(arena, numbered, (size_t)(dot - numbered));
}

void file_discard_all(Arena *arena, const char *path)
{
    Arena *scratch = arena_child(arena);
    StagedFile first = file_staged_earlier(scratch, path, 0);
    const char *directory = path_directory(scratch, first.target),
               *wanted = file_staged_for(scratch, path_name(file_staged_path(scratch, first)));
    FileEntries entries = {0};
    system_list(scratch, directory, &entries);
    for (size_t i = 0; wanted && i < entries.count; i++) {
        const char *target = file_staged_for(scratch, entries.items[i].name);
        if (target && text_equal(target, wanted))
            file_remove(path_join(scratch, directory, entries.items[i].name));
    }
    arena_destroy(scratch);
}

Failure file_clear_away(Arena *arena, const char *path)
{
    FileStatus status;
    SystemError error = system_status(path, false, &status);
    if (error == ENOENT || error == ENOTDIR)
        return NULL;
    if (status.kind != FILE_DIRECTORY)
        return cannot(arena, "remove", path, system_remove(path));
    FileEntries entries = {0};
    if (!system_list(arena, path, &entries) && entries.count)
        return NULL;
    return cannot(arena, "remove", path, system_remove_directory(path));
}

bool file_remove(const char *path)
{
    return !system_remove(path);
}

bool file_remove_directory(const char *path)
{
    return !system_remove_directory(path);
}

Failure file_make_directories(Arena *arena, const char *path, unsigned mode)
{
    for (size_t end = system_root_length(path) + 1; path[end - 1]; end++) {
        if (path[end] && path[end] != '/')
            continue;
        const char *directory = text_slice(arena, path, end);
        SystemError error = system_make_directory(directory, mode);
        if (error && !file_is_directory(directory))
            return cannot(arena, "make the folder", directory, error == EEXIST ? ENOTDIR : error);
    }
    return NULL;
}

static int compare_entries(const void *a, const void *b)
{
    return strcmp(((const FileEntry *)a)->name, ((const FileEntry *)b)->name);
}

Failure file_list(Arena *arena, const char *path, FileEntries *entries)
{
    SystemError error = system_list(arena, path, entries);
    if (entries->count)
        qsort(entries->items, entries->count, sizeof *entries->items, compare_entries);
    return cannot(arena, "list the folder", path, error);
}
