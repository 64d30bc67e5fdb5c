#include "plan/asset_lookup.h"

#include "base/path.h"
#include "unity/project.h"
#include "unity/read/texture.h"

enum { LARGEST_ICON = 256 };

const char *asset_find(Plan *plan, const Inputs *inputs, Origin entry, Name asset)
{
    if (!text_is_set(asset.text))
        return NULL;
    const char *project =
        inputs->project ? inputs->project : project_above(plan->arena, entry.source->path);
    project = project ? project : plan->project;
    const char *path = project ? project_file(plan->arena, project, asset.text) : NULL;
    if (path && file_exists(path) && !strstr(path_with_slashes(plan->arena, asset.text), "../"))
        return path;
    if (path)
        REPORT_ERROR(&plan->diagnostics, "missing-asset", name_span(entry, asset),
                     "there is no %s in the Unity project %s", asset.text, project)
            ->hint = "in Unity, right-click the asset and choose Copy Path";
    else
        REPORT_ERROR(&plan->diagnostics, "missing-asset", name_span(entry, asset),
                     "cannot look for %s: no folder above this file holds Assets", asset.text)
            ->hint = "keep the file inside your Unity project, or give --project FOLDER";
    return NULL;
}

/* What the loader makes of the .meta of the asset at `path`, which may be NULL. */
static const void *load_meta(Plan *plan, const Inputs *inputs, Origin entry, Name asset,
                             const char *path, const char *endings, Loader loader)
{
    if (!path)
        return NULL;
    const void *meta = NULL;
    if (!strstr(endings,
                text_format(plan->arena, " %s ", text_lower(plan->arena, path_extension(path))))) {
        REPORT_ERROR(&plan->diagnostics, "bad-value", name_span(entry, asset),
                     "%s is the wrong kind of asset here", asset.text)
            ->hint = text_format(plan->arena, "name a file that ends in%s", endings);
        return NULL;
    }
    const char *meta_path = text_format(plan->arena, "%s.meta", path);
    Failure failure = file_cache_load(inputs->cache, meta_path, loader, &meta);
    if (failure)
        report_failure(&plan->diagnostics, SEVERITY_ERROR, "missing-asset", name_span(entry, asset),
                       project_advise_on_meta(plan->arena, meta_path, failure));
    return failure ? NULL : meta;
}

const char *asset_find_material(Plan *plan, const Inputs *inputs, Origin entry, Name asset)
{
    const char *guid = load_meta(plan, inputs, entry, asset, asset_find(plan, inputs, entry, asset),
                                 " .mat ", project_load_guid);
    return guid ? text_format(plan->arena, "{fileID: 2100000, guid: %s, type: 2}", guid) : NULL;
}

static void check_icon(Plan *plan, Span span, const char *name, const TextureImport *import,
                       size_t side)
{
    bool is_large = side > LARGEST_ICON;
    if (is_large || import->is_uncompressed)
        REPORT_WARNING(&plan->diagnostics, is_large ? "large-icon" : "uncompressed-icon", span,
                       "%s is imported %s%s%s: the SDK refuses such an icon, unless Modular Avatar "
                       "rescales it",
                       name, is_large ? text_format(plan->arena, "at %zu pixels", side) : "",
                       is_large && import->is_uncompressed ? " and " : "",
                       import->is_uncompressed ? "uncompressed" : "")
            ->hint =
            "select it in Unity, and set Max Size to 256 and Compression to Normal Quality";
}

const char *asset_find_icon(Plan *plan, const Inputs *inputs, Origin entry, Name asset)
{
    const char *path = asset_find(plan, inputs, entry, asset);
    const TextureImport *import =
        load_meta(plan, inputs, entry, asset, path,
                  " .png .jpg .jpeg .tga .psd .bmp .gif .tif .tiff .exr ", texture_load_import);
    if (!import)
        return NULL;
    const void *side;
    if (!file_cache_load(inputs->cache, path, texture_load_side, &side))
        check_icon(plan, name_span(entry, asset), asset.text, import,
                   texture_imported_side(import, *(const size_t *)side));
    return text_format(plan->arena, "{fileID: 2800000, guid: %s, type: 3}", import->guid);
}
