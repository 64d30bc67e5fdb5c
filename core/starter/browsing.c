#include "starter/browsing.h"

#include "base/path.h"
#include "starter/first_steps.h"
#include "unity/project.h"

enum { MOST_RECENT = 5, LARGEST_RECENT_FILE = MOST_RECENT * SYSTEM_PATH_LIMIT };

/* BROWSED_KIND_COUNT for what is of no use here. */
static BrowsedKind kind_of(Arena *arena, const char *path, bool is_in_project)
{
    static const char *const unitys_own[] = {"Library", "Logs",         "obj", "ProjectSettings",
                                             "Temp",    "UserSettings", NULL};
    const char *name = path_name(path);
    if (*name == '.' || (is_in_project && text_index(unitys_own, name) != NONE))
        return BROWSED_KIND_COUNT;
    if (file_is_directory(path))
        return project_is_at(arena, path) ? BROWSED_PROJECT : BROWSED_FOLDER;
    if (names_avatar(arena, path))
        return names_prefab_or_scene(arena, path) ? BROWSED_PREFAB : BROWSED_MODEL;
    const char *lower = text_lower(arena, name);
    return text_ends_with(lower, ".json") && !text_ends_with(lower, ".schema.json")
               ? BROWSED_CONFIG
               : BROWSED_KIND_COUNT;
}

static void add_places(Arena *arena, const char *folder, Listing *listing)
{
    if (!path_is_root(folder))
        APPEND(arena, listing, (Browsed){BROWSED_PARENT, "..", path_directory(arena, folder)});
    const char *home = system_home_directory(arena);
    if (home && !text_equal(home, folder))
        APPEND(arena, listing, (Browsed){BROWSED_PLACE, "~", home});
    for (int letter = 'C'; letter <= 'Z' && path_is_root(folder); letter++) {
        const char *drive = text_format(arena, "%c:/", letter);
        if (path_is_root(drive) && !text_equal(drive, folder) && file_is_directory(drive))
            APPEND(arena, listing, (Browsed){BROWSED_PLACE, drive, drive});
    }
}

Failure browse_folder(Arena *arena, const char *folder, Listing *listing)
{
    FileEntries entries = {0};
    Failure failure = file_list(arena, folder, &entries);
    bool is_in_project = project_is_at(arena, folder);
    Listing of_kind[BROWSED_KIND_COUNT + 1] = {0};
    for (size_t i = 0; i < entries.count; i++) {
        const char *path = path_join(arena, folder, entries.items[i].name);
        BrowsedKind kind = kind_of(arena, path, is_in_project);
        APPEND(arena, &of_kind[kind], (Browsed){kind, entries.items[i].name, path});
    }
    for (size_t kind = 0; kind < BROWSED_KIND_COUNT; kind++)
        for (size_t i = 0; i < of_kind[kind].count; i++)
            APPEND(arena, listing, of_kind[kind].items[i]);
    add_places(arena, folder, listing);
    return failure;
}

/* A path on each line. NULL if the system has no place for it. */
static const char *recent_file(Arena *arena)
{
    const char *state = system_state_directory(arena);
    return state ? path_join(arena, state, "yots-tui/recent") : NULL;
}

void browse_recent(Arena *arena, Listing *listing)
{
    const char *file = recent_file(arena);
    Bytes text;
    if (!file || file_read(arena, file, LARGEST_RECENT_FILE, &text))
        return;
    Strings paths = text_split(arena, text.data, '\n');
    for (size_t i = 0; i < paths.count; i++)
        if (file_exists(paths.items[i]))
            APPEND(arena, listing,
                   (Browsed){BROWSED_RECENT, path_name(paths.items[i]), paths.items[i]});
}

void browse_remember(Arena *arena, const char *path)
{
    const char *file = recent_file(arena);
    Listing earlier = {0};
    browse_recent(arena, &earlier);
    Strings paths = {0};
    APPEND(arena, &paths, path_absolute(arena, path));
    for (size_t i = 0; i < earlier.count && paths.count < MOST_RECENT; i++)
        if (!text_equal(earlier.items[i].path, paths.items[0]))
            APPEND(arena, &paths, earlier.items[i].path);
    if (file && !file_make_directories(arena, path_directory(arena, file), 0700))
        file_write(arena, file, text_bytes(text_join(arena, paths, "\n")));
}
