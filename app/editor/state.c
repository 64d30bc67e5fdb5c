/* Keeps the plan and the scene in step with the document. */
#include "avatar/pose.h"
#include "base/path.h"
#include "change/member_numbers.h"
#include "editor/actions.h"
#include "editor/editor.h"
#include "plan/search.h"
#include "report/upload_report.h"
#include "views/uploaded/worn.h"

/* Where a toggle of the old plan is in the new one. */
static size_t find_again(const Plan *old, size_t toggle, const Plan *plan)
{
    const char *name = old->toggles.items[toggle].full_name;
    if (toggle < plan->toggles.count && text_equal(plan->toggles.items[toggle].full_name, name))
        return toggle;
    return map_get(&plan->toggle_of_full_name, name);
}

/* The selection, the marks and the preview outlive an edit, by name. */
static void carry_over(const Scene *old, Scene *scene)
{
    const Plan *plan = scene->plan;
    size_t count = plan->toggles.count;
    if (old->selected != NONE && count) {
        size_t found = find_again(old->plan, old->selected, plan);
        scene->selected = found != NONE ? found : LESSER(old->selected, count - 1);
    }
    for (size_t i = 0; i < old->plan->toggles.count; i++) {
        size_t found = old->marked[i] ? find_again(old->plan, i, plan) : NONE;
        if (found != NONE)
            scene->marked[found] = true;
    }
    for (size_t i = 0; i < old->plan->parameters.count; i++) {
        const Parameter *parameter = &old->plan->parameters.items[i];
        size_t found = old->settings[i] != parameter->default_value
                           ? map_get(&plan->parameter_of_name, parameter->name)
                           : NONE;
        if (found != NONE && plan->parameters.items[found].type == parameter->type)
            settings_set_parameter(plan, scene->settings, found, old->settings[i]);
    }
    if (old->worn && scene->worn)
        worn_carry_over(old, scene);
}

static Severity *find_worst(Arena *arena, const Plan *plan)
{
    Severity *worst = NEW_ARRAY(arena, Severity, plan->toggles.count);
    for (size_t i = 0; i < plan->diagnostics.all.count; i++) {
        const Diagnostic *diagnostic = plan->diagnostics.all.items[i];
        for (size_t j = 0; j < diagnostic->toggles.count; j++)
            worst[diagnostic->toggles.items[j]] =
                GREATER(worst[diagnostic->toggles.items[j]], diagnostic->severity);
    }
    return worst;
}

void editor_refilter(Editor *editor)
{
    const char *filter = editor->scene.filter = buffer_text(&editor->screen.filter.text);
    editor->scene.matches =
        *filter ? search_toggles(editor->plan_arena, editor->plan, filter) : NULL;
    screen_forget(&editor->screen);
}

static bool has_additions(const Scene *scene)
{
    const Upload *uploaded = scene->forecast->uploaded;
    return upload_has_addons(uploaded) || (uploaded && scene->is_avatar_alone);
}

/* Takes over the arena, which holds the source. */
static void show_source(Editor *editor, Arena *arena, const Source *source)
{
    editor->inputs.sources.items[0] = source;
    editor->forecast =
        (editor->scene.is_avatar_alone ? looking_forecast : forecast_build)(arena, &editor->inputs);
    Plan *plan = editor->plan = editor->forecast.plan;

    Scene old = editor->scene, *scene = &editor->scene;
    scene->plan = plan;
    scene->forecast = &editor->forecast;
    scene->selected = plan->toggles.count ? 0 : NONE;
    scene->settings = settings_default(arena, plan);
    scene->earlier_settings = settings_default(arena, plan);
    scene->shows_changes = false;
    scene->added = has_additions(scene) ? additions_gather(arena, editor->forecast.uploaded) : NULL;
    scene->worn = scene->added ? worn_create(arena) : NULL;
    scene->worst = find_worst(arena, plan);
    scene->marked = NEW_ARRAY(arena, bool, plan->toggles.count);
    if (!old.plan || old.plan->avatar != plan->avatar) {
        scene->pose = plan->avatar ? pose_at_rest(editor->arena, plan->avatar) : NULL;
        scene->marked_pieces.count = 0;
    }
    if (old.plan)
        carry_over(&old, scene);
    arena_destroy(editor->plan_arena);
    editor->plan_arena = arena;
    editor->screen.file_name =
        path_name(scene->is_avatar_alone ? editor->inputs.avatar : document_path(editor->document));
    editor->screen.modified = document_is_unsaved(editor->document);
    backup_keep(editor);
    editor_refilter(editor);
}

