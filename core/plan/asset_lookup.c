#include "plan/asset_lookup.h"

#include "base/path.h"
#include "project/project.h"

const char *find_asset(Plan *plan, const Inputs *inputs, Origin entry, Name asset)
{
    if (!text_is_set(asset.text))
        return NULL;
    const char *project =
        inputs->project ? inputs->project : project_above(plan->arena, entry.source->path);
    const char *path = project ? project_file(plan->arena, project, asset.text) : NULL;
    if (path && file_exists(path))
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
