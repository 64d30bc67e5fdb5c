/* A project may hold thousands of large .asset files, so each is judged by its opening alone. */
#include "unity/asset_search.h"

#include "base/path.h"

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

Strings asset_search(Arena *arena, const char *project, AssetSearch wanted)
{
    Strings found = {0}, folders = {0};
    APPEND(arena, &folders, path_join(arena, project, "Assets"));
    for (size_t i = 0; i < folders.count; i++) {
        FileEntries entries = {0};
        if (file_list(arena, folders.items[i], &entries))
            continue;
        for (size_t j = 0; j < entries.count; j++) {
            FileEntry entry = entries.items[j];
            if (entry.name[0] == '.' || text_ends_with(entry.name, "~"))
                continue; /* as Unity does */
            const char *path = path_join(arena, folders.items[i], entry.name);
            if (entry.kind == FILE_DIRECTORY)
                APPEND(arena, &folders, path);
            else if (text_ends_with(entry.name, signs[wanted].extension) &&
                     opening_holds(arena, path, signs[wanted].line))
                APPEND(arena, &found, path);
        }
    }
    SORT(&found, compare_texts);
    return found;
}
