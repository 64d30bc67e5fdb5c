/* The name decides the GUIDs. So a build keeps it wherever it goes, unless another folder of the
 * project has it too. */
#include "build/lineage.h"

#include "base/path.h"
#include "plan/scene.h"
#include "unity/project.h"
#include "unity/read/project_walk.h"
#include "unity/write/identity.h"

enum { MOST_NAMED = 3 };

/* Every build has these. Two that lead to one name confirm it. */
static const char *const witnesses[] = {BUILT_FX, "YOTS.prefab", BUILT_MENU,
                                        "YOTS_Parameters.asset"};

typedef struct {
    const char *folder, *name;
} OtherBuild;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const char *folder;  /* absolute */
    const char *project; /* NULL unless Unity imports the folder */
    LIST(OtherBuild) others;
} Tracer;

static const char *witness_guid(Arena *arena, const char *folder, const Manifest *manifest,
                                const char *witness)
{
    const ManifestEntry *entry = manifest ? manifest_find(manifest, witness) : NULL;
    const void *guid;
    if (entry)
        return entry->guid;
    return project_load_guid(arena, text_format(arena, "%s/%s.meta", folder, witness), &guid)
               ? NULL
               : guid;
}

/* From the GUIDs in the manifest, which may be NULL, else in the .meta files. NULL if the folder
 * holds no build. */
static const char *recover_name(Arena *arena, const char *folder, const Manifest *manifest)
{
    Strings names = {0};
    for (size_t i = 0; i < COUNT_OF(witnesses); i++) {
        const char *guid = witness_guid(arena, folder, manifest, witnesses[i]);
        if (!guid)
            continue;
        const char *name = identity_name_behind(arena, witnesses[i], guid);
        if (strings_contain(names, name))
            return name;
        APPEND(arena, &names, name);
    }
    return NULL;
}

static void note_other_build(Tracer *tracer, Arena *scratch, const char *folder)
{
    FileStamp stamp = file_stamp(folder), own = file_stamp(tracer->folder);
    const char *name =
        bytes_equal(BYTES_OF(stamp), BYTES_OF(own)) ? NULL : recover_name(scratch, folder, NULL);
    if (name)
        APPEND(tracer->arena, &tracer->others,
               (OtherBuild){text_copy(tracer->arena, folder), text_copy(tracer->arena, name)});
}

static void look_for_build(void *self, Arena *scratch, const ProjectFolder *folder)
{
    bool has_witness = false;
    for (size_t i = 0; i < folder->entries.count; i++) {
        const char *name = folder->entries.items[i].name;
        has_witness |= text_equal(name, witnesses[0]) || text_equal(name, witnesses[1]);
    }
    if (has_witness)
        note_other_build(self, scratch, folder->path);
}

/* Outside a project, only the folders beside it are looked at. */
static void find_other_builds(Tracer *tracer)
{
    Arena *arena = tracer->arena;
    if (tracer->project) {
        project_walk(arena, tracer->project, look_for_build, tracer);
        return;
    }
    const char *parent = path_directory(arena, tracer->folder);
    FileEntries beside = {0};
    file_list(arena, parent, &beside);
    for (size_t i = 0; i < beside.count; i++)
        if (beside.items[i].kind == FILE_DIRECTORY && !unity_ignores(beside.items[i].name))
            note_other_build(tracer, arena, path_join(arena, parent, beside.items[i].name));
}

/* The other folder that has this name's GUIDs, as the user knows it; or NULL. */
static const char *holder_of(const Tracer *tracer, const char *name)
{
    for (size_t i = 0; i < tracer->others.count; i++)
        if (identity_is_same(tracer->others.items[i].name, name))
            return path_relative(tracer->arena, tracer->others.items[i].folder,
                                 tracer->project ? tracer->project
                                                 : path_directory(tracer->arena, tracer->folder));
    return NULL;
}

static const char *free_name(const Tracer *tracer, const char *place)
{
    const char *name = place;
    for (size_t number = 2; holder_of(tracer, name); number++)
        name = text_format(tracer->arena, "%s %zu", place, number);
    return name;
}

static void check_given_name(const Tracer *tracer, const char *given, const char *earlier)
{
    const char *holder = tracer->project ? holder_of(tracer, given) : NULL;
    if (holder)
        REPORT_WARNING(tracer->diagnostics, "shared-name", (Span){0},
                       "%s is built under the name \"%s\" too, so their GUIDs collide", holder,
                       given)
            ->hint = "give each build of a project its own --name";
    if (earlier && !identity_is_same(given, earlier))
        REPORT_WARNING(tracer->diagnostics, "renamed-build", (Span){0},
                       "this folder was built under another name than \"%s\", so every GUID "
                       "changes, and an avatar that uses it loses its references",
                       given)
            ->hint =
            text_format(tracer->arena, "to get them back, build with --name \"%s\"", earlier);
}

static void choose_name(Tracer *tracer, const BuildRequest *request, Lineage *lineage)
{
    const BuildRecord *past = &lineage->earlier.record;
    const char *place = lineage->record.place, *earlier = past->name;
    if (!earlier)
        earlier = recover_name(tracer->arena, tracer->folder, &lineage->earlier);
    if (earlier && identity_is_same(earlier, place))
        earlier = place;
    bool has_stayed = earlier && text_equal(past->place ? past->place : earlier, place);
    if (earlier ? !has_stayed || request->name : tracer->project != NULL)
        find_other_builds(tracer);
    const char *original = earlier && !has_stayed ? holder_of(tracer, earlier) : NULL;
    if (request->name) {
        check_given_name(tracer, request->name, original ? NULL : earlier);
        lineage->record.name = request->name;
    } else {
        lineage->record.name = earlier && !original ? earlier : free_name(tracer, place);
    }
    lineage->is_copy = original && !identity_is_same(lineage->record.name, earlier);
    if (lineage->is_copy)
        REPORT_WARNING(tracer->diagnostics, "copied-build", (Span){0},
                       "%s is a copy of %s, so it gets GUIDs of its own", request->output, original)
            ->hint = "on an avatar that is to use the copy, put its assets in place anew";
}

