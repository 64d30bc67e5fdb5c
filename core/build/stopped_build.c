/* Works out from the files which steps of the journal are left, and whether they are still safe. */
#include "build/stopped_build.h"

#include "base/path.h"
#include "build/edited_files.h"
#include "build/folder_lock.h"
#include "build/leftovers.h"
#include "build/manifest.h"

bool stopped_build_is_in(Arena *arena, const char *output)
{
    return journal_is_in(arena, output);
}

static Failure look_at(Arena *arena, const char *path, Fingerprint *found)
{
    *found = NO_FINGERPRINT;
    return file_exists(path) && !file_is_directory(path) ? fingerprint_file(arena, path, found)
                                                         : NULL;
}

/* Staged contents that are gone were put in place. Damaged ones must not be, so that step is given
 * up too, and the build that follows writes the file. */
static Failure find_done(Arena *arena, JournalSteps steps)
{
    for (size_t i = 0; i < steps.count; i++) {
        JournalStep *step = &steps.items[i];
        if (!step->staged.target)
            continue;
        Fingerprint staged;
        Failure failure = look_at(arena, file_staged_path(arena, step->staged), &staged);
        if (failure)
            return failure;
        step->is_done = staged != step->wanted;
    }
    return NULL;
}

/* Adds to `unsaved` each edited file whose copy is neither staged nor in place. */
static Failure drop_lost_copies(Journal *journal, Map *unsaved)
{
    size_t count = 0;
    for (size_t i = 0; i < journal->copies.count; i++) {
        JournalStep copy = journal->copies.items[i];
        Fingerprint found = copy.wanted;
        Failure failure = copy.is_done ? look_at(journal->arena, copy.staged.target, &found) : NULL;
        if (failure)
            return failure;
        if (found == copy.wanted)
            journal->copies.items[count++] = copy;
        else
            map_add(unsaved, edited_file_behind(copy.path));
    }
    journal->copies.count = count;
    return NULL;
}

/* A .meta that has appeared is Unity's, for a file or folder that had none yet. */
static bool holds_edits(const JournalStep *step, Fingerprint now, const Map *unsaved)
{
    if (!now || now == step->wanted || text_equal(step->path, MANIFEST_NAME))
        return false;
    if (now == step->found)
        return map_get(unsaved, step->path) != NONE;
    return step->found || !text_ends_with(step->path, ".meta");
}

static Failure keep_new_edits(Journal *journal, const Map *unsaved)
{
    Arena *arena = journal->arena;
    FilesToKeep files = {0};
    for (size_t i = 0; i < journal->steps.count; i++) {
        JournalStep *step = &journal->steps.items[i];
        if (step->is_done)
            continue;
        Fingerprint now;
        Failure failure = look_at(arena, path_join(arena, journal->folder, step->path), &now);
        if (failure)
            return failure;
        if (holds_edits(step, now, unsaved))
            APPEND(arena, &files.edited, step->path);
        step->found = now;
    }
    return edited_files_stage(journal, files);
}

static Failure finish(Arena *arena, const char *folder, Diagnostics *diagnostics)
{
    Failure failure = folder_lock(arena, folder);
    if (failure || !journal_is_in(arena, folder)) /* its build may have been running until now */
        return failure;
    Journal *journal = journal_begin(arena, folder);
    Map unsaved = {.arena = arena};
    if ((failure = journal_read(journal)) || (failure = find_done(arena, journal->copies)) ||
        (failure = find_done(arena, journal->steps)) ||
        (failure = drop_lost_copies(journal, &unsaved)))
        return failure;
    leftovers_remove(journal);
    if ((failure = keep_new_edits(journal, &unsaved)) || (failure = journal_carry_out(journal)))
        return failure;
    journal_tell(journal, diagnostics);
    return NULL;
}

Failure stopped_build_finish(Arena *arena, const char *output, Diagnostics *diagnostics)
{
    if (!stopped_build_is_in(arena, output))
        return NULL;
    Arena *work = arena_child(arena);
    Failure failure = failure_copy(arena, finish(work, output, diagnostics));
    arena_destroy(work);
    return failure;
}
