/* A manifest in the folder lists what the last build made, as lines of a GUID, a space and a path.
 * Its name starts with a dot, so Unity ignores it. */
#include "export/unity/folder.h"

#include "base/path.h"

#define MANIFEST ".yots-manifest"

enum { LARGEST_MANIFEST = 256 << 20, LARGEST_META = 1 << 20, GUID_LENGTH = 32 };

typedef struct {
    const char *guid, *path;
    bool still_needed;
} Entry;

typedef struct {
    Arena *arena;
    const char *folder;
    LIST(Entry) earlier;
    Map earlier_of_path;
    Buffer manifest;
    LIST(StagedFile) staged;
    size_t committed;
    Strings new_folders;
    BuildCounts *counts;
} Installer;

/* A manifest can be edited or merged badly. It must not reach beyond what a build makes. */
static bool is_generated_path(const char *path)
{
    return text_starts_with(path, "YOTS") && !strstr(path, "..");
}

static Failure read_manifest(Installer *installer)
{
    Arena *arena = installer->arena;
    const char *path = path_join(arena, installer->folder, MANIFEST);
    if (!file_exists(path))
        return NULL;
    Arena *scratch = arena_child(arena);
    Bytes text;
    Failure failure = file_read(scratch, path, LARGEST_MANIFEST, &text);
    if (failure)
        return failure;
    Strings lines = text_split(scratch, text.data, '\n');
    map_reserve(&installer->earlier_of_path, lines.count);
    for (size_t i = 0; i < lines.count; i++) {
        char *line = text_trim(arena, lines.items[i]);
        if (strlen(line) <= GUID_LENGTH || !is_generated_path(line + GUID_LENGTH + 1))
            continue;
        line[GUID_LENGTH] = '\0';
        Entry entry = {line, line + GUID_LENGTH + 1, false};
        if (map_claim(&installer->earlier_of_path, entry.path, installer->earlier.count) ==
            installer->earlier.count)
            APPEND(arena, &installer->earlier, entry);
    }
    arena_destroy(scratch);
    return NULL;
}

static bool meta_names_guid(Arena *arena, const char *meta_path, const char *guid)
{
    Bytes meta;
    return !file_read(arena, meta_path, LARGEST_META, &meta) && strstr(meta.data, guid);
}

static Failure stage(Installer *installer, Arena *scratch, const char *path, Bytes contents)
{
    Arena *arena = installer->arena;
    if (file_holds(path, contents))
        return NULL;
    StagedFile staged;
    Failure failure = file_stage(scratch, path, contents, false, &staged);
    if (failure)
        return text_copy(arena, failure);
    staged.target = text_copy(arena, staged.target);
    APPEND(arena, &installer->staged, staged);
    return NULL;
}

static Failure make_folder(Installer *installer, const char *path)
{
    if (!file_exists(path))
        APPEND(installer->arena, &installer->new_folders, text_copy(installer->arena, path));
    return file_make_directories(installer->arena, path, 0777);
}

static Failure take_asset(void *self, Arena *scratch, const Asset *asset)
{
    Installer *installer = self;
    const char *path = path_join(scratch, installer->folder, asset->path);
    const char *meta = text_format(scratch, "%s.meta", path);
    size_t earlier = map_get(&installer->earlier_of_path, asset->path),
           staged = installer->staged.count;
    if (earlier != NONE)
        installer->earlier.items[earlier].still_needed = true;
    else if (!asset->is_folder && file_exists(path) &&
             !meta_names_guid(scratch, meta, asset->guid.text))
        return text_format(
            installer->arena,
            "%s is in the way, and no earlier build made it; move it, or build into another folder",
            path);
    buffer_format(&installer->manifest, "%s %s\n", asset->guid.text, asset->path);

    /* The .meta goes first: Unity gives a file without one a random GUID. */
    Failure failure = stage(installer, scratch, meta, asset->meta);
    if (failure || asset->is_folder)
        return failure ? failure : make_folder(installer, path);
    failure = stage(installer, scratch, path, asset->contents);
    *(installer->staged.count > staged ? &installer->counts->written
                                       : &installer->counts->unchanged) += 1;
    return failure;
}

/* A file whose .meta has another GUID is the user's by now; so is a folder with files left in it.
 */
static void remove_stale(Installer *installer)
{
    Arena *arena = installer->arena;
    for (size_t i = installer->earlier.count; i-- > 0;) {
        const Entry *entry = &installer->earlier.items[i];
        if (entry->still_needed)
            continue;
        const char *path = path_join(arena, installer->folder, entry->path);
        const char *meta = text_format(arena, "%s.meta", path);
        if (file_exists(meta) && !meta_names_guid(arena, meta, entry->guid))
            continue;
        if (text_starts_with(entry->path, MERGED_PREFIX)) {
            installer->counts->outdated_copies += file_exists(path);
            continue;
        }
        if (file_remove(path))
            installer->counts->removed++;
        else
            file_remove_directory(path);
        if (!file_exists(path))
            file_remove(meta);
    }
}

/* Runs when the installer's arena goes, so that even running out of memory leaves no litter. */
static void discard_uncommitted(void *self)
{
    const Installer *installer = self;
    for (size_t i = installer->committed; i < installer->staged.count; i++)
        file_discard(installer->staged.items[i]);
    for (size_t i = installer->new_folders.count; i-- > 0;)
        file_remove_directory(installer->new_folders.items[i]);
}

static Failure install(Installer *installer, const AssetSource *source)
{
    Arena *arena = installer->arena;
    Failure failure = read_manifest(installer);
    if (!failure)
        failure = make_folder(installer, installer->folder);
    if (!failure)
        failure = assets_make(arena, source, (AssetSink){take_asset, installer});
    if (!failure)
        failure = stage(installer, arena, path_join(arena, installer->folder, MANIFEST),
                        buffer_bytes(&installer->manifest));
    while (!failure && installer->committed < installer->staged.count)
        failure = file_commit(arena, installer->staged.items[installer->committed++]);
    if (!failure)
        remove_stale(installer);
    return failure;
}

Failure folder_build(Arena *arena, const AssetSource *source, const char *folder,
                     BuildCounts *counts)
{
    Arena *work = arena_child(arena);
    Installer *installer = NEW(work, Installer);
    *installer = (Installer){work, folder, .earlier_of_path.arena = work, .manifest.arena = work,
                             .counts = counts};
    *counts = (BuildCounts){0};
    arena_adopt(work, installer, discard_uncommitted);
    Failure failure = install(installer, source);
    failure = failure ? text_copy(arena, failure) : NULL;
    arena_destroy(work);
    return failure;
}
