#include "build/copies.h"

#include "base/path.h"
#include "build/avatar_changes.h"
#include "build/forecast.h"
#include "plan/scene.h"
#include "unity/project.h"
#include "unity/read/menu_reader.h"
#include "unity/read/parameter_reader.h"
#include "unity/write/expression_writer.h"
#include "unity/write/yaml_writer.h"

enum { MOST_NAMED = 5 };

Failure copies_name_avatars_assets(Arena *arena, const Plan *plan, BuildRequest *request)
{
    const Descriptor *descriptor = plan_descriptor(plan);
    if (!descriptor)
        return fail(
            arena, "set \"avatar\" to that, or give --avatar", "%s",
            plan_replaces(plan)
                ? "a file with \"replaces\" builds into copies of the avatar's own assets, so it "
                  "needs its prefab or scene"
                : "merging with the avatar needs its prefab or scene, with VRChat's descriptor");
    const struct {
        const NamedAsset *named;
        const char **path, *noun;
    } assets[] = {{&descriptor->fx_asset, &request->controller, "FX controller"},
                  {&descriptor->menu_asset, &request->menu, "menu"},
                  {&descriptor->parameters_asset, &request->parameters, "parameters"}};
    for (size_t i = 0; i < COUNT_OF(assets); i++) {
        if (*assets[i].path)
            continue;
        if (assets[i].named->failure)
            return failure_of(arena, assets[i].named->failure,
                              "the avatar's %s cannot be merged with", assets[i].noun);
        *assets[i].path = assets[i].named->path;
    }
    return NULL;
}

static GuidIndex *index_for(Arena *arena, const Plan *plan, const BuildRequest *request)
{
    const char *path = request->controller ? request->controller
                       : request->menu     ? request->menu
                                           : request->parameters;
    const char *project = path ? project_above(arena, path) : NULL;
    const Descriptor *descriptor = plan_descriptor(plan);
    project = project ? project : plan->project;
    if (descriptor && (!project || (descriptor->project &&
                                    text_equal(path_absolute(arena, project),
                                               path_absolute(arena, descriptor->project)))))
        return descriptor->index;
    return guid_index_create(arena, project, request->menu ? request->menu : path);
}

/* The index has parsed what the avatar names already. */
static Failure read_own(Arena *arena, GuidIndex *index, const BuildRequest *request, Setup *own)
{
    Failure failure = request->controller
                          ? controller_read_at(arena, index, request->controller, &own->fx)
                          : NULL;
    if (!failure && request->menu)
        failure = menu_read_with_build_pages(arena, guid_index_overlay(arena, index), request->menu,
                                             &own->menu);
    if (!failure && request->parameters)
        failure = parameter_list_read(arena, index, request->parameters, &own->parameters);
    return failure;
}

/* A package's copy is looked for in the project. */
static const char *earlier_path(Arena *arena, const MergeJob *job, const char *output,
                                const char *name)
{
    return file_is_directory(output)
               ? path_join(arena, output, name)
               : guid_index_path(job->index, guid_for(job->build_name, "file", name).text);
}

static void read_earlier(Arena *arena, const char *output, MergeJob *job)
{
    GuidIndex *index = guid_index_overlay(arena, job->index);
    const char *menu = earlier_path(arena, job, output, MERGED_MENU),
               *list = earlier_path(arena, job, output, MERGED_PARAMETERS);
    if (menu)
        menu_read_with_build_pages(arena, index, menu, &job->earlier.menu);
    if (list)
        parameter_list_read(arena, index, list, &job->earlier.parameters);
}

static Failure add_copies(Arena *arena, const BuildRequest *request, const Merged *merged,
                          AssetSource *source)
{
    const UnityObject *controller = merged->job.own.fx->object;
    const ParameterList *list = &merged->setup.parameters;
    Failure failure = NULL;
    if (request->controller || request->merges_avatar) {
        APPEND(arena, &source->copies,
               (MergedCopy){MERGED_FX, {0}, controller ? controller->id : CONTROLLER_ID, ""});
        failure = merged_fx_text(arena, merged, MERGED_FX_STEM, &LAST(&source->copies).contents);
    }
    for (size_t i = 0; i < merged->menu_copies.count && (request->menu || request->merges_avatar);
         i++) {
        const Page *page = merged->menu_copies.items[i];
        APPEND(arena, &source->copies,
               (MergedCopy){text_format(arena, "%s.asset", page->stem),
                            write_menu_page(arena, page, source->name, page->stem),
                            page_written_id(page), page->note});
    }
    if (request->parameters || request->merges_avatar)
        APPEND(arena, &source->copies,
               (MergedCopy){MERGED_PARAMETERS,
                            write_parameter_list(arena, list, MERGED_PARAMETERS_STEM),
                            parameter_list_written_id(list), list->note});
    return failure;
}

