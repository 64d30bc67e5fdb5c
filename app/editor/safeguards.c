/* Keeps work from being lost: the user's own to a change on disk, and other people's to a save. */
#include "editor/actions.h"

#include "views/diff_view.h"

Key safeguard_ask(Editor *editor, const char *title, const char *question, const Answer *answers,
                  Bytes before, Bytes after)
{
    Key answer;
    while ((answer = dialog_ask(editor->terminal, title, question, answers)) == 'v')
        diff_view_show(editor->terminal, editor->scratch, title, NULL,
                       diff_texts(editor->scratch, before, after), NULL);
    return answer;
}

bool safeguard_notice_loss(Editor *editor)
{
    if (!document_check_file(editor->document))
        return false;
    editor->screen.modified = document_is_unsaved(editor->document);
    backup_keep(editor);
    const char *loss = document_loss(editor->document);
    if (loss)
        editor_say(editor, STYLE_WARNING, "The file %s. s saves this copy of it.", loss);
    else
        editor_say(editor, STYLE_PLAIN, "The file is back.");
    return true;
}

bool safeguard_replacing(Editor *editor, const char *path, const char *question)
{
    static const Answer answers[] = {{'o', "Overwrite it"}, {0}};
    return !file_exists(path) || file_is_directory(path) || /* which no write replaces */
           dialog_ask(editor->terminal, path, question, answers);
}

static void reload(Editor *editor, const DiskText *disk)
{
    document_adopt(editor->document, disk);
    editor_recompile(editor);
    editor_say(editor, STYLE_PLAIN, "Reloaded: the file changed on disk. (u undoes it)");
}

bool safeguard_follow_disk(Editor *editor)
{
    static const Answer answers[] = {{'k', "Keep my edits for now"},
                                     {'r', "Reload; u brings my edits back"},
                                     {'v', "View what changed on disk"},
                                     {0}};
    if (!document_was_touched(editor->document))
        return false;
    DiskText disk;
    bool has_come_or_gone = safeguard_notice_loss(editor);
    if (!document_differs_on_disk(editor->scratch, editor->document, &disk))
        return has_come_or_gone;
    if (!editor->screen.modified ||
        safeguard_ask(editor, "The file changed on disk", "You have unsaved edits as well.",
                      answers, document_saved_text(editor->document), disk.text) == 'r')
        reload(editor, &disk);
    return true;
}

Key safeguard_overwriting(Editor *editor)
{
    static const Answer answers[] = {{'o', "Overwrite that change"},
                                     {'a', "Save mine under another name"},
                                     {'r', "Reload; u brings my edits back"},
                                     {'v', "View that change"},
                                     {0}};
    if (document_loss(editor->document))
        return safeguard_replacing(editor, document_path(editor->document),
                                   "This file cannot be read, so it may hold someone's changes.")
                   ? 'o'
                   : 0;
    DiskText disk;
    if (!document_differs_on_disk(editor->scratch, editor->document, &disk))
        return 'o';
    Key answer = safeguard_ask(editor, "Saving would lose a change",
                               "Something else changed the file since it was read.", answers,
                               document_saved_text(editor->document), disk.text);
    if (answer == 'r')
        reload(editor, &disk);
    return answer;
}
