/* An avatar as it is, in the panes: there is no config, and nothing can be written. */
#include "editor/actions.h"

#include "audit/audit.h"
#include "starter/first_steps.h"

Failure editor_look(Arena *arena, Terminal *terminal, FileCache *cache, AvatarChoice choice,
                    const Avatar *avatar)
{
    /* The panes need a plan. Its text is that of a new file, which is never saved. */
    const char *path = usual_config_path(arena, avatar);
    Document *document;
    Failure failure = document_open(arena, path, &(Opening){.may_be_new = true}, &document);
    if (failure)
        return failure;
    Inputs inputs = {
        .avatar = choice.path, .object = choice.object, .project = choice.project, .cache = cache};
    APPEND(arena, &inputs.sources, document_source(arena, document));
    return editor_run(arena, document, &inputs,
                      (EditorStart){terminal,
                                    "The avatar as it is. Space tries a toggle, and q goes back.",
                                    .only_looks = true});
}

Forecast looking_forecast(Arena *arena, const Inputs *inputs)
{
    Plan *plan = plan_compile(arena, inputs);
    if (!plan->avatar)
        return (Forecast){plan};
    Audit audit = audit_avatar(arena, plan->avatar, AUDIT_FEW_NAMES);
    plan->diagnostics = audit.diagnostics;
    return (Forecast){plan, .uploaded = audit.uploaded};
}

bool looking_allows(const Action *action)
{
    static void (*const harmless[])(Editor *) = {
        view_next_pane, view_previous_pane, view_choose,      view_zoom,
        view_fold,      view_unfold,        view_turn_branch, view_filter,
        view_back_out,  preview_flip,       preview_raise,    preview_lower,
        preview_reset,  help_show,          pose_move_source, editor_quit};
    for (size_t i = 0; i < COUNT_OF(harmless); i++)
        if (action->run == harmless[i])
            return true;
    return false;
}