static void check_configs(const Tracer *tracer, const char *base, const Lineage *lineage)
{
    Arena *arena = tracer->arena;
    Strings before = lineage->earlier.record.configs;
    bool is_still_there = false;
    for (size_t i = 0; i < before.count; i++) {
        if (strings_contain(lineage->record.configs, before.items[i]))
            return;
        is_still_there |= file_exists(path_join(arena, base, before.items[i]));
    }
    const char *names = text_enumerate(arena, before, MOST_NAMED);
    if (is_still_there)
        REPORT_WARNING(tracer->diagnostics, "other-config", (Span){0},
                       "this folder was last built from %s, whose toggles are now replaced", names)
            ->hint = "to have both, name both files in one build, or give each its own folder";
    else if (before.count)
        REPORT_NOTE(tracer->diagnostics, "other-config", (Span){0},
                    "this folder was last built from %s, which is no longer there", names);
}

/* Goes by the path, since the first build may be the one to make Assets. */
static const char *project_importing(Arena *arena, const char *folder)
{
    while (!path_is_root(folder)) {
        const char *name = path_name(folder);
        folder = path_directory(arena, folder);
        if (text_equal(name, "Assets") ||
            (text_equal(name, "Packages") && project_is_at(arena, folder)))
            return folder;
    }
    return NULL;
}

static const char *true_path(Arena *arena, const char *path)
{
    return system_spelling(arena, path_absolute(arena, path));
}

static Strings config_paths(Arena *arena, const Plan *plan, const char *base)
{
    Strings paths = {0};
    for (size_t i = 0; i < plan->files.count; i++)
        APPEND(
            arena, &paths,
            path_relative(arena, true_path(arena, plan->files.items[i].origin.source->path), base));
    return paths;
}

Failure lineage_trace(Arena *arena, Plan *plan, const BuildRequest *request, Lineage *lineage)
{
    *lineage = (Lineage){.record.place = identity_build_name(arena, request->output)};
    Failure failure = manifest_read(arena, request->output, &lineage->earlier);
    if (failure)
        return failure;
    const char *folder = true_path(arena, request->output);
    Tracer tracer = {arena, &plan->diagnostics, folder, project_importing(arena, folder)};
    choose_name(&tracer, request, lineage);
    if (request->name && !tracer.project)
        lineage->record.place = NULL; /* so that it is the same bytes in whichever folder */
    const char *base = tracer.project ? tracer.project : folder;
    lineage->record.configs = config_paths(arena, plan, base);
    if (!lineage->is_copy)
        check_configs(&tracer, base, lineage);
    return NULL;
}

/* A Loader of the BuildRecord in the manifest at this path, which may be missing. */
static Failure load_record(Arena *arena, const char *path, const void **result)
{
    const char *folder = path_directory(arena, path);
    Manifest *manifest = NEW(arena, Manifest);
    Failure failure = manifest_read(arena, folder, manifest);
    if (!manifest->record.name)
        manifest->record.name = recover_name(arena, folder, manifest);
    *result = &manifest->record;
    return failure;
}

static bool shares_a_toggle(const Plan *plan, const Controller *fx)
{
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        if (parameter->toggles.count && !parameter->built_in &&
            map_get(&fx->parameter_of_name, parameter->name) != NONE)
            return true;
    }
    return false;
}

/* How surely a build is the plan's; 0 if it is not. A build in use that names no config, or only
 * such as are gone, may be of this one before it was renamed. */
static int kinship(Arena *arena, const Plan *plan, const BuildRecord *record, Strings configs,
                   bool is_in_use)
{
    const Descriptor *descriptor = plan_descriptor(plan);
    bool is_of_another = false;
    for (size_t i = 0; i < record->configs.count; i++) {
        if (strings_contain(configs, record->configs.items[i]))
            return 2 + is_in_use;
        is_of_another |=
            file_exists(path_join(arena, descriptor->project, record->configs.items[i]));
    }
    return is_in_use && !is_of_another && shares_a_toggle(plan, descriptor->own.fx);
}

BuildRecord lineage_find_last(Arena *arena, const Plan *plan)
{
    const Descriptor *descriptor = plan_descriptor(plan);
    const char *config = plan->files.items[0].origin.source->path;
    BuildRecord last = {text_format(arena, "YOTS/%s", path_name(config))};
    Strings configs = descriptor->builds.count
                          ? config_paths(arena, plan, true_path(arena, descriptor->project))
                          : (Strings){0};
    int best = 0;
    for (size_t i = 0; i < descriptor->builds.count; i++) {
        const char *folder = descriptor->builds.items[i], *fx = descriptor->fx_asset.path;
        const void *loaded;
        if (file_cache_load(plan->cache, path_join(arena, folder, MANIFEST_NAME), load_record,
                            &loaded))
            continue;
        const BuildRecord *record = loaded;
        int rank = record->name ? kinship(arena, plan, record, configs,
                                          fx && text_equal(path_directory(arena, fx), folder))
                                : 0;
        last = rank > best ? *record : last;
        best = GREATER(best, rank);
    }
    return last;
}
