/* Reading files, and replacing them so that a failure leaves the old contents whole. */
#ifndef YOTS_BASE_FILES_H
#define YOTS_BASE_FILES_H

#include "base/failure.h"
#include "base/system/system.h"

bool file_exists(const char *path);
bool file_is_directory(const char *path);

/* All zero for a missing file. */
FileStamp file_stamp(const char *path);

/* Reads a whole ordinary file of at most `limit` bytes, and puts a NUL after it. */
Failure file_read(Arena *arena, const char *path, size_t limit, Bytes *contents);
/* The same, but it also waits for a pipe. Only for a path that the user typed. */
Failure file_read_or_pipe(Arena *arena, const char *path, size_t limit, Bytes *contents);
/* As much of an ordinary file as fits in `room` with a NUL. Takes memory only for a failure. */
Failure file_read_head(Arena *arena, const char *path, char *head, size_t room);
/* True if the file holds exactly these bytes. */
bool file_holds(const char *path, Bytes contents);

/* An ordinary file that is too large to read whole. */
typedef struct {
    FileHandle handle;
    uint64_t size;
} LargeFile;

/* It is closed when the arena goes. */
Failure file_open(Arena *arena, const char *path, LargeFile *file);
/* False unless all `length` bytes were there. */
bool file_read_at(LargeFile file, uint64_t offset, void *bytes, size_t length);

/* New contents, written beside a file but not yet in its place. */
typedef struct {
    const char *target;
    int attempt; /* tells its temporary name from others */
} StagedFile;

/* Follows links, and gives the new contents the permissions of the old. `durable` waits for the
 * disk. After success, the caller either commits or discards. */
Failure file_stage(Arena *arena, const char *path, Bytes contents, bool durable,
                   StagedFile *staged);
Failure file_commit(Arena *arena, StagedFile staged);
/* Unlike file_commit, it leaves the new contents staged after a failure, for another try. */
Failure file_try_commit(Arena *arena, StagedFile staged);
/* Needs no memory, so it also works when that has run out. */
void file_discard(StagedFile staged);
/* Stages durably, then commits. */
Failure file_write(Arena *arena, const char *path, Bytes contents);

/* What file_stage gave an earlier process for this path, if its `attempt` was this one. */
StagedFile file_staged_earlier(Arena *arena, const char *path, int attempt);
/* Where the new contents wait. */
const char *file_staged_path(Arena *arena, StagedFile staged);
/* The name of the file that a temporary file of this name was to replace, cut short if it is very
 * long. NULL if file_stage makes no such name. */
const char *file_staged_for(Arena *arena, const char *name);
/* Removes whatever is staged for this path, as by a process that was killed. */
void file_discard_all(Arena *arena, const char *path);

/* Removes a file, a link or an empty directory. It is no failure if nothing is there, or if the
 * directory stays because it holds something. */
Failure file_clear_away(Arena *arena, const char *path);
/* A file or a link; an empty directory. Both return whether it went, and need no memory. */
bool file_remove(const char *path);
bool file_remove_directory(const char *path);

/* Makes the directory and those above it, with `mode` before the umask. */
Failure file_make_directories(Arena *arena, const char *path, unsigned mode);
/* What is in the directory, in the order of the names' bytes. */
Failure file_list(Arena *arena, const char *path, FileEntries *entries);

#endif
