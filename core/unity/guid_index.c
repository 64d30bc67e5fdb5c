#include "unity/guid_index.h"

#include "base/path.h"
#include "base/progress.h"

#include <inttypes.h>

enum { GUID_LENGTH = 32, META_HEAD = 256, DEEPEST_FOLDER = 64 };

typedef struct {
    const char *path;
    const Source *supplied; /* NULL for a file on the disk */
} Located;

typedef struct {
    UnityFile file;
    Failure failure;
} Parsed;

struct GuidIndex {
    Arena *arena;
    const char *unlisted_project; /* NULL once it has been listed */
    Map located_of_guid, parsed_of_path;
    LIST(Located) located;
    LIST(Parsed *) parsed;
    GuidIndex *under; /* of an overlay; else NULL */
};

GuidIndex *guid_index_create(Arena *arena, const char *project)
{
    GuidIndex *index = NEW(arena, GuidIndex);
    *index = (GuidIndex){arena, project, {.arena = arena}, {.arena = arena}};
    return index;
}

GuidIndex *guid_index_overlay(Arena *arena, GuidIndex *under)
{
    GuidIndex *index = guid_index_create(arena, NULL);
    index->under = under;
    return index;
}

static Located *locate(GuidIndex *index, const char *guid)
{
    size_t found = map_claim(&index->located_of_guid, guid, index->located.count);
    if (found == index->located.count)
        APPEND(index->arena, &index->located, (Located){0});
    return &index->located.items[found];
}

/* The GUID is on the second line, so the rest of a .meta is never read. This runs for each asset of
 * the project, and so takes no memory for a file that it opens. */
static void add_meta(GuidIndex *index, Bytes meta)
{
    char head[META_HEAD + 1];
    size_t length = 0;
    FileHandle file;
    FileStatus status;
    if (system_open(meta.data, false, &file, &status))
        return;
    if (status.kind == FILE_ORDINARY)
        system_read(file, head, META_HEAD, &length);
    system_close(file);
    head[length] = '\0';
    const char *line = strstr(head, "guid: ");
    if (!line || strlen(line += strlen("guid: ")) < GUID_LENGTH)
        return;
    Located *located = locate(index, text_slice(index->arena, line, GUID_LENGTH));
    const char *path = text_slice(index->arena, meta.data, meta.length - strlen(".meta"));
    /* Of two with one GUID, the same wins in whichever order the disk lists them. */
    if (!located->path || (!located->supplied && strcmp(path, located->path) < 0))
        located->path = path;
    progress_report((Progress){"Listing the project's assets", .count = index->located.count});
}

static void list_folder(GuidIndex *index, const char *folder, size_t depth)
{
    Buffer path = {.arena = arena_child(index->arena)};
    FileEntries entries = {0};
    if (depth < DEEPEST_FOLDER)
        system_list(path.arena, folder, &entries);
    buffer_format(&path, "%s/", folder);
    size_t folder_length = path.length;
    for (size_t i = 0; i < entries.count; i++) {
        const char *name = entries.items[i].name;
        if (name[0] == '.' || text_ends_with(name, "~"))
            continue; /* as Unity does */
        path.length = folder_length;
        buffer_add(&path, name);
        if (entries.items[i].kind == FILE_DIRECTORY)
            list_folder(index, buffer_text(&path), depth + 1);
        else if (text_ends_with(name, ".meta"))
            add_meta(index, buffer_bytes(&path));
    }
    arena_destroy(path.arena);
}

static const Located *find(GuidIndex *index, const char *guid)
{
    const char *project = index->unlisted_project;
    if (project && map_get(&index->located_of_guid, guid) == NONE) {
        index->unlisted_project = NULL;
        list_folder(index, path_join(index->arena, project, "Assets"), 0);
        list_folder(index, path_join(index->arena, project, "Packages"), 0);
    }
    size_t found = map_get(&index->located_of_guid, guid);
    if (found == NONE && index->under)
        return find(index->under, guid);
    return found == NONE ? NULL : &index->located.items[found];
}

const char *guid_index_path(GuidIndex *index, const char *guid)
{
    const Located *located = find(index, guid);
    return located ? located->path : NULL;
}

const char *guid_index_asset(GuidIndex *index, const char *reference, int64_t id)
{
    const char *field = reference ? strstr(reference, "guid: ") : NULL;
    if (!field || strtoll(reference + strlen("{fileID: "), NULL, 10) != id)
        return NULL;
    char guid[GUID_LENGTH + 1] = "";
    memcpy(guid, field + strlen("guid: "), GUID_LENGTH);
    const char *path = guid_index_path(index, guid);
    return path && file_exists(path) ? path : NULL;
}

void guid_index_supply(GuidIndex *index, const char *guid, const Source *source)
{
    const char *key = text_format(index->arena, "%s %zu", source->path, index->parsed.count);
    *locate(index, text_copy(index->arena, guid)) = (Located){key, source};
}

static Failure parse_once(GuidIndex *index, Located located, const UnityFile **file)
{
    if (index->under && !located.supplied)
        return parse_once(index->under, located, file);
    size_t found = map_get(&index->parsed_of_path, located.path);
    if (found == NONE) {
        progress_report((Progress){"Reading", path_name(located.path)});
        Parsed *parsed = NEW(index->arena, Parsed);
        parsed->failure = located.supplied
                              ? unity_parse(index->arena, located.supplied, &parsed->file)
                              : unity_read(index->arena, located.path, &parsed->file);
        found = map_claim(&index->parsed_of_path, text_copy(index->arena, located.path),
                          index->parsed.count);
        APPEND(index->arena, &index->parsed, parsed);
    }
    *file = &index->parsed.items[found]->file;
    return index->parsed.items[found]->failure;
}

Failure guid_index_read(GuidIndex *index, const char *path, const UnityFile **file)
{
    return parse_once(index, (Located){path, NULL}, file);
}

Referent guid_index_follow(GuidIndex *index, const UnityFile *from, const Json *reference)
{
    Referent referent = {.file = from};
    int64_t id = unity_file_id(reference);
    const char *guid = unity_text(reference, "guid");
    if (id && *guid) {
        const Located *located = find(index, guid);
        referent.failure =
            located ? parse_once(index, *located, &referent.file)
                    : fail(index->arena, NO_HINT, "no asset in the project has the GUID %s", guid);
    }
    if (id && !referent.failure && !(referent.object = unity_object(referent.file, id)))
        referent.failure = fail(index->arena, NO_HINT, "%s has no object %" PRId64,
                                referent.file->source->path, id);
    return referent;
}
