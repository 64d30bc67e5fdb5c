#include "unity/read/guid_index.h"

#include "base/path.h"
#include "base/progress.h"
#include "unity/project.h"
#include "unity/read/census.h"
#include "unity/read/damage.h"
#include "unity/read/twins.h"

#include <inttypes.h>

#define ABSENT_HINT                                                                                \
    "import the package that has it, or put it back with its .meta if it was deleted"

typedef struct {
    const UnityFile *file;
    Failure failure;
} Parsed;

/* The answer for one GUID. */
typedef struct {
    Claim claim;
    const Source *supplied; /* in place of the claim; else NULL */
    Parsed parsed;          /* of that, once it is asked for */
} Located;

/* The files in which an object of each class may lie. */
static const struct {
    int class_id;
    const char *extension;
} file_kinds[] = {{CLASS_CLIP, ".anim"},
                  {CLASS_CONTROLLER, ".controller"},
                  {CLASS_SCRIPT, ".asset"},
                  {CLASS_MATERIAL, ".mat"},
                  {CLASS_BLEND_TREE, ".asset"},
                  {CLASS_MESH, ".asset"},
                  {CLASS_MESH, ".fbx"},
                  {CLASS_MASK, ".mask"},
                  {CLASS_PREFAB_INSTANCE, ".prefab"},
                  {CLASS_PREFAB_INSTANCE, ".fbx"}};

typedef struct {
    bool is_known;
    const BlindSpot *spot;
} Suspect;

struct GuidIndex {
    Arena *arena;
    const char *project, *home;
    GuidIndex *under; /* of an overlay; else NULL */
    bool is_listed;
    Census census;
    Map located_of_guid, parsed_of_path;
    LIST(Located *) located;
    LIST(Parsed) parsed;
    Suspect suspects[COUNT_OF(file_kinds) + 1]; /* the last is for every other class */
    Twins twins;
    Strings consulted;
};

GuidIndex *guid_index_create(Arena *arena, const char *project, const char *home)
{
    GuidIndex *index = NEW(arena, GuidIndex);
    *index = (GuidIndex){arena, project, home, .located_of_guid.arena = arena,
                         .parsed_of_path.arena = arena};
    return index;
}

GuidIndex *guid_index_overlay(Arena *arena, GuidIndex *under)
{
    GuidIndex *index = guid_index_create(arena, under->project, under->home);
    index->under = under;
    return index;
}

static const Census *census_of(GuidIndex *index)
{
    if (index->project && !index->is_listed)
        index->census = census_take(index->arena, index->project);
    index->is_listed = true;
    return &index->census;
}

static Located *add_answer(GuidIndex *index, const char *guid)
{
    size_t found =
        map_claim(&index->located_of_guid, text_copy(index->arena, guid), index->located.count);
    if (found == index->located.count)
        APPEND(index->arena, &index->located, NEW(index->arena, Located));
    return index->located.items[found];
}

void guid_index_supply(GuidIndex *index, const char *guid, const Source *source)
{
    *add_answer(index, guid) = (Located){{source->path}, source};
}

/* Moves `asked` to the index that has the answer. NULL if no .meta has the GUID. */
static Located *find(GuidIndex **asked, const char *guid)
{
    GuidIndex *index = *asked;
    size_t found = map_get(&index->located_of_guid, guid);
    if (found != NONE)
        return index->located.items[found];
    if (index->under) {
        *asked = index->under;
        return find(asked, guid);
    }
    size_t first = map_get(&census_of(index)->first_claim_of_guid, guid);
    if (first == NONE)
        return NULL;
    Located *located = add_answer(index, guid);
    located->claim = twins_choose(index->arena, &index->census, first, index->home, &index->twins);
    for (size_t i = first; i != NONE; i = index->census.claims.items[i].next)
        APPEND(index->arena, &index->consulted, index->census.claims.items[i].path);
    return located;
}

static bool may_hide(Arena *arena, const BlindSpot *spot, int64_t class_id)
{
    const char *extension = text_lower(arena, path_extension(spot->path));
    for (size_t i = 0; i < COUNT_OF(file_kinds); i++)
        if (class_id == file_kinds[i].class_id && text_equal(extension, file_kinds[i].extension))
            return true;
    return spot->is_folder;
}

/* The nearest blind spot that may hide an asset with this ID, or NULL. A project without its .meta
 * files has thousands of both, so each class is searched for once. */
static const BlindSpot *suspect_for(GuidIndex *index, int64_t id)
{
    size_t kind = 0;
    while (kind < COUNT_OF(file_kinds) && file_kinds[kind].class_id != id / IDS_PER_CLASS)
        kind++;
    Suspect *suspect = &index->suspects[kind];
    if (suspect->is_known)
        return suspect->spot;
    suspect->is_known = true;
    Arena *scratch = arena_child(index->arena);
    for (size_t i = 0; i < index->census.blind_spots.count; i++) {
        const BlindSpot *spot = &index->census.blind_spots.items[i];
        if (may_hide(scratch, spot, id / IDS_PER_CLASS) &&
            (!suspect->spot ||
             twins_is_nearer(scratch, spot->path, suspect->spot->path, index->home)))
            suspect->spot = spot;
    }
    arena_destroy(scratch);
    return suspect->spot;
}

