/* Diagrams. Graphviz cannot be interrupted, prints notices whatever it is told, and
 * may crash, so it draws in a job. */
#include "editor/actions.h"

#include "base/path.h"
#include "base/system/system.h"
#include "diagram/drawing_job.h"
#include "diagram/views.h"
#include "editor/path_field.h"

struct DiagramJob {
    Arena *arena;
    Job *drawing;
};

static void end_job(Editor *editor)
{
    arena_destroy(editor->job->arena);
    editor->job = NULL;
}

static void start_job(Editor *editor, const DiagramView *view)
{
    Arena *arena = arena_child(editor->arena);
    struct DiagramJob *job = editor->job = NEW(arena, struct DiagramJob);
    job->arena = arena;
    Bytes input =
        drawing_job_input(arena, view->draw(arena, editor->plan, editor->forecast.uploaded),
                          diagram_format(editor->diagram_path));
    SystemError error = system_job_start(arena, drawing_job_work, input, &job->drawing);
    if (error) {
        end_job(editor);
        editor_say(editor, STYLE_ERROR, "Cannot start drawing: %s", system_error_text(error));
    } else {
        editor_say(editor, STYLE_PLAIN, "Drawing %s... (Esc cancels)", editor->diagram_path);
    }
}

void export_cancel_job(Editor *editor)
{
    if (!editor->job)
        return;
    end_job(editor);
    editor_say(editor, STYLE_PLAIN, "The diagram was cancelled.");
}

bool export_poll_job(Editor *editor)
{
    Buffer result = {.arena = editor->scratch};
    JobState state = editor->job ? system_job_poll(editor->job->drawing, &result) : JOB_RUNNING;
    if (state == JOB_RUNNING)
        return false;
    end_job(editor);
    const char *words = buffer_text(&result);
    size_t start = strlen(words) + 1;
    Failure failure =
        fail(editor->scratch, NO_HINT, "%s", *words ? words : "Graphviz stopped unexpectedly");
    if (state == JOB_SUCCEEDED)
        failure = file_write(editor->scratch, editor->diagram_path,
                             (Bytes){words + start, result.length - start});
    if (failure)
        editor_say(editor, STYLE_ERROR, "No diagram: %s", failure_text(editor->scratch, failure));
    else if (*words)
        editor_say(editor, STYLE_WARNING, "Wrote %s, but %s.", path_name(editor->diagram_path),
                   words);
    else
        editor_say(editor, STYLE_GOOD, "Wrote %s.", editor->diagram_path);
    return true;
}

static Verdict judge_diagram(Form *form, Arena *scratch)
{
    Verdict verdict = path_field_judge(form, scratch);
    const char *path = path_field_read(form, scratch);
    if (verdict.blocks)
        return verdict;
    if (!diagram_format(path))
        return (Verdict){"End the name in .svg, .png, .pdf or .dot.", STYLE_WARNING, true};
    if (!diagram_view_named(form_text(form, 1)))
        return (Verdict){"There is no such view.", STYLE_WARNING, true};
    return verdict;
}

const char *export_beside_config(Editor *editor, const char *ending)
{
    return text_format(editor->scratch, "%s%s",
                       path_without_extension(editor->scratch, document_path(editor->document)),
                       ending);
}

void export_diagram(Editor *editor)
{
    FormField fields[] = {
        {"File", "Its ending picks the format: .svg, .png, .pdf or .dot.",
         .initial =
             editor->diagram_path ? editor->diagram_path : export_beside_config(editor, ".svg")},
        {"View", "What to draw.", .placeholder = diagram_views[0].name},
    };
    for (const DiagramView *view = diagram_views; view->name; view++)
        APPEND(editor->scratch, &fields[1].completions, view->name);
    Form form = {editor->scratch,  "Export a diagram", fields,
                 COUNT_OF(fields), judge_diagram,      NULL};
    if (!form_run(editor->terminal, &form))
        return;
    const char *path = path_field_read(&form, editor->arena);
    if (!safeguard_replacing(editor, path, "This file exists."))
        return;
    export_cancel_job(editor);
    editor->diagram_path = path;
    start_job(editor, diagram_view_named(form_text(&form, 1)));
}
