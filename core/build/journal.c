/* A line for each step, in their order, and a last line that shows the journal to be whole:
 *
 *     copy PATH FOUND WANTED ATTEMPT
 *     write PATH FOUND WANTED ATTEMPT
 *     remove PATH FOUND
 *     warning CODE MESSAGE [HINT]      (or note)
 *     end
 */
#include "build/journal.h"

#include "base/path.h"
#include "build/manifest.h"

#include <inttypes.h>

enum { LARGEST_JOURNAL = 256 << 20 };

static void discard_steps(JournalSteps steps)
{
    for (size_t i = 0; i < steps.count; i++)
        if (steps.items[i].staged.target)
            file_discard(steps.items[i].staged);
}

/* Runs when the journal's arena goes, so that even running out of memory leaves no litter. */
static void discard_unwritten(void *self)
{
    const Journal *journal = self;
    if (journal->is_written)
        return;
    discard_steps(journal->copies);
    discard_steps(journal->steps);
    for (size_t i = journal->new_folders.count; i-- > 0;)
        file_remove_directory(journal->new_folders.items[i]);
}

Journal *journal_begin(Arena *arena, const char *folder)
{
    Journal *journal = NEW(arena, Journal);
    *journal = (Journal){arena, text_copy(arena, folder), .notices.arena = arena};
    arena_adopt(arena, journal, discard_unwritten);
    return journal;
}

Failure journal_make_folder(Journal *journal, const char *path)
{
    if (!file_exists(path))
        APPEND(journal->arena, &journal->new_folders, text_copy(journal->arena, path));
    return file_make_directories(journal->arena, path, 0777);
}

static Failure stage(Journal *journal, Arena *scratch, JournalSteps *steps, JournalStep step,
                     Bytes contents, bool durable)
{
    Failure failure = file_stage(scratch, path_join(scratch, journal->folder, step.path), contents,
                                 durable, &step.staged);
    if (failure)
        return failure;
    step.path = text_copy(journal->arena, step.path);
    step.wanted = fingerprint_of(contents);
    step.staged.target = text_copy(journal->arena, step.staged.target);
    APPEND(journal->arena, steps, step);
    return NULL;
}

Failure journal_stage(Journal *journal, Arena *scratch, const char *path, Fingerprint found,
                      Bytes contents)
{
    return stage(journal, scratch, &journal->steps, (JournalStep){path, found}, contents, false);
}

Failure journal_stage_copy(Journal *journal, Arena *scratch, const char *path, Bytes contents,
                           bool durable)
{
    return stage(journal, scratch, &journal->copies, (JournalStep){path}, contents, durable);
}

void journal_stage_removal(Journal *journal, const char *path, Fingerprint found)
{
    APPEND(journal->arena, &journal->steps, (JournalStep){text_copy(journal->arena, path), found});
}

static void report_again(Diagnostics *diagnostics, const Diagnostic *notice)
{
    Arena *arena = diagnostics->arena;
    report(diagnostics, notice->severity, text_copy(arena, notice->code), (Span){0}, "%s",
           notice->message)
        ->hint = text_copy(arena, notice->hint);
}

void journal_add_notice(Journal *journal, const Diagnostic *notice)
{
    report_again(&journal->notices, notice);
}

void journal_tell(const Journal *journal, Diagnostics *diagnostics)
{
    if (!journal->notices.all.count)
        return;
    Map told = {.arena = journal->arena};
    for (size_t i = 0; i < diagnostics->all.count; i++)
        map_add(&told, diagnostics->all.items[i]->message);
    for (size_t i = 0; i < journal->notices.all.count; i++)
        if (map_add(&told, journal->notices.all.items[i]->message))
            report_again(diagnostics, journal->notices.all.items[i]);
}

static void write_steps(Buffer *out, const char *verb, JournalSteps steps)
{
    for (size_t i = 0; i < steps.count; i++) {
        const JournalStep *step = &steps.items[i];
        manifest_write_word(out, step->staged.target ? verb : "remove ", step->path, " ");
        buffer_format(out, "%" PRIx64, step->found);
        if (step->staged.target)
            buffer_format(out, " %" PRIx64 " %d", step->wanted, step->staged.attempt);
        buffer_add_char(out, '\n');
    }
}