static Whereabouts explain_absence(GuidIndex *index, const char *guid, int64_t id)
{
    Arena *arena = index->arena;
    if (!index->project)
        return (Whereabouts){NULL,
                             fail(arena, "give the project's folder with --project",
                                  "the file is not in a Unity project"),
                             true};
    size_t conflict = map_get(&index->census.conflict_of_guid, guid);
    const BlindSpot *suspect =
        conflict == NONE ? suspect_for(index, id) : &index->census.conflicts.items[conflict];
    /* A package that is imported changes the project's top folders. */
    APPEND(arena, &index->consulted, path_join(arena, index->project, "Assets"));
    APPEND(arena, &index->consulted, path_join(arena, index->project, "Packages"));
    if (!suspect)
        return (Whereabouts){
            NULL, fail(arena, ABSENT_HINT, "no asset in the project has the GUID %s", guid), true};
    APPEND(arena, &index->consulted,
           suspect->is_folder ? suspect->path : text_format(arena, "%s.meta", suspect->path));
    if (conflict != NONE)
        return (Whereabouts){NULL, suspect->failure};
    const char *hint = text_format(arena, "if it is %s%s, %s; if not, " ABSENT_HINT,
                                   suspect->is_folder ? "in " : "", path_name(suspect->path),
                                   suspect->failure->hint);
    return (Whereabouts){NULL,
                         fail(arena, hint, "its GUID is not found, perhaps for this reason: %s",
                              suspect->failure->message),
                         .is_doubtful = true};
}

Whereabouts guid_index_locate(GuidIndex *index, const char *guid, int64_t id)
{
    const Located *located = find(&index, guid);
    if (!located)
        return explain_absence(index, guid, id);
    const char *path = located->claim.path;
    return (Whereabouts){path, located->claim.is_orphan
                                   ? fail(index->arena, "put the file back",
                                          "%s is missing, though its .meta is there", path)
                                   : NULL};
}

const char *guid_index_path(GuidIndex *index, const char *guid)
{
    const Located *located = find(&index, guid);
    return located ? located->claim.path : NULL;
}

const char *guid_index_asset(GuidIndex *index, const char *reference, int64_t id)
{
    const char *field = reference ? strstr(reference, "guid: ") : NULL;
    if (!field || strtoll(reference + strlen("{fileID: "), NULL, 10) != id)
        return NULL;
    char guid[GUID_LENGTH + 1] = "";
    memcpy(guid, field + strlen("guid: "), GUID_LENGTH);
    const Located *located = find(&index, guid);
    return located && !located->claim.is_orphan ? located->claim.path : NULL;
}

static Parsed parse(Arena *arena, const char *path, const Source *supplied)
{
    progress_report((Progress){"Reading", path_name(path)});
    UnityFile *file = NEW(arena, UnityFile);
    Failure failure = supplied ? unity_parse(arena, supplied, file) : unity_read(arena, path, file);
    return (Parsed){failure ? NULL : file, failure};
}

Failure guid_index_read(GuidIndex *index, const char *path, const UnityFile **file)
{
    if (index->under)
        return guid_index_read(index->under, path, file);
    size_t found = map_get(&index->parsed_of_path, path);
    if (found == NONE) {
        found =
            map_claim(&index->parsed_of_path, text_copy(index->arena, path), index->parsed.count);
        APPEND(index->arena, &index->parsed, parse(index->arena, path, NULL));
    }
    *file = index->parsed.items[found].file;
    return index->parsed.items[found].failure;
}

static Referent open_referred_file(GuidIndex *index, const char *guid, int64_t id)
{
    Whereabouts where = guid_index_locate(index, guid, id);
    if (where.failure)
        return (Referent){.failure = where.failure,
                          .is_damaged = !where.is_absent && !where.is_doubtful,
                          .is_doubtful = where.is_doubtful};
    if (project_names_model(index->arena, where.path))
        return (Referent){
            .failure = fail(
                index->arena,
                "in Unity, select it inside the model and press Ctrl+D, and use that copy",
                "it lies in the model %s, whose clips and masks only Unity can read", where.path)};
    Located *located = find(&index, guid);
    Parsed *parsed = &located->parsed;
    if (!located->supplied)
        parsed->failure = guid_index_read(index, where.path, &parsed->file);
    else if (!parsed->file && !parsed->failure)
        *parsed = parse(index->arena, where.path, located->supplied);
    return (Referent){parsed->file, NULL, parsed->failure, parsed->failure != NULL};
}

Referent guid_index_follow(GuidIndex *index, const UnityFile *from, const Json *reference)
{
    int64_t id = unity_file_id(reference);
    const char *guid = unity_text(reference, "guid");
    Referent referent = id && *guid ? open_referred_file(index, guid, id) : (Referent){from};
    if (!id || referent.failure || (referent.object = unity_object(referent.file, id)))
        return referent;
    referent.is_damaged = true;
    referent.failure = *guid ? damage_of_other_kind(index->arena, referent.file,
                                                    text_format(index->arena, "what %s refers to",
                                                                path_name(from->source->path)))
                             : damage_of_reference(index->arena, from, id);
    return referent;
}

Strings guid_index_consulted(const GuidIndex *index)
{
    return index->consulted;
}

void guid_index_report_twins(GuidIndex *index, Diagnostics *diagnostics, Span span)
{
    twins_report(index->twins, diagnostics, span);
}

GuidIndex *guid_index_afresh(Arena *arena, const GuidIndex *index)
{
    GuidIndex *fresh = guid_index_create(arena, index->project, index->home);
    fresh->is_listed = index->is_listed;
    fresh->census = index->census;
    return fresh;
}

Strings guid_index_named(Arena *arena, GuidIndex *index, const char *name)
{
    Strings paths = {0};
    for (size_t i = 0; i < census_of(index)->claims.count; i++) {
        const Claim *claim = &index->census.claims.items[i];
        if (!claim->is_orphan && text_equal(path_name(claim->path), name))
            APPEND(arena, &paths, claim->path);
    }
    return paths;
}
