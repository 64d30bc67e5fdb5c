#include "build/originals.h"

#include "base/path.h"
#include "merge/checksum.h"
#include "plan/scene.h"
#include "unity/project.h"
#include "unity/read/asset_search.h"
#include "unity/read/menu_reader.h"
#include "unity/read/parameter_reader.h"
#include "unity/write/identity.h"

#define POINT_BACK "give an avatar that still uses the original assets with --avatar"

static const char *path_of(const Setup *setup, OriginalKind kind)
{
    const UnityFile *file = kind == ORIGINAL_FX           ? setup->fx->file
                            : kind == ORIGINAL_PARAMETERS ? setup->parameters.file
                            : setup->menu.count           ? setup->menu.items[0]->file
                                                          : NULL;
    return file ? file->source->path : NULL;
}

static OriginalAsset asset_at(Arena *arena, FileCache *cache, const char *project, const char *path)
{
    const void *guid;
    if (!path || !project ||
        file_cache_load(cache, text_format(arena, "%s.meta", path), project_load_claimed_guid,
                        &guid))
        return (OriginalAsset){0};
    return (OriginalAsset){guid, path_relative(arena, path, project)};
}

/* True if the asset that was merged with holds an earlier merge of this build. */
static bool holds_build(const Merged *merged, OriginalKind kind, const char *path,
                        OriginalAsset asset)
{
    bool has_our_layers = false;
    for (size_t i = 0; i < merged->job.own.fx->layers.count; i++)
        has_our_layers |= merged->fates[i].is_earlier && !merged->fates[i].replaced.is_whole;
    if (!path || !text_starts_with(path_name(path), MERGED_PREFIX))
        return has_our_layers && kind == ORIGINAL_FX;
    return has_our_layers ||
           (asset.guid &&
            text_equal(asset.guid, guid_for(merged->job.build_name, "file", path_name(path)).text));
}

/* Parses only the list of layers, since a project has many controllers, with large clips. */
static bool may_have_replaced(Arena *arena, const char *path, const FileSpec *file)
{
    Arena *scratch = arena_child(arena);
    UnityFile skimmed;
    Json *fields = NULL;
    const UnityObject *object =
        unity_skim(scratch, path, &skimmed) ? NULL : unity_find(&skimmed, CLASS_CONTROLLER, NULL);
    if (object)
        unity_parse_fields(scratch, &skimmed, object, &fields);
    bool may = false;
    JSON_EACH (layer, json_member(fields, "m_AnimatorLayers"))
        may |= text_starts_with(file->replaces.items[0].text, unity_text(layer, "m_Name"));
    arena_destroy(scratch);
    return may;
}

/* Versions up to 1.1.0 recorded no originals. The controller is then the one that has the most
 * replaced layers as they were imported. NULL if none has any. */
static const char *search_by_checksums(Arena *arena, GuidIndex *index, const Plan *plan)
{
    const FileSpec *file = &plan->files.items[0];
    Strings all = file->replaces.count ? asset_search(arena, plan->project, SEARCH_CONTROLLERS)
                                       : (Strings){0};
    const char *best = NULL;
    for (size_t i = 0, most = 0; i < all.count; i++) {
        const Controller *fx;
        if (text_starts_with(path_name(all.items[i]), MERGED_PREFIX) ||
            !may_have_replaced(arena, all.items[i], file) ||
            controller_read_at(arena, index, all.items[i], &fx))
            continue;
        size_t matches = 0;
        for (size_t j = 0; j < file->replaces.count; j++)
            matches +=
                checksum_state(arena, fx, file, file->replaces.items[j].text) == CHECKSUM_MATCHES;
        best = matches > most ? all.items[i] : best;
        most = GREATER(most, matches);
    }
    return best;
}

static Failure read_original(Arena *arena, GuidIndex *index, OriginalKind kind, const char *path,
                             Setup *setup)
{
    if (kind == ORIGINAL_FX)
        return controller_read_at(arena, index, path, &setup->fx);
    return kind == ORIGINAL_MENU ? menu_read(arena, index, path, &setup->menu)
                                 : parameter_list_read(arena, index, path, &setup->parameters);
}

static Failure fetch(Arena *arena, FileCache *cache, GuidIndex *index, const Plan *plan,
                     OriginalKind kind, Originals *originals)
{
    OriginalAsset *asset = &originals->assets[kind];
    const char *path = asset->guid           ? guid_index_path(index, asset->guid)
                       : kind == ORIGINAL_FX ? search_by_checksums(arena, index, plan)
                                             : NULL;
    if (asset->guid && (!path || !file_exists(path)))
        return fail(arena, "put it back with its .meta, from a backup or from the avatar's package",
                    "the avatar uses this build's copies, and the original %s is gone",
                    asset->path);
    if (!path && kind == ORIGINAL_FX)
        return fail(arena, POINT_BACK,
                    "the avatar uses this build's copy of its FX controller, and the original is "
                    "gone or not on record");
    originals->is_partial |= !path;
    *asset = asset_at(arena, cache, plan->project, path);
    return path ? read_original(arena, index, kind, path, &originals->setup) : NULL;
}

/* The result is kept in the cache until one of its files changes. */
static const Originals *fetch_all(FileCache *cache, const Merged *merged, const char *key,
                                  Originals known, const bool *is_copy)
{
    Arena *arena = cache->entry_of.arena;
    GuidIndex *index = guid_index_afresh(arena, plan_descriptor(merged->job.plan)->index);
    Originals *originals = NEW(arena, Originals);
    *originals = known;
    Watched watched = {.seen.arena = arena};
    for (OriginalKind kind = 0; kind < ORIGINAL_COUNT; kind++) {
        OriginalAsset *asset = &originals->assets[kind];
        if (asset->guid)
            *asset = (OriginalAsset){text_copy(arena, asset->guid), text_copy(arena, asset->path)};
        if (is_copy[kind] && !originals->failure)
            originals->failure = fetch(arena, cache, index, merged->job.plan, kind, originals);
        if (asset->guid) {
            asset->path = text_copy(arena, asset->path);
            watched_add(&watched, project_file(arena, merged->job.plan->project, asset->path));
        }
    }
    Strings consulted = guid_index_consulted(index);
    for (size_t i = 0; i < consulted.count; i++)
        watched_add(&watched, consulted.items[i]);
    file_cache_keep(cache, key, watched, originals);
    return originals;
}

Originals originals_find(Arena *arena, const Merged *merged, const BuildRecord *record)
{
    FileCache *cache = merged->job.plan->cache;
    const char *project = merged->job.plan->project;
    Originals originals = {merged->job.own};
    bool is_copy[ORIGINAL_COUNT], is_any = false;
    Buffer key = {.arena = arena};
    buffer_format(&key, "originals %p", (const void *)merged->job.index);
    for (OriginalKind kind = 0; kind < ORIGINAL_COUNT; kind++) {
        const char *path = path_of(&merged->job.own, kind);
        OriginalAsset named = asset_at(arena, cache, project, path);
        is_any |= is_copy[kind] = project && holds_build(merged, kind, path, named);
        originals.assets[kind] = is_copy[kind] ? record->originals[kind] : named;
        buffer_format(&key, " %d%s", is_copy[kind],
                      originals.assets[kind].guid ? originals.assets[kind].guid : "");
    }
    if (!is_any || !plan_descriptor(merged->job.plan))
        return originals;
    const Originals *kept = file_cache_find(cache, buffer_text(&key));
    return kept ? *kept : *fetch_all(cache, merged, buffer_text(&key), originals, is_copy);
}