static Failure add_variant(Arena *arena, Plan *plan, FieldChanges changes, AssetSource *source)
{
    const Descriptor *descriptor = plan_descriptor(plan);
    if (descriptor->no_guid)
        report_failure(
            &plan->diagnostics, SEVERITY_WARNING, "unreadable-asset", (Span){0},
            failure_of(arena, descriptor->no_guid, "no variant of the avatar can be made"));
    if (!descriptor->prefab_guid)
        return NULL;
    Guid variant = guid_for(source->name, "file", AVATAR_VARIANT);
    bool is_variant = text_equal(descriptor->prefab_guid, variant.text);
    if (is_variant || strings_contain(descriptor->nested_guids, variant.text))
        return fail(
            arena,
            "set \"avatar\" to the prefab that it was made from, or build into another folder",
            "the avatar is %sthis build's own " AVATAR_VARIANT
            ", which cannot be a variant of itself",
            is_variant ? "" : "made from ");
    Buffer out = {.arena = arena};
    write_variant(&out, descriptor->prefab_guid, changes);
    APPEND(arena, &source->copies, (MergedCopy){AVATAR_VARIANT, buffer_bytes(&out), 0, ""});
    return NULL;
}

/* A scene that cannot be copied only gets a warning: the report then says which fields to set. */
static void add_scene(Arena *arena, Plan *plan, FieldChanges changes, AssetSource *source)
{
    const char *scene = plan_descriptor(plan)->scene;
    Bytes text;
    Failure failure = write_scene_copy(arena, scene, changes, &text);
    if (failure) {
        report_failure(&plan->diagnostics, SEVERITY_WARNING, "unreadable-asset", (Span){0},
                       failure_of(arena, failure, "no copy of the scene can be made"));
        return;
    }
    APPEND(arena, &source->copies, (MergedCopy){SCENE_COPY, text, 0, ""});
    source->scene = scene;
    source->is_scene_ready = true;
    for (size_t i = 0; i < changes.count; i++)
        source->is_scene_ready &= changes.items[i].is_so_already;
}

static Failure add_avatar(Arena *arena, Plan *plan, const BuildRequest *request,
                          const Merged *merged, AssetSource *source)
{
    const Descriptor *descriptor = plan_descriptor(plan);
    FieldChanges changes = {0};
    if (!descriptor->scene)
        APPEND(arena, &changes, (FieldChange){{descriptor->object_id}, "m_Name", "YOTS_Avatar"});
    if (request->merges_avatar)
        change_descriptor(arena, source, &changes);
    change_components(arena, merged, source, &changes, &plan->diagnostics);
    if (!request->merges_avatar)
        return NULL;
    if (!descriptor->scene)
        return add_variant(arena, plan, changes, source);
    add_scene(arena, plan, changes, source);
    return NULL;
}

static Failure merge_named(Arena *arena, Plan *plan, const BuildRequest *request,
                           const BuildRecord *last, BuildRecord *record, AssetSource *source)
{
    MergeJob job = {plan, source->name, {&no_controller}, .index = index_for(arena, plan, request)};
    if (request->merges_avatar)
        job.own.others = plan_descriptor(plan)->own.others;
    Failure failure = read_own(arena, job.index, request, &job.own);
    if (failure)
        return failure_advised(arena, failure,
                               "name the avatar's own asset, and see that it can be read");
    if (!diagnostics_find(&plan->diagnostics, "duplicate-guid"))
        guid_index_report_twins(job.index, &plan->diagnostics, (Span){0});
    read_earlier(arena, request->output, &job);
    Forecast forecast = forecast_merge(arena, plan, job, last, true);
    const Merged *merged = forecast.merged;
    memcpy(record->originals, forecast.originals.assets, sizeof record->originals);
    source->merged_bits = forecast.synced_bits;
    source->uploaded_bits = forecast.uploaded ? forecast.uploaded->synced_bits : 0;
    source->parameter_suffix = merged->adaptation.parameter_suffix;
    if (!request->parameters && merged->undeclared.count)
        REPORT_WARNING(&plan->diagnostics, "partial-merge", (Span){0},
                       "%s uses %s, which YOTS_Parameters lacks, so an upload with both would fail",
                       request->menu, text_enumerate(plan->arena, merged->undeclared, MOST_NAMED))
            ->hint = "add --merge-parameters, with the list that the avatar's descriptor has";
    if (diagnostics_have_errors(&plan->diagnostics))
        return NULL;
    failure = add_copies(arena, request, merged, source);
    return failure || !plan_descriptor(plan) ? failure
                                             : add_avatar(arena, plan, request, merged, source);
}

Failure copies_make(Arena *arena, Plan *plan, const BuildRequest *request, const BuildRecord *last,
                    BuildRecord *record, AssetSource *source)
{
    memcpy(record->originals, last->originals, sizeof record->originals);
    bool merges =
        request->merges_avatar || request->controller || request->menu || request->parameters;
    Failure failure = merges ? merge_named(arena, plan, request, last, record, source) : NULL;
    if (!request->merges_avatar && plan_descriptor(plan))
        forecast_merge(arena, plan, forecast_job(plan, source->name), &(BuildRecord){0}, false);
    return failure;
}
