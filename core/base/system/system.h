/* All that the program asks of the operating system, but for the terminal's screen and keys. Each
 * part has a file for each kind of system. For files, use files.h, which is built on this.
 *
 * Text is UTF-8, and slashes separate the parts of a path. */
#ifndef YOTS_BASE_SYSTEM_SYSTEM_H
#define YOTS_BASE_SYSTEM_SYSTEM_H

#include "base/text.h"

#include <stdint.h>

/* 0 for success. Otherwise an errno value, wherever one fits. */
typedef int SystemError;

/* The process */

/* Call it before anything else. From then on, a write past a limit on size only fails. It may
 * replace main's arguments, with ones that last as long. */
void system_start(int *count, char ***words);
/* NULL if it is not set, or empty. The environment owns the result. */
const char *system_variable(const char *name);
/* Since some moment in the past. It never goes back. */
uint64_t system_milliseconds(void);
bool system_stderr_is_terminal(void);
/* True if the terminal was opened for this process alone, as by a double click, and goes with it.
 */
bool system_window_closes_at_exit(void);
/* Valid until the next call. */
const char *system_error_text(SystemError error);

/* Paths */

/* A path of this many bytes or more is refused. */
enum { SYSTEM_PATH_LIMIT = 4096 };

/* The length of the root that `path` starts with, its slash included. 0 for a relative path. */
size_t system_root_length(const char *path);
/* `path` from a root, though perhaps with dots and doubled slashes. Windows ignores the case of
 * letters, so there it is spelt as on the disk, and can be compared. */
const char *system_full_path(Arena *arena, const char *path);
/* A path that was written in this system's own way, in ours. It stays relative if it can. */
const char *system_plain_path(Arena *arena, const char *path);
/* The reverse, for another program. */
const char *system_native_path(Arena *arena, const char *path);
/* Each is NULL if it is not known. The last is where programs keep things between runs. */
const char *system_current_directory(Arena *arena);
const char *system_home_directory(Arena *arena);
const char *system_state_directory(Arena *arena);
/* `path` with each part that exists spelt as on the disk, which may ignore the case of letters.
 * Links are not followed. */
const char *system_spelling(Arena *arena, const char *path);
/* This system's name for a path that starts with a Windows drive or share, as "C:/a" and
 * "//host/share/a" do. NULL if it has no way there. */
const char *system_windows_path(Arena *arena, const char *path);
/* What the link says, or NULL if `path` is not a link. */
const char *system_link_target(Arena *arena, const char *path);

/* Files and folders. Only what takes an arena needs memory. Where another program can hold a file,
 * these wait a moment for it, and then give EBUSY. */

typedef enum { FILE_OTHER, FILE_ORDINARY, FILE_DIRECTORY, FILE_LINK } FileKind;

/* Changes whenever the file does. */
typedef struct {
    uint64_t identity, size, seconds, nanoseconds;
} FileStamp;

typedef struct {
    FileKind kind;
    FileStamp stamp;
} FileStatus;

typedef struct {
    const char *name;
    FileKind kind; /* of a link itself, not of its target */
} FileEntry;
typedef LIST(FileEntry) FileEntries;

typedef intptr_t FileHandle;

/* `status` is all zero after an error. */
SystemError system_status(const char *path, bool follows_links, FileStatus *status);
SystemError system_check_writable(const char *path);
/* Replaces a file at `to`, in one step. */
SystemError system_rename(const char *from, const char *to);
SystemError system_remove(const char *path);
SystemError system_make_directory(const char *path, unsigned mode);
SystemError system_remove_directory(const char *path);
/* In any order, without "." and "..". */
SystemError system_list(Arena *arena, const char *path, FileEntries *entries);

/* For reading. `waits` for a pipe to have a writer. After success, the caller closes `file`. */
SystemError system_open(const char *path, bool waits, FileHandle *file, FileStatus *status);
/* For writing; EEXIST if something is there. Where it can, the new file gets the permissions of
 * the file `like`, unless that is NULL. After success, the caller closes `file`. */
SystemError system_create(const char *path, const char *like, FileHandle *file);
/* `got` is 0 only at the end, or after an error. */
SystemError system_read(FileHandle file, void *bytes, size_t room, size_t *got);
SystemError system_seek(FileHandle file, uint64_t offset);
SystemError system_write(FileHandle file, Bytes contents);
/* Waits until what was written is on the disk. */
SystemError system_sync(FileHandle file);
SystemError system_close(FileHandle file);

/* Takes the lock called `path`, a file that is made for the purpose, and does not wait: EBUSY if
 * another process has it. It ends with this process, however that ends, and no child shares it.
 * A process must not ask for one that it holds. */
SystemError system_lock(const char *path, FileHandle *lock);
/* Also removes the file. */
void system_unlock(const char *path, FileHandle lock);

/* Characters */

typedef struct Converter Converter;

/* Takes iconv's names. It belongs to the arena. NULL if there is no such encoding. */
Converter *system_converter(Arena *arena, const char *to, const char *from);
/* Adds as much as could be converted, and returns whether that was all. Each input is a text by
 * itself. */
bool system_convert(Converter *converter, Bytes input, Buffer *out);
/* In a terminal's columns. Negative if it is not known. */
int system_character_width(uint32_t character);
/* Whether the user's settings say that the terminal shows more than ASCII. */
bool system_shows_unicode(void);

/* Other processes */

/* The text editor that every such system has. Static. */
const char *system_text_editor(void);
/* Waits for the program, and returns whether it succeeded. `command` is as a user would type it,
 * so it may hold options. The `arguments` follow it, and are never interpreted. */
bool system_run(Arena *arena, const char *command, Strings arguments);
/* Runs `program` without a shell, looking for a bare name on PATH, and waits for it. It reads
 * `input`; what it prints is added to `output`, and its complaints go nowhere. ENOENT if there is
 * no such program, EIO if it fails. */
SystemError system_filter(const char *program, Strings arguments, Bytes input, Buffer *output);

/* Work that may take long, print or crash without troubling the program. */
typedef struct Job Job;
/* Returns whether it succeeded. Nothing but that and `output` comes back from it. If `output`
 * cannot be passed on, the job fails, with the reason in its place. */
typedef bool JobWork(Arena *arena, Bytes input, Bytes *output);
typedef enum { JOB_RUNNING, JOB_SUCCEEDED, JOB_FAILED } JobState;

/* `work` knows nothing but `input`. The job is stopped when the arena goes. */
SystemError system_job_start(Arena *arena, JobWork *work, Bytes input, Job **job);
/* Where a process cannot fork, a job is a second copy of the program, so main calls this first,
 * with the one `work` that the program ever starts. In such a copy it does that, and never returns.
 */
void system_job_serve(Arena *arena, JobWork *work);
/* Does not wait. Once the job has ended, this adds its output, and must not be called again. */
JobState system_job_poll(Job *job, Buffer *output);

#endif
