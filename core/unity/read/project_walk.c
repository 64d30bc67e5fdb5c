#include "unity/read/project_walk.h"

#include "base/map.h"
#include "base/path.h"

enum { DEEPEST_FOLDER = 64 };

typedef struct {
    Arena *arena;
    FolderVisitor *visit;
    void *self;
    Map visited; /* stamps, which are the same under every name of a folder */
    Strings links;
} Walk;

/* False if it was visited before. */
static bool mark_visited(Walk *walk, const char *folder)
{
    FileStamp *stamp = NEW(walk->arena, FileStamp);
    *stamp = file_stamp(folder);
    size_t count = walk->visited.count;
    return !stamp->identity || map_claim_bytes(&walk->visited, BYTES_OF(*stamp), count) == count;
}

bool unity_ignores(const char *name)
{
    return name[0] == '.' || text_ends_with(name, "~");
}

/* A broken link without an extension most likely led to a folder, on a drive that is gone. */
static bool is_link_to_folder(const char *path)
{
    return file_is_directory(path) || (!*path_extension(path) && !file_stamp(path).identity);
}

static void walk_folder(Walk *walk, const char *path, size_t depth)
{
    if (depth == DEEPEST_FOLDER || !mark_visited(walk, path))
        return;
    Arena *scratch = arena_child(walk->arena);
    FileEntries all = {0};
    ProjectFolder folder = {path, .failure = file_list(scratch, path, &all)};
    for (size_t i = 0; i < all.count; i++)
        if (!unity_ignores(all.items[i].name))
            APPEND(scratch, &folder.entries, all.items[i]);
    walk->visit(walk->self, scratch, &folder);
    for (size_t i = 0; i < folder.entries.count; i++) {
        FileEntry entry = folder.entries.items[i];
        if (entry.kind == FILE_DIRECTORY)
            walk_folder(walk, path_join(scratch, path, entry.name), depth + 1);
        else if (entry.kind == FILE_LINK && is_link_to_folder(path_join(scratch, path, entry.name)))
            APPEND(walk->arena, &walk->links, path_join(walk->arena, path, entry.name));
    }
    arena_destroy(scratch);
}

/* A link that leads upwards must not make the whole disk part of the project. */
static void exclude_with_parents(Walk *walk, const char *folder)
{
    const char *path = path_absolute(walk->arena, folder);
    for (; !path_is_root(path); path = path_directory(walk->arena, path))
        mark_visited(walk, path);
    mark_visited(walk, path);
}

void project_walk(Arena *arena, const char *project, FolderVisitor *visit, void *self)
{
    Arena *work = arena_child(arena);
    Walk walk = {work, visit, self, {.arena = work}};
    exclude_with_parents(&walk, project);
    walk_folder(&walk, path_join(work, project, "Assets"), 0);
    const char *packages = path_join(work, project, "Packages");
    if (file_exists(packages))
        walk_folder(&walk, packages, 0);
    for (size_t i = 0; i < walk.links.count; i++)
        walk_folder(&walk, walk.links.items[i], 0);
    arena_destroy(work);
}
