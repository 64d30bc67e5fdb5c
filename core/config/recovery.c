/* The file is one line, with the format's version and a checksum of the text that was edited, and
 * then the edited text in UTF-8. A config's backups are NAME-SUM.recovery, NAME-SUM.2.recovery and
 * so on, where SUM is a checksum of its whole path. */
#include "config/recovery.h"

#include "base/path.h"
#include "base/utf8.h"

#include <errno.h>
#include <zlib.h>

#define SIGNATURE "yots-tui recovery 1 "
#define ENDING ".recovery"

enum { NAME_BYTES_KEPT = 100, MOST_BACKUPS = 10000 };

struct Backup {
    Arena *arena;
    const char *path, *lock_path;
    FileHandle lock;
    SystemError lock_error;
};

static unsigned long checksum(Bytes bytes)
{
    return crc32(0, (const Bytef *)bytes.data, (uInt)bytes.length);
}

const char *recovery_path(Arena *arena, const Document *document)
{
    const char *state = system_state_directory(arena);
    if (!state)
        return NULL;
    const char *file = path_absolute(arena, document_path(document)), *name = path_name(file);
    return text_format(arena, "%s/yots-tui/%.*s-%08lx" ENDING, state,
                       (int)utf8_start(name, LESSER(strlen(name), NAME_BYTES_KEPT)), name,
                       checksum(text_bytes(file)));
}

static const char *first_line(Arena *arena, const Document *document)
{
    return text_format(arena, SIGNATURE "%08lx\n", checksum(document_saved_text(document)));
}

static void unlock(void *self)
{
    const Backup *backup = self;
    system_unlock(backup->lock_path, backup->lock);
}

static Backup *try_to_hold(Arena *parent, const char *path)
{
    Arena *arena = arena_child(parent);
    Backup *backup = NEW(arena, Backup);
    *backup = (Backup){arena, text_copy(arena, path), text_format(arena, "%s.lock", path)};
    backup->lock_error = system_lock(backup->lock_path, &backup->lock);
    if (!backup->lock_error)
        arena_adopt(arena, backup, unlock);
    return backup;
}

void recovery_release(Backup *backup)
{
    arena_destroy(backup->arena);
}

void recovery_discard(Backup *backup)
{
    file_remove(backup->path);
    recovery_release(backup);
}

static Backup *claim_free_name(Arena *arena, Arena *scratch, const char *first)
{
    const char *stem = path_without_extension(scratch, first);
    for (int number = 1; number <= MOST_BACKUPS; number++) {
        const char *path = number == 1 ? first : text_format(scratch, "%s.%d" ENDING, stem, number);
        Backup *backup = try_to_hold(arena, path);
        SystemError error = backup->lock_error;
        if (!error && !file_exists(path))
            return backup;
        recovery_release(backup);
        if (error && error != EBUSY)
            break;
    }
    return NULL;
}

Backup *recovery_claim(Arena *arena, const Document *document)
{
    Arena *scratch = arena_child(arena);
    const char *first = recovery_path(scratch, document);
    Backup *backup = first && !file_make_directories(scratch, path_directory(scratch, first), 0700)
                         ? claim_free_name(arena, scratch, first)
                         : NULL;
    arena_destroy(scratch);
    return backup;
}

Failure recovery_store(Arena *arena, const Document *document, const Backup *backup)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, first_line(arena, document));
    buffer_add_bytes(&out, document_text(document).data, document_text(document).length);
    StagedFile staged;
    Failure failure = file_make_directories(arena, path_directory(arena, backup->path), 0700);
    if (!failure)
        failure = file_stage(arena, backup->path, buffer_bytes(&out), false, &staged);
    return failure ? failure : file_commit(arena, staged);
}

static bool load(const Document *document, Backup *backup, Recovered *recovered)
{
    const char *expected = first_line(backup->arena, document);
    size_t skipped = strlen(expected);
    Bytes stored;
    if (file_read(backup->arena, backup->path, 2 * (size_t)LARGEST_CONFIG, &stored) ||
        stored.length < skipped || !text_starts_with(stored.data, SIGNATURE))
        return false;
    *recovered = (Recovered){backup,
                             backup->path,
                             {stored.data + skipped, stored.length - skipped},
                             !text_starts_with(stored.data, expected),
                             file_stamp(backup->path)};
    return true;
}

static int compare_ages(const void *a, const void *b)
{
    FileStamp first = ((const Recovered *)a)->stamp, second = ((const Recovered *)b)->stamp;
    if (first.seconds != second.seconds)
        return first.seconds < second.seconds ? 1 : -1;
    return (first.nanoseconds < second.nanoseconds) - (first.nanoseconds > second.nanoseconds);
}

RecoveredList recovery_find(Arena *arena, const Document *document)
{
    RecoveredList found = {0};
    FileEntries entries;
    const char *first = recovery_path(arena, document);
    if (!first || file_list(arena, path_directory(arena, first), &entries))
        return found;
    const char *folder = path_directory(arena, first),
               *start = text_format(arena, "%s.", path_without_extension(arena, path_name(first)));
    for (size_t i = 0; i < entries.count; i++) {
        const char *name = entries.items[i].name;
        if (!text_starts_with(name, start) || !text_ends_with(name, ENDING))
            continue;
        Backup *backup = try_to_hold(arena, path_join(arena, folder, name));
        Recovered recovered;
        if (backup->lock_error == EBUSY || !load(document, backup, &recovered))
            recovery_release(backup);
        else if (bytes_equal(recovered.text, document_saved_text(document)))
            recovery_discard(backup);
        else
            APPEND(arena, &found, recovered);
    }
    if (found.count)
        qsort(found.items, found.count, sizeof *found.items, compare_ages);
    return found;
}
