/* Undo, saving and quitting. */
#include "editor/actions.h"

static void step(Editor *editor, const char *label, const char *done, const char *verb)
{
    if (!label) {
        editor_say(editor, STYLE_PLAIN, "There is nothing to %s.", verb);
        return;
    }
    editor_recompile(editor);
    editor_say(editor, STYLE_PLAIN, "%s: %s", done, label);
}

void undo(Editor *editor)
{
    step(editor, document_undo(editor->document), "Undone", "undo");
}

void redo(Editor *editor)
{
    step(editor, document_redo(editor->document), "Redone", "redo");
}

void save(Editor *editor)
{
    if (!editor->screen.modified && !document_is_new(editor->document)) {
        editor_say(editor, STYLE_PLAIN, "There are no changes to save.");
        return;
    }
    Failure failure = document_save(editor->scratch, editor->document);
    editor_recompile(editor);
    if (failure)
        editor_say(editor, STYLE_ERROR, "Not saved: %s", failure);
    else
        editor_say(editor, STYLE_GOOD, "Saved %s.", document_path(editor->document));
}

void quit(Editor *editor)
{
    static const Answer answers[] = {
        {'s', "Save and quit"}, {'d', "Discard the edits and quit"}, {0}};
    Key answer = editor->screen.modified ? dialog_ask(editor->terminal, "Unsaved edits",
                                                      "Your edits have not been saved.", answers)
                                         : 'd';
    if (answer == 's')
        save(editor);
    editor->done = answer == 'd' || (answer == 's' && !editor->screen.modified);
}
