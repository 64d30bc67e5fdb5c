/* A project may hold thousands of large .asset files, so each is judged by its opening alone. */
#include "unity/read/asset_search.h"

#include "base/path.h"
#include "unity/read/project_walk.h"

enum { OPENING_BYTES = 2048 };

static const struct {
    const char *extension, *line;
} signs[] = {
    [SEARCH_CONTROLLERS] = {".controller", "%YAML"},
    [SEARCH_MENUS] = {".asset", "\n  controls:"},
    [SEARCH_PARAMETERS] = {".asset", "\n  parameters:"},
};

static bool opening_holds(Arena *arena, const char *path, const char *text)
{
    Arena *scratch = arena_child(arena);
    char opening[OPENING_BYTES + 1] = {0};
    LargeFile file;
    bool is_read = !file_open(scratch, path, &file) &&
                   file_read_at(file, 0, opening, (size_t)LESSER(file.size, OPENING_BYTES));
    arena_destroy(scratch);
    return is_read && strstr(opening, text);
}

typedef struct {
    Arena *arena;
    const char *assets;
    AssetSearch wanted;
    Strings found;
} Searcher;

static void search_folder(void *self, Arena *scratch, const ProjectFolder *folder)
{
    Searcher *searcher = self;
    if (!path_is_within(folder->path, searcher->assets))
        return;
    for (size_t i = 0; i < folder->entries.count; i++) {
        const char *name = folder->entries.items[i].name;
        if (text_ends_with(name, signs[searcher->wanted].extension) &&
            opening_holds(scratch, path_join(scratch, folder->path, name),
                          signs[searcher->wanted].line))
            APPEND(searcher->arena, &searcher->found,
                   path_join(searcher->arena, folder->path, name));
    }
}

Strings asset_search(Arena *arena, const char *project, AssetSearch wanted)
{
    Searcher searcher = {arena, path_join(arena, project, "Assets"), wanted};
    project_walk(arena, project, search_folder, &searcher);
    SORT(&searcher.found, compare_texts);
    return searcher.found;
}
