/* Goes by names, and looks only where a build writes: other programs have temporary files too. */
#include "build/leftovers.h"

#include "base/path.h"
#include "build/edited_files.h"
#include "build/manifest.h"
#include "unity/write/identity.h"

/* Below the kept folder lie a numbered one, and in that the clips' and the menus'. */
static const struct {
    const char *name;
    size_t levels;
} subfolders[] = {{CLIP_FOLDER, 0}, {MENU_FOLDER, 0}, {KEPT_FOLDER, 2}};

typedef struct {
    Arena *arena;
    Map spared;  /* absolute paths of temporary files */
    Map awaited; /* absolute paths of the files that those will replace */
} Sweeper;

static void spare(Sweeper *sweeper, const char *folder, JournalSteps steps)
{
    Arena *arena = sweeper->arena;
    for (size_t i = 0; i < steps.count; i++) {
        const JournalStep *step = &steps.items[i];
        if (!step->staged.target || step->is_done)
            continue;
        map_add(&sweeper->spared, path_absolute(arena, file_staged_path(arena, step->staged)));
        map_add(&sweeper->awaited, path_absolute(arena, path_join(arena, folder, step->path)));
    }
}

static bool is_ours_at_top(const char *name)
{
    return manifest_may_list(name) || text_equal(name, MANIFEST_NAME) ||
           text_equal(name, JOURNAL_NAME);
}

static bool is_ours_below(const char *name)
{
    return manifest_may_list(name) || text_ends_with(name, ".anim") ||
           text_ends_with(name, ".asset") || text_ends_with(name, ".meta");
}

/* What is staged for a link lies beside the file that it leads to. */
static void sweep_entry(const Sweeper *sweeper, const char *folder, FileEntry entry,
                        bool (*is_ours)(const char *name))
{
    Arena *arena = sweeper->arena;
    const char *target = entry.kind == FILE_LINK ? entry.name : file_staged_for(arena, entry.name);
    if (!target || !is_ours(target))
        return;
    const char *path = path_join(arena, folder, entry.name), *key = path_absolute(arena, path);
    if (entry.kind == FILE_LINK && map_get(&sweeper->awaited, key) == NONE)
        file_discard_all(arena, path);
    else if (entry.kind == FILE_ORDINARY && map_get(&sweeper->spared, key) == NONE)
        file_remove(path);
}

static void sweep_subfolder(const Sweeper *sweeper, const char *folder, size_t levels)
{
    Arena *arena = sweeper->arena;
    FileEntries entries = {0};
    if (system_list(arena, folder, &entries))
        return;
    for (size_t i = 0; i < entries.count; i++) {
        if (levels && entries.items[i].kind == FILE_DIRECTORY)
            sweep_subfolder(sweeper, path_join(arena, folder, entries.items[i].name), levels - 1);
        else
            sweep_entry(sweeper, folder, entries.items[i], is_ours_below);
    }
    /* Only an empty folder goes, and never a link to one. */
    if (!file_exists(text_format(arena, "%s.meta", folder)) && !system_link_target(arena, folder))
        file_remove_directory(folder);
}

void leftovers_remove(const Journal *journal)
{
    Arena *arena = arena_child(journal->arena);
    Sweeper sweeper = {arena, {.arena = arena}, {.arena = arena}};
    spare(&sweeper, journal->folder, journal->copies);
    spare(&sweeper, journal->folder, journal->steps);
    FileEntries entries = {0};
    system_list(arena, journal->folder, &entries);
    for (size_t i = 0; i < entries.count; i++)
        sweep_entry(&sweeper, journal->folder, entries.items[i], is_ours_at_top);
    for (size_t i = 0; i < COUNT_OF(subfolders); i++)
        sweep_subfolder(&sweeper, path_join(arena, journal->folder, subfolders[i].name),
                        subfolders[i].levels);
    arena_destroy(arena);
}
