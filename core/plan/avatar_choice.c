/* Loads the avatar that the files or the inputs name, and reports why if it cannot be used. */
#include "base/path.h"
#include "plan/stages.h"

void stage_attach_avatar(Plan *plan, const Inputs *inputs)
{
    const char *path = inputs->avatar;
    Span span = {0};
    for (size_t i = 0; i < plan->files.count && !path; i++) {
        const FileSpec *file = &plan->files.items[i];
        if (!text_is_set(file->avatar.text))
            continue;
        span = name_span(file->origin, file->avatar);
        path = path_join(plan->arena, path_directory(plan->arena, span.source->path),
                         path_with_slashes(plan->arena, file->avatar.text));
    }
    if (!path)
        return;
    const void *loaded;
    Failure failure = file_cache_load(inputs->cache, path, avatar_load, &loaded);
    const Avatar *avatar = loaded;
    if (failure) {
        REPORT_ERROR(&plan->diagnostics, "bad-model", span, "%s", failure)->hint =
            "give the model's path from this file's folder";
        return;
    }
    plan->avatar = avatar->is_broken ? NULL : avatar;
    for (size_t i = 0; i < avatar->diagnostics.all.count; i++) {
        const Diagnostic *fault = avatar->diagnostics.all.items[i];
        if (fault->severity == SEVERITY_ERROR)
            report(&plan->diagnostics, avatar->is_broken ? SEVERITY_ERROR : SEVERITY_WARNING,
                   avatar->is_broken ? fault->code : "bad-constraint", span, "in %s, %s", path,
                   fault->message)
                ->hint = fault->hint;
    }
}
