/* Each build that keeps something gets the next numbered folder, so nothing kept is overwritten. */
#include "export/unity/keeping.h"

#include "base/path.h"
#include "export/unity/assets.h"

/* Unity ignores a name that ends in a tilde. */
#define KEPT_FOLDER "YOTS_Kept~"

enum { LARGEST_FILE = 1 << 30, MOST_NAMED = 5 };

static const char *next_folder(Arena *arena, const char *folder)
{
    const char *shelf = path_join(arena, folder, KEPT_FOLDER);
    FileEntries entries = {0};
    file_list(arena, shelf, &entries);
    unsigned long highest = 0;
    for (size_t i = 0; i < entries.count; i++) {
        unsigned long number = strtoul(entries.items[i].name, NULL, 10);
        highest = GREATER(highest, number);
    }
    return text_format(arena, "%s/%lu", shelf, highest + 1);
}

static Failure copy_file(Arena *arena, const char *from, const char *to, bool durable)
{
    Bytes contents;
    StagedFile staged;
    Failure failure = file_read(arena, from, LARGEST_FILE, &contents);
    if (!failure)
        failure = file_make_directories(arena, path_directory(arena, to), 0777);
    if (!failure)
        failure = file_stage(arena, to, contents, durable, &staged);
    return failure ? failure : file_commit(arena, staged);
}

static bool is_merged_copy(const char *path)
{
    return text_starts_with(path, MERGED_PREFIX) && !text_ends_with(path, ".meta");
}

/* A merged copy's .meta goes with it, since merging into it again needs that. */
static Failure copy_files(Arena *arena, const char *folder, const char *kept, Strings paths,
                          bool durable)
{
    for (size_t i = 0; i < paths.count; i++) {
        Arena *scratch = arena_child(arena);
        const char *from = path_join(scratch, folder, paths.items[i]),
                   *to = path_join(scratch, kept, paths.items[i]),
                   *meta = text_format(scratch, "%s.meta", from);
        Failure failure = copy_file(scratch, from, to, durable);
        if (!failure && is_merged_copy(paths.items[i]) && file_exists(meta))
            failure = copy_file(scratch, meta, text_format(scratch, "%s.meta", to), durable);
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
    return "make the change in the config instead; if Unity only saved it anew, delete what was "
           "kept";
}

Failure keeping_copy_aside(Arena *arena, const char *folder, FilesToKeep files,
                           Diagnostics *diagnostics)
{
    if (!files.edited.count && !files.doubtful.count)
        return NULL;
    const char *kept = next_folder(arena, folder);
    Failure failure = copy_files(arena, folder, kept, files.edited, true);
    if (failure || (failure = copy_files(arena, folder, kept, files.doubtful, false)))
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
