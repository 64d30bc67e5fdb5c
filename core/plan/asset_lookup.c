#include "plan/asset_lookup.h"

#include "base/path.h"
#include "unity/project.h"

const char *asset_find(Plan *plan, const Inputs *inputs, Origin entry, Name asset)
{
    if (!text_is_set(asset.text))
        return NULL;
    const char *project =
        inputs->project ? inputs->project : project_above(plan->arena, entry.source->path);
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

static const char *find_guid(Plan *plan, const Inputs *inputs, Origin entry, Name asset,
                             const char *endings)
{
    const char *path = asset_find(plan, inputs, entry, asset);
    if (!path)
        return NULL;
    const void *guid = NULL;
    if (!strstr(endings,
                text_format(plan->arena, " %s ", text_lower(plan->arena, path_extension(path))))) {
        REPORT_ERROR(&plan->diagnostics, "bad-value", name_span(entry, asset),
                     "%s is the wrong kind of asset here", asset.text)
            ->hint = text_format(plan->arena, "name a file that ends in%s", endings);
        return NULL;
    }
    Failure failure = file_cache_load(inputs->cache, text_format(plan->arena, "%s.meta", path),
                                      project_load_guid, &guid);
    if (failure)
        REPORT_ERROR(&plan->diagnostics, "missing-asset", name_span(entry, asset), "%s", failure)
            ->hint = "open the project in Unity once, so that it imports the asset";
    return failure ? NULL : guid;
}

const char *asset_find_material(Plan *plan, const Inputs *inputs, Origin entry, Name asset)
{
    const char *guid = find_guid(plan, inputs, entry, asset, " .mat ");
    return guid ? text_format(plan->arena, "{fileID: 2100000, guid: %s, type: 2}", guid) : NULL;
}

const char *asset_find_icon(Plan *plan, const Inputs *inputs, Origin entry, Name asset)
{
    const char *guid = find_guid(plan, inputs, entry, asset,
                                 " .png .jpg .jpeg .tga .psd .bmp .gif .tif .tiff .exr ");
    return guid ? text_format(plan->arena, "{fileID: 2800000, guid: %s, type: 3}", guid) : NULL;
}