void editor_recompile(Editor *editor)
{
    Arena *arena = arena_child(editor->arena);
    editor->shows_draft = false;
    show_source(editor, arena, document_source(arena, editor->document));
}

static Bytes text_with(Arena *arena, const Editor *editor, Splices splices)
{
    return splices_apply(arena, editor->inputs.sources.items[0]->text, splices);
}

void editor_draft(Editor *editor, Change *change)
{
    Arena *arena = arena_child(editor->arena);
    Bytes text = text_with(arena, editor, change_finish(change));
    editor->shows_draft = true;
    show_source(editor, arena,
                source_create(arena, text_copy(arena, document_path(editor->document)), text));
}

static bool apply(Editor *editor, Splices splices, const char *label)
{
    if (editor->shows_draft && splices.count)
        return document_replace(editor->document, text_with(editor->scratch, editor, splices),
                                label);
    return document_apply(editor->document, splices, label);
}

Change editor_begin(Editor *editor)
{
    return change_begin(editor->scratch, editor->plan);
}

bool editor_commit(Editor *editor, Change *change, Failure failure, const char *label, ...)
{
    if (failure) {
        editor_refuse(editor, failure);
        return false;
    }
    va_list arguments;
    va_start(arguments, label);
    const char *name = text_vformat(editor->scratch, label, arguments);
    va_end(arguments);
    if (change->unasked.count)
        name = text_format(editor->scratch, "%s, and also put %s", name,
                           text_enumerate(editor->scratch, change->unasked, 6));
    Strings pinned = change_keep_member_numbers(change, &editor->inputs);
    if (pinned.count)
        name = text_format(editor->scratch, "%s, and pin the numbers in %s with groupValue", name,
                           text_enumerate(editor->scratch, pinned, pinned.count));
    bool changed = apply(editor, change_finish(change), name);
    if (!changed) {
        editor_say(editor, STYLE_PLAIN, "Nothing changed.");
        return false;
    }
    editor_recompile(editor);
    editor_say(editor, STYLE_PLAIN, "%s. (u undoes it)", name);
    return true;
}

const Plan *editor_try(const Editor *editor, Change *change)
{
    Inputs after = change_inputs_after(change->arena, &editor->inputs, change_finish(change));
    return forecast_build(change->arena, &after).plan;
}

Verdict editor_verdict(const Editor *editor, Change *change, Failure failure)
{
    if (failure)
        return (Verdict){failure_text(change->arena, failure), STYLE_WARNING, true};
    Arena *arena = change->arena;
    const Plan *after = editor_try(editor, change);
    Map known = {.arena = arena};
    for (size_t i = 0; i < editor->plan->diagnostics.all.count; i++)
        map_add(&known, editor->plan->diagnostics.all.items[i]->message);
    const Diagnostic *worst = NULL;
    for (size_t i = 0; i < after->diagnostics.all.count; i++) {
        const Diagnostic *diagnostic = after->diagnostics.all.items[i];
        if (diagnostic->severity > (worst ? worst->severity : SEVERITY_NOTE) &&
            map_get(&known, diagnostic->message) == NONE)
            worst = diagnostic;
    }
    if (!worst)
        return (Verdict){0};
    const char *advice = worst->stack != NONE ? "you can put one on top afterwards" : worst->hint;
    return (Verdict){.text = text_format(arena, "%s: %s; %s", severity_name(worst->severity),
                                         worst->message, advice),
                     .style = pane_severity_style(worst->severity)};
}

void editor_select(Editor *editor, size_t toggle)
{
    if (toggle < editor->plan->toggles.count)
        editor->scene.selected = toggle;
}

const Item *editor_item(Editor *editor)
{
    return pane_item(screen_pane(&editor->screen), &editor->scene);
}

Target editor_target(Editor *editor)
{
    return pane_target(screen_pane(&editor->screen), &editor->scene, editor_item(editor));
}
