/* Keeps work from being lost: the user's own to a crash, and other people's to a save. */
#include "editor/actions.h"

#include "config/recovery.h"
#include "views/diff_view.h"

/* Asks until the answer is not 'v', which shows the diff. */
static Key ask_with_diff(Editor *editor, const char *title, const char *question,
                         const Answer *answers, Bytes before, Bytes after)
{
    Key answer;
    while ((answer = dialog_ask(editor->terminal, title, question, answers)) == 'v')
        diff_view_show(editor->terminal, editor->scratch, title, NULL,
                       diff_texts(editor->scratch, before, after), NULL);
    return answer;
}

void safeguard_offer_recovery(Editor *editor)
{
    static const Answer answers[] = {{'r', "Restore them"},
                                     {'v', "View them"},
                                     {'d', "Discard them"},
                                     {'q', "Quit, and decide later"},
                                     {0}};
    const char *path = recovery_path(editor->scratch, editor->document);
    Recovered recovered;
    if (!path || !recovery_load(editor->scratch, editor->document, path, &recovered))
        return;
    const char *question = text_format(
        editor->scratch,
        "An editor on this file ended without saving its edits, or is still open.%s",
        recovered.file_has_changed ? " The file has changed since; restoring undoes that change."
                                   : "");
    Key answer = ask_with_diff(editor, "Unsaved edits from last time", question, answers,
                               document_text(editor->document), recovered.text);
    if (answer == 'd') {
        file_remove(path);
    } else if (answer == 'r') {
        document_replace(editor->document, recovered.text, "Restore the unsaved edits");
        editor_recompile(editor);
        editor_say(editor, STYLE_GOOD, "Restored the unsaved edits. s saves them.");
    } else {
        editor->done = true;
    }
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
    DiskText disk;
    if (!document_was_touched(editor->document) ||
        !document_differs_on_disk(editor->scratch, editor->document, &disk))
        return false;
    if (!editor->screen.modified ||
        ask_with_diff(editor, "The file changed on disk", "You have unsaved edits as well.",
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
    DiskText disk;
    if (!document_differs_on_disk(editor->scratch, editor->document, &disk))
        return 'o';
    Key answer = ask_with_diff(editor, "Saving would lose a change",
                               "Something else changed the file since it was read.", answers,
                               document_saved_text(editor->document), disk.text);
    if (answer == 'r')
        reload(editor, &disk);
    return answer;
}
