/* Where both merges find their files. */
#include "merge/merge_expressions.h"

#include "base/path.h"
#include "unity/project.h"

const char *merge_copy_guid(const ExpressionMerge *merge, const char *stem)
{
    Guid guid = guid_for(merge->source->name, "file", text_format(merge->arena, "%s.asset", stem));
    return text_copy(merge->arena, guid.text);
}

const char *merge_earlier_copy(const ExpressionMerge *merge, GuidIndex *index, const char *stem)
{
    const char *output = merge->request->output;
    return file_is_directory(output) ? text_format(merge->arena, "%s/%s.asset", output, stem)
                                     : guid_index_path(index, merge_copy_guid(merge, stem));
}

GuidIndex *merge_project_index(const ExpressionMerge *merge, const char *path)
{
    const char *project = merge->plan->project;
    return guid_index_create(merge->arena, project ? project : project_above(merge->arena, path),
                             merge->plan->avatar ? merge->plan->avatar->source->path : path);
}