static Failure write_down(Journal *journal, const char *path)
{
    Buffer out = {.arena = journal->arena};
    write_steps(&out, "copy ", journal->copies);
    write_steps(&out, "write ", journal->steps);
    for (size_t i = 0; i < journal->notices.all.count; i++) {
        const Diagnostic *notice = journal->notices.all.items[i];
        buffer_format(&out, "%s %s", severity_name(notice->severity), notice->code);
        manifest_write_word(&out, " ", notice->message, "");
        manifest_write_word(&out, " ", notice->hint, "\n");
    }
    buffer_add(&out, "end\n");
    StagedFile staged;
    Failure failure = file_stage(journal->arena, path, buffer_bytes(&out), false, &staged);
    if (!failure)
        failure = file_commit(journal->arena, staged);
    journal->is_written |= !failure;
    return failure;
}

/* A folder with files left in it stays, and so does its .meta. */
static Failure take_removal(Arena *arena, const char *path)
{
    if (text_ends_with(path, ".meta") && file_exists(path_without_extension(arena, path)))
        return NULL;
    return file_clear_away(arena, path);
}

static Failure take_steps(Journal *journal, JournalSteps steps)
{
    Arena *arena = journal->arena;
    Failure failure = NULL;
    for (size_t i = 0; i < steps.count && !failure; i++) {
        const JournalStep *step = &steps.items[i];
        if (!step->is_done)
            failure = step->staged.target
                          ? file_try_commit(arena, step->staged)
                          : take_removal(arena, path_join(arena, journal->folder, step->path));
    }
    return failure;
}

Failure journal_carry_out(Journal *journal)
{
    Arena *arena = journal->arena;
    const char *path = path_join(arena, journal->folder, JOURNAL_NAME);
    Failure failure = journal->steps.count ? write_down(journal, path) : NULL;
    if (failure)
        return failure;
    failure = take_steps(journal, journal->copies);
    if (!failure)
        failure = take_steps(journal, journal->steps);
    if (!failure)
        failure = file_clear_away(arena, path);
    return failure_advised(
        arena, failure,
        "the build is only partly in place, so build again once that file can be changed");
}

bool journal_is_in(Arena *arena, const char *folder)
{
    FileStatus status;
    return !system_status(path_join(arena, folder, JOURNAL_NAME), false, &status);
}

/* Like a manifest, a journal must not reach beyond what a build makes. */
static bool read_step(Journal *journal, Strings words, JournalSteps *steps)
{
    Arena *arena = journal->arena;
    JournalStep step = {manifest_unescape(arena, words.items[1]),
                        strtoull(words.items[2], NULL, 16)};
    if (!manifest_may_list(step.path) && !text_equal(step.path, MANIFEST_NAME))
        return false;
    if (words.count > 3) {
        step.wanted = strtoull(words.items[3], NULL, 16);
        step.staged = file_staged_earlier(arena, path_join(arena, journal->folder, step.path),
                                          (int)strtol(words.items[4], NULL, 10));
    }
    APPEND(arena, steps, step);
    return true;
}

/* False if a build writes no such line. */
static bool read_line(Journal *journal, Strings words)
{
    Arena *arena = journal->arena;
    const char *verb = words.count ? words.items[0] : "";
    if (text_equal(verb, "copy") && words.count == 5)
        return read_step(journal, words, &journal->copies);
    if ((text_equal(verb, "write") && words.count == 5) ||
        (text_equal(verb, "remove") && words.count == 3))
        return read_step(journal, words, &journal->steps);
    bool is_note = text_equal(verb, severity_name(SEVERITY_NOTE));
    if ((!is_note && !text_equal(verb, severity_name(SEVERITY_WARNING))) || words.count < 3)
        return false;
    report(&journal->notices, is_note ? SEVERITY_NOTE : SEVERITY_WARNING, words.items[1], (Span){0},
           "%s", manifest_unescape(arena, words.items[2]))
        ->hint = words.count > 3 ? manifest_unescape(arena, words.items[3]) : NO_HINT;
    return true;
}

Failure journal_read(Journal *journal)
{
    Arena *arena = journal->arena;
    journal->is_written = true;
    Bytes text;
    Failure failure =
        file_read(arena, path_join(arena, journal->folder, JOURNAL_NAME), LARGEST_JOURNAL, &text);
    Strings lines = text_split(arena, text_replace(arena, text.data, '\r', '\n'), '\n');
    bool is_whole = lines.count && text_equal(LAST(&lines), "end");
    for (size_t i = 0; is_whole && i + 1 < lines.count; i++)
        is_whole = read_line(journal, text_split(arena, lines.items[i], ' '));
    if (!is_whole)
        *journal = (Journal){arena, journal->folder, .notices.arena = arena};
    return failure;
}
