/* Hands the file to the user's text editor. */
#include "editor/actions.h"

#include "base/path.h"

#include <errno.h>
#include <sys/wait.h>
#include <unistd.h>

/* The variable may hold options, so a shell reads it. The file's name is only ever an argument. */
static int run_text_editor(Editor *editor, const char *program, size_t line)
{
    bool is_vs_code = text_starts_with(path_name(program), "code");
    const char *script =
        text_format(editor->scratch, is_vs_code ? "%s --wait --goto \"$1:%zu\"" : "%s +%zu \"$1\"",
                    program, line);
    const char *path = path_absolute(editor->scratch, document_path(editor->document));
    terminal_leave(editor->terminal);
    pid_t process = fork();
    if (process == 0) {
        execl("/bin/sh", "sh", "-c", script, "sh", path, (char *)NULL);
        _exit(127);
    }
    int status = -1;
    while (process > 0 && waitpid(process, &status, 0) < 0 && errno == EINTR)
        continue;
    terminal_return(editor->terminal);
    return status;
}

static Span place_of_interest(Editor *editor)
{
    const Item *item = editor_item(editor);
    if (item && screen_pane_id(&editor->screen) == PANE_CONFLICTS)
        return ((const Diagnostic *)item->subject)->span;
    return editor->scene.selected == NONE ? (Span){0}
                                          : toggle_span(editor->plan, editor->scene.selected);
}

void open_in_text_editor(Editor *editor)
{
    static const Answer answers[] = {{'s', "Save, then open it"}, {0}};
    bool is_unsaved = editor->screen.modified || document_is_new(editor->document);
    if (is_unsaved && dialog_ask(editor->terminal, "Unsaved edits",
                                 "Your text editor can only see what is saved.", answers))
        save(editor);
    if (editor->screen.modified || document_is_new(editor->document))
        return;

    const char *program = text_is_set(getenv("EDITOR")) ? getenv("EDITOR") : getenv("VISUAL");
    program = text_is_set(program) ? program : "vi";
    Span span = place_of_interest(editor);
    int status = run_text_editor(
        editor, program,
        span.source == editor->plan->files.items[0].origin.source ? span_position(span).line : 1);
    if (!follow_disk(editor) && status != 0)
        editor_say(editor, STYLE_WARNING, "%s failed. Set EDITOR to the text editor that you use.",
                   program);
}
