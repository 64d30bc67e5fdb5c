/* Undo, saving and quitting. */
#include "editor/actions.h"

#include "base/diff.h"
#include "views/diff_view.h"

static void step(Editor *editor, const char *label, const char *done, const char *verb)
{
    if (!label) {
        editor_say(editor, STYLE_PLAIN, "There is nothing to %s.", verb);
        return;
    }
    editor_recompile(editor);
    editor_say(editor, STYLE_PLAIN, "%s: %s", done, label);
}

void editor_undo(Editor *editor)
{
    step(editor, document_undo(editor->document), "Undone", "undo");
}

void editor_redo(Editor *editor)
{
    step(editor, document_redo(editor->document), "Redone", "redo");
}

static Failure write_to(Editor *editor, const char *path)
{
    Failure failure = document_save(editor->scratch, editor->document, path);
    editor_recompile(editor);
    if (failure)
        editor_say(editor, STYLE_ERROR, "Not saved: %s", failure);
    else
        editor_say(editor, STYLE_GOOD, "Saved %s.", path);
    return failure;
}

static void save_elsewhere(Editor *editor, Failure failure)
{
    static const Answer answers[] = {{'o', "Overwrite it"}, {0}};
    do {
        const char *help = failure
                               ? text_format(editor->scratch,
                                             "%s. Your edits are kept; try another name.", failure)
                               : "Editing goes on in the new file.";
        const char *path =
            editor_prompt(editor, "Save as",
                          (FormField){"File", help, .initial = document_path(editor->document)});
        if (!path || (file_exists(path) &&
                      !dialog_ask(editor->terminal, path, "This file exists.", answers)))
            return;
        failure = write_to(editor, path);
    } while (failure);
}

void editor_save_as(Editor *editor)
{
    save_elsewhere(editor, NULL);
}

void editor_save(Editor *editor)
{
    const char *path = document_path(editor->document);
    if (!editor->screen.modified && file_exists(path)) {
        editor_say(editor, STYLE_PLAIN, "There are no changes to save.");
        return;
    }
    Key answer = safeguard_overwriting(editor);
    Failure failure = answer == 'o' ? write_to(editor, path) : NULL;
    if (failure || answer == 'a')
        save_elsewhere(editor, failure);
}

void editor_show_unsaved(Editor *editor)
{
    if (editor->screen.modified)
        diff_view_show(editor->terminal, editor->scratch, "Unsaved changes", NULL,
                       diff_texts(editor->scratch, document_saved_text(editor->document),
                                  document_text(editor->document)),
                       NULL);
    else
        editor_say(editor, STYLE_PLAIN, "There are no unsaved changes.");
}

void editor_quit(Editor *editor)
{
    static const Answer answers[] = {
        {'s', "Save and quit"}, {'d', "Discard the edits and quit"}, {0}};
    Key answer = editor->screen.modified ? dialog_ask(editor->terminal, "Unsaved edits",
                                                      "Your edits have not been saved.", answers)
                                         : 'd';
    if (answer == 's')
        editor_save(editor);
    editor->done = answer == 'd' || (answer == 's' && !editor->screen.modified);
    if (editor->done)
        backup_drop(editor);
}
