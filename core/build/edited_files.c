/* Each build that keeps something gets the next numbered folder, so nothing kept is overwritten. */
#include "build/edited_files.h"

#include "base/path.h"
#include "build/assets.h"

enum { LARGEST_FILE = 1 << 30, MOST_NAMED = 5 };

static const char *next_folder(Arena *arena, const char *folder)
{
    FileEntries entries = {0};
    file_list(arena, path_join(arena, folder, KEPT_FOLDER), &entries);
    unsigned long highest = 0;
    for (size_t i = 0; i < entries.count; i++) {
        unsigned long number = strtoul(entries.items[i].name, NULL, 10);
        highest = GREATER(highest, number);
    }
    return text_format(arena, KEPT_FOLDER "/%lu", highest + 1);
}

const char *edited_file_behind(const char *copy)
{
    const char *number = strchr(copy, '/'), *rest = number ? strchr(number + 1, '/') : NULL;
    return rest ? rest + 1 : copy;
}

/* One folder at a time, so that the journal knows each that is new. */
static Failure make_folders_above(Journal *journal, Arena *scratch, const char *path)
{
    Failure failure = NULL;
    for (const char *slash = path; !failure && (slash = strchr(slash, '/')); slash++)
        failure = journal_make_folder(
            journal,
            path_join(scratch, journal->folder, text_slice(scratch, path, (size_t)(slash - path))));
    return failure;
}

static Failure copy_file(Journal *journal, Arena *scratch, const char *kept, const char *path,
                         bool durable)
{
    Bytes contents;
    const char *copy = path_join(scratch, kept, path);
    Failure failure =
        file_read(scratch, path_join(scratch, journal->folder, path), LARGEST_FILE, &contents);
    if (!failure)
        failure = make_folders_above(journal, scratch, copy);
    return failure ? failure : journal_stage_copy(journal, scratch, copy, contents, durable);
}

static bool is_merged_copy(const char *path)
{
    return text_starts_with(path, MERGED_PREFIX) && !text_ends_with(path, ".meta");
}

/* A merged copy's .meta goes with it, since merging into it again needs that. */
static Failure copy_files(Journal *journal, const char *kept, Strings paths, bool durable)
{
    for (size_t i = 0; i < paths.count; i++) {
        Arena *scratch = arena_child(journal->arena);
        const char *path = paths.items[i], *meta = text_format(scratch, "%s.meta", path);
        Failure failure = copy_file(journal, scratch, kept, path, durable);
        if (!failure && is_merged_copy(path) &&
            file_exists(path_join(scratch, journal->folder, meta)))
            failure = copy_file(journal, scratch, kept, meta, durable);
        if (failure)
            return failure;
        arena_destroy(scratch);
    }
    return NULL;
}

static const char *advice_for(Strings edited)
{
    for (size_t i = 0; i < edited.count; i++)
        if (is_merged_copy(edited.items[i]))
            return "to get your edits back, merge into the kept file once, and from then on into "
                   "the " MERGED_PREFIX " copy itself";
    if (strings_contain(edited, SCENE_COPY))
        return "make the change in the original scene; or put the kept file back, and set "
               "\"avatar\" to " SCENE_COPY;
    return "make the change in the config instead; if Unity only saved it anew, delete what was "
           "kept";
}

Failure edited_files_stage(Journal *journal, FilesToKeep files)
{
    if (!files.edited.count && !files.doubtful.count)
        return NULL;
    Arena *arena = journal->arena;
    Diagnostics *diagnostics = &journal->notices;
    const char *numbered = next_folder(arena, journal->folder),
               *kept = path_join(arena, journal->folder, numbered);
    Failure failure = copy_files(journal, numbered, files.edited, true);
    if (failure || (failure = copy_files(journal, numbered, files.doubtful, false)))
        return failure;
    if (files.edited.count)
        REPORT_WARNING(diagnostics, "edited-file", (Span){0},
                       "%s may hold edits that this build replaces, so %s kept in %s",
                       text_enumerate(arena, files.edited, MOST_NAMED),
                       files.edited.count == 1 ? "it is" : "they are", kept)
            ->hint = advice_for(files.edited);
    if (files.doubtful.count)
        REPORT_NOTE(diagnostics, "edited-file", (Span){0},
                    "the last build did not record what it wrote, so the %zu file%s that this one "
                    "changes %s kept in %s",
                    files.doubtful.count, plural(files.doubtful.count),
                    files.doubtful.count == 1 ? "is" : "are", kept)
            ->hint = "unless you had edited them, delete what was kept";
    return NULL;
}
