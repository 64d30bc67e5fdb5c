/* Undo, saving and quitting. */
#include "editor/actions.h"

#include "base/diff.h"
#include "base/path.h"
#include "change/relocation.h"
#include "editor/path_field.h"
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
    Arena *arena = editor->scratch;
    Strings keys = {0};
    Splices splices = {0};
    if (file_object(editor->plan)) {
        Change change = editor_begin(editor);
        keys = change_relocate(&change, path);
        splices = change_finish(&change);
    }
    size_t errors = editor->plan->diagnostics.counts[SEVERITY_ERROR];
    Failure failure = document_save_changed(arena, editor->document, path, splices,
                                            "Start the paths from the new folder");
    editor_recompile(editor);
    if (failure)
        editor_say(editor, STYLE_ERROR, "Not saved: %s", failure_text(editor->scratch, failure));
    else if (editor->plan->diagnostics.counts[SEVERITY_ERROR] > errors)
        editor_say(editor, STYLE_WARNING, "Saved %s. It has new errors there: see Conflicts.",
                   path);
    else if (keys.count)
        editor_say(editor, STYLE_GOOD, "Saved %s, with %s rewritten for its folder.", path,
                   text_enumerate(arena, keys, keys.count));
    else
        editor_say(editor, STYLE_GOOD, "Saved %s.", path);
    return failure;
}

static Verdict judge_new_name(Form *form, Arena *scratch)
{
    const char *path = path_field_read(form, scratch);
    if (*path && (file_is_directory(path) || !*path_name(path)))
        return (Verdict){"That is a folder; give the file's name too.", STYLE_WARNING, true};
    return path_field_judge(form, scratch);
}

static void save_elsewhere(Editor *editor, Failure failure)
{
    Arena *arena = editor->scratch;
    const char *path = document_path(editor->document);
    do {
        const char *help =
            failure
                ? text_format(arena, "%s. Your edits are kept; try another name.", failure->message)
                : "Editing goes on in the new file.";
        FormField field = {"File", help, .initial = path};
        Form form = {arena, "Save as", &field, 1, judge_new_name};
        if (!form_run(editor->terminal, &form) || !*(path = path_field_read(&form, arena)) ||
            !safeguard_replacing(editor, path, "This file exists."))
            return;
        failure = file_make_directories(arena, path_directory(arena, path), 0777);
        failure = failure ? failure : write_to(editor, path);
    } while (failure);
}

void editor_save_as(Editor *editor)
{
    save_elsewhere(editor, NULL);
}

void editor_save(Editor *editor)
{
    const char *path = document_path(editor->document);
    safeguard_notice_loss(editor);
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
    if (document_is_modified(editor->document))
        diff_view_show(editor->terminal, editor->scratch, "Unsaved changes", NULL,
                       diff_texts(editor->scratch, document_saved_text(editor->document),
                                  document_text(editor->document)),
                       NULL);
    else
        editor_say(editor, STYLE_PLAIN, "There are no unsaved changes.");
}

static Key ask_before_quitting(Editor *editor)
{
    const char *loss = document_loss(editor->document);
    const Answer answers[] = {
        {'s', "Save and quit"},
        {'d', loss ? "Discard this copy and quit" : "Discard the edits and quit"},
        {0}};
    if (!loss)
        return dialog_ask(editor->terminal, "Unsaved edits", "Your edits have not been saved.",
                          answers);
    return dialog_ask(editor->terminal, "This may be the last copy",
                      text_format(editor->scratch, "%s %s.", document_path(editor->document), loss),
                      answers);
}

void editor_quit(Editor *editor)
{
    safeguard_notice_loss(editor);
    Key answer = editor->screen.modified ? ask_before_quitting(editor) : 'd';
    if (answer == 's')
        editor_save(editor);
    editor->done = answer == 'd' || (answer == 's' && !editor->screen.modified);
    if (editor->done)
        backup_drop(editor);
}
