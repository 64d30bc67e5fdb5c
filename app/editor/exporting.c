/* Diagrams and builds. Graphviz cannot be interrupted, so it draws in a process of its own. */
#include "editor/actions.h"

#include "base/path.h"
#include "export/diagram_views.h"
#include "export/unity/build.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

struct DiagramJob {
    Arena *arena;
    pid_t process;
    FILE *result; /* the picture, or why there is none */
};

static _Noreturn void draw_in_child(Editor *editor, const DiagramView *view, FILE *result)
{
    /* The terminal is the parent's: Graphviz prints some notices whatever it is told, and may
     * crash. */
    int nowhere = open("/dev/null", O_RDWR);
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        dup2(nowhere, descriptor);
    Graphviz graphviz = {.arena = editor->scratch};
    Bytes picture;
    Failure failure = diagram_render(view->draw(editor->scratch, editor->plan), &graphviz,
                                     diagram_format(editor->diagram_path), &picture);
    Bytes out = failure ? text_bytes(failure) : picture;
    bool sent = fwrite(out.data, 1, out.length, result) == out.length && fflush(result) == 0;
    _exit(failure || !sent);
}

static void start_job(Editor *editor, const DiagramView *view)
{
    FILE *result = tmpfile();
    pid_t process = result ? fork() : -1;
    if (process == 0)
        draw_in_child(editor, view, result);
    if (process < 0) {
        editor_say(editor, STYLE_ERROR, "Cannot start drawing: %s", strerror(errno));
        if (result)
            fclose(result);
        return;
    }
    Arena *arena = arena_child(editor->arena);
    editor->job = NEW(arena, struct DiagramJob);
    *editor->job = (struct DiagramJob){arena, process, result};
    editor_say(editor, STYLE_PLAIN, "Drawing %s... (Esc cancels)", editor->diagram_path);
}

static void end_job(Editor *editor)
{
    fclose(editor->job->result);
    arena_destroy(editor->job->arena);
    editor->job = NULL;
}

void cancel_diagram_job(Editor *editor)
{
    if (!editor->job)
        return;
    kill(editor->job->process, SIGKILL);
    waitpid(editor->job->process, NULL, 0);
    end_job(editor);
    editor_say(editor, STYLE_PLAIN, "The diagram was cancelled.");
}

bool poll_diagram_job(Editor *editor)
{
    int status = 1;
    if (!editor->job || waitpid(editor->job->process, &status, WNOHANG) == 0)
        return false;
    Buffer result = {.arena = editor->scratch};
    rewind(editor->job->result);
    for (size_t got;
         (got = fread(buffer_reserve(&result, BUFSIZ), 1, BUFSIZ, editor->job->result));)
        result.length += got;
    end_job(editor);
    Failure failure = result.length ? buffer_text(&result) : "Graphviz stopped unexpectedly";
    if (status == 0)
        failure = file_write(editor->scratch, editor->diagram_path, buffer_bytes(&result));
    if (failure)
        editor_say(editor, STYLE_ERROR, "No diagram: %s", failure);
    else
        editor_say(editor, STYLE_GOOD, "Wrote %s.", editor->diagram_path);
    return true;
}

static Verdict judge_diagram(Form *form, Arena *scratch)
{
    const char *path = form_text(form, 0);
    if (!diagram_format(path))
        return (Verdict){"End the name in .svg, .png, .pdf or .dot.", STYLE_WARNING, true};
    if (!diagram_view_named(form_text(form, 1)))
        return (Verdict){"There is no such view.", STYLE_WARNING, true};
    return (Verdict){file_exists(path) ? text_format(scratch, "This replaces %s.", path) : NULL,
                     STYLE_PLAIN, false};
}

static const char *beside_config(Editor *editor, const char *ending)
{
    return text_format(editor->scratch, "%s%s",
                       path_without_extension(editor->scratch, document_path(editor->document)),
                       ending);
}

void export_diagram(Editor *editor)
{
    FormField fields[] = {
        {"File", "Its ending picks the format: .svg, .png, .pdf or .dot.",
         .initial = editor->diagram_path ? editor->diagram_path : beside_config(editor, ".svg")},
        {"View", "What to draw.", .placeholder = diagram_views[0].name},
    };
    for (const DiagramView *view = diagram_views; view->name; view++)
        APPEND(editor->scratch, &fields[1].completions, view->name);
    Form form = {editor->scratch,  "Export a diagram", fields,
                 COUNT_OF(fields), judge_diagram,      NULL};
    if (!form_run(editor->terminal, &form))
        return;
    cancel_diagram_job(editor);
    editor->diagram_path = text_copy(editor->arena, form_text(&form, 0));
    start_job(editor, diagram_view_named(form_text(&form, 1)));
}

void build_assets(Editor *editor)
{
    if (diagnostics_have_errors(&editor->plan->diagnostics)) {
        screen_show(&editor->screen, PANE_CONFLICTS);
        editor_say(editor, STYLE_WARNING, "Not possible: mend the errors first.");
        return;
    }
    FormField field = {
        "Into", "A folder, best inside your Unity project's Assets; or NAME.unitypackage.",
        .initial = editor->build_path ? editor->build_path : beside_config(editor, "-build")};
    const char *output = editor_prompt(editor, "Build the Unity assets", field);
    if (!output)
        return;
    editor->build_path = text_copy(editor->arena, output);
    editor_say(editor, STYLE_PLAIN, "Building...");
    terminal_draw(editor->terminal);
    Plan *plan = plan_compile(editor->scratch, &editor->inputs); /* a build may add diagnostics */
    BuildResult result = unity_build(editor->scratch, plan, &(BuildRequest){.output = output});
    if (result.report.count)
        editor_say(editor, STYLE_GOOD, "%s", text_join(editor->scratch, result.report, " "));
    else
        editor_say(editor, STYLE_ERROR, "Not built: %s",
                   result.failure ? result.failure : LAST(&plan->diagnostics.all)->message);
}
