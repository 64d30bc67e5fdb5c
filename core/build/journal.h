/* All that a build is about to change in its folder. It is written down before the first change and
 * removed after the last, so that the next build can finish one that stopped in between. */
#ifndef YOTS_BUILD_JOURNAL_H
#define YOTS_BUILD_JOURNAL_H

#include "base/diagnostics.h"
#include "build/fingerprint.h"

/* It starts with a dot, so Unity ignores it. */
#define JOURNAL_NAME ".yots-journal"

typedef struct {
    const char *path;   /* below the folder */
    Fingerprint found;  /* what the build saw there; NO_FINGERPRINT for no file */
    Fingerprint wanted; /* of the staged contents */
    StagedFile staged;  /* without a target if the step removes the file */
    bool is_done;       /* not written down, since the files show it */
} JournalStep;
typedef LIST(JournalStep) JournalSteps;

/* All of it belongs to `arena`. When that goes, the staged files are discarded, unless the journal
 * was written down. */
typedef struct {
    Arena *arena;
    const char *folder;
    JournalSteps copies; /* of edited files; they come before all else */
    JournalSteps steps;
    Diagnostics notices; /* what the user must be told, whichever build finishes this one */
    Strings new_folders;
    bool is_written;
} Journal;

Journal *journal_begin(Arena *arena, const char *folder);
/* Makes a folder, by its whole path, and those above it. */
Failure journal_make_folder(Journal *journal, const char *path);
/* Each adds a step. A failure belongs to `scratch`. */
Failure journal_stage(Journal *journal, Arena *scratch, const char *path, Fingerprint found,
                      Bytes contents);
Failure journal_stage_copy(Journal *journal, Arena *scratch, const char *path, Bytes contents,
                           bool durable);
void journal_stage_removal(Journal *journal, const char *path, Fingerprint found);
/* Copies the notice. */
void journal_add_notice(Journal *journal, const Diagnostic *notice);
/* Reports each notice that `diagnostics` lacks. */
void journal_tell(const Journal *journal, Diagnostics *diagnostics);

/* Writes the journal down, takes each step that is not done, and removes the journal. */
Failure journal_carry_out(Journal *journal);

bool journal_is_in(Arena *arena, const char *folder);
/* Fills a journal that was just begun from its folder's. A damaged one is read as empty. */
Failure journal_read(Journal *journal);

#endif
