#include "unity/read/census.h"

#include "base/path.h"
#include "base/progress.h"
#include "unity/project.h"
#include "unity/read/damage.h"
#include "unity/read/project_walk.h"

#define META ".meta"

enum { LARGEST_META = 16 << 20 };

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

/* Each side names its GUID, so this blind spot is known to hide those and no others. */
static void add_conflict(Taker *taker, const char *meta, const char *asset)
{
    Census *census = &taker->census;
    Arena *scratch = arena_child(taker->arena);
    Bytes text;
    file_read(scratch, meta, LARGEST_META, &text);
    Failure conflict = damage_of_merge_conflict(scratch, source_create(scratch, meta, text));
    const char *guid;
    for (const char *rest = text.data; conflict && !project_find_guid(scratch, meta, rest, &guid);
         rest = strstr(rest, guid) + GUID_LENGTH)
        map_claim(&census->conflict_of_guid, text_copy(taker->arena, guid),
                  census->conflicts.count);
    if (conflict)
        APPEND(taker->arena, &census->conflicts,
               (BlindSpot){asset, false, failure_copy(taker->arena, conflict)});
    arena_destroy(scratch);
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
    Arena *arena = taker->arena;
    const char *guid = NULL, *asset = text_slice(arena, meta, strlen(meta) - strlen(META));
    char head[META_HEAD] = "";
    Failure failure = file_read_head(arena, meta, head, sizeof head);
    if (strstr(head, CONFLICT_MARK)) /* its first GUID is still a claim, and may be the right one */
        add_conflict(taker, meta, asset);
    if (!failure)
        failure = project_find_guid(arena, meta, head, &guid);
    if (failure)
        add_blind_spot(taker, asset, false, failure_advised(arena, failure, OPEN_UP_META));
    else /* the disk may ignore the case of letters */
        add_claim(taker, guid, (Claim){asset, !is_asset_listed && !file_exists(asset), NONE});
}

static void read_folder(void *self, Arena *scratch, const ProjectFolder *folder)
{
    Taker *taker = self;
    if (folder->failure)
        add_blind_spot(taker, folder->path, true,
                       failure_advised(scratch, folder->failure,
                                       "make the folder readable, or connect its drive"));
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
    Taker taker = {arena, {.first_claim_of_guid.arena = arena, .conflict_of_guid.arena = arena}};
    project_walk(arena, project, read_folder, &taker);
    return taker.census;
}
