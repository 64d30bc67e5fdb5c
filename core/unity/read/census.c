#include "unity/read/census.h"

#include "base/path.h"
#include "base/progress.h"
#include "unity/read/project_walk.h"
#include "unity/yaml.h"

#define META ".meta"
#define GUID_KEY "\nguid: "
#define RESTORE_META "restore that .meta from a backup, since a new one would have another GUID"

enum { META_HEAD = 256 };

typedef struct {
    Arena *arena;
    Census census;
} Taker;

static void add_blind_spot(Taker *taker, const char *path, bool is_folder, Failure failure)
{
    APPEND(
        taker->arena, &taker->census.blind_spots,
        (BlindSpot){text_copy(taker->arena, path), is_folder, failure_copy(taker->arena, failure)});
}

/* The GUID is on the second line, so the rest of a .meta is never read. This runs for each asset of
 * the project, and so takes no memory for a file that it opens. */
static Failure read_guid(Arena *arena, const char *meta, const char **guid)
{
    char head[META_HEAD + 2] = "\n"; /* so that the first line starts like the others */
    size_t length = 0;
    FileHandle file;
    FileStatus status;
    SystemError error = system_open(meta, false, &file, &status);
    if (!error) {
        error = system_read(file, head + 1, META_HEAD, &length);
        system_close(file);
    }
    if (error)
        return fail(arena, NO_HINT, "cannot read %s: %s", meta, system_error_text(error));
    const char *field = strstr(head, GUID_KEY), *value = field ? field + strlen(GUID_KEY) : "";
    if (strcspn(value, "\r\n") < GUID_LENGTH)
        return fail(arena, RESTORE_META, "%s %s", meta, length ? "holds no GUID" : "is empty");
    *guid = text_slice(arena, value, GUID_LENGTH);
    return NULL;
}

static void add_claim(Taker *taker, const char *guid, Claim claim)
{
    Census *census = &taker->census;
    size_t index = census->claims.count,
           first = map_claim(&census->first_claim_of_guid, guid, index);
    if (first != index) {
        claim.next = census->claims.items[first].next;
        census->claims.items[first].next = index;
    }
    APPEND(taker->arena, &census->claims, claim);
    progress_report((Progress){"Listing the project's assets", .count = index + 1});
}

static void read_meta(Taker *taker, const char *meta, bool is_asset_listed)
{
    const char *guid = NULL, *asset = text_slice(taker->arena, meta, strlen(meta) - strlen(META));
    Failure failure = read_guid(taker->arena, meta, &guid);
    if (failure)
        add_blind_spot(taker, asset, false, failure);
    else /* the disk may ignore the case of letters */
        add_claim(taker, guid, (Claim){asset, !is_asset_listed && !file_exists(asset), NONE});
}

static void read_folder(void *self, Arena *scratch, const ProjectFolder *folder)
{
    Taker *taker = self;
    if (folder->failure)
        add_blind_spot(taker, folder->path, true, folder->failure);
    FileEntries entries = folder->entries;
    Map place_of = {.arena = scratch};
    bool *has_meta = NEW_ARRAY(scratch, bool, entries.count);
    for (size_t i = 0; i < entries.count; i++) { /* by name, an asset comes before its .meta */
        const char *name = entries.items[i].name;
        if (!text_ends_with(name, META)) {
            map_claim(&place_of, name, i);
            continue;
        }
        size_t asset = map_get_bytes(&place_of, (Bytes){name, strlen(name) - strlen(META)});
        if (asset != NONE)
            has_meta[asset] = true;
        read_meta(taker, path_join(scratch, folder->path, name), asset != NONE);
    }
    for (size_t i = 0; i < entries.count; i++) {
        if (has_meta[i] || entries.items[i].kind == FILE_DIRECTORY ||
            text_ends_with(entries.items[i].name, META))
            continue;
        const char *path = path_join(scratch, folder->path, entries.items[i].name);
        add_blind_spot(taker, path, false,
                       fail(scratch, RESTORE_META, "%s" META " is missing", path));
    }
}

Census census_take(Arena *arena, const char *project)
{
    Taker taker = {arena, {.first_claim_of_guid.arena = arena}};
    project_walk(arena, project, read_folder, &taker);
    return taker.census;
}
