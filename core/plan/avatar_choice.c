/* Opens the avatar that the files or the inputs name, and reports what is wrong with it. */
#include "avatar/descriptor.h"
#include "avatar/opening.h"
#include "base/path.h"
#include "plan/stages.h"

/* A model's own faults are those of its constraints, and must not stop a build. */
static void pass_on(Plan *plan, const Avatar *avatar, Span span)
{
    for (size_t i = 0; i < avatar->diagnostics.all.count; i++) {
        const Diagnostic *fault = avatar->diagnostics.all.items[i];
        bool is_error = fault->severity == SEVERITY_ERROR;
        bool is_spared = is_error && !avatar->is_broken;
        const char *path = avatar->source->path;
        const char *opening =
            strstr(fault->message, path) ? "" : text_format(plan->arena, "in %s, ", path);
        if (is_error || text_starts_with(avatar->format, "Unity"))
            report(&plan->diagnostics, is_spared ? SEVERITY_WARNING : fault->severity,
                   is_spared ? "bad-constraint" : fault->code, span, "%s%s", opening,
                   fault->message)
                ->hint = fault->hint;
    }
}

void stage_attach_avatar(Plan *plan, const Inputs *inputs)
{
    AvatarChoice choice = {inputs->avatar, inputs->object, inputs->project};
    Span span = {0};
    for (size_t i = 0; i < plan->files.count; i++) {
        const FileSpec *file = &plan->files.items[i];
        if (!text_is_set(choice.object))
            choice.object = file->avatar_object.text;
        if (choice.path || !text_is_set(file->avatar.text))
            continue;
        span = name_span(file->origin, file->avatar);
        choice.path = path_join(plan->arena, path_directory(plan->arena, span.source->path),
                                path_with_slashes(plan->arena, file->avatar.text));
    }
    if (!choice.path)
        return;
    const Avatar *avatar;
    Failure failure = avatar_open(inputs->cache, choice, &avatar);
    if (failure) {
        report_failure(
            &plan->diagnostics, SEVERITY_ERROR, "bad-model", span,
            failure_advised(plan->arena, failure, "give the model's path from this file's folder"));
        return;
    }
    plan->avatar = avatar->is_broken ? NULL : avatar;
    if (!plan->project && plan->avatar && avatar->descriptor)
        plan->project = avatar->descriptor->project;
    pass_on(plan, avatar, span);
}
