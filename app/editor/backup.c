/* Keeps a copy of the unsaved edits on the disk, and offers those that other editors left. */
#include "editor/actions.h"

#include "config/recovery.h"
#include "views/diff_view.h"

void backup_keep(Editor *editor)
{
    if (!editor->screen.modified) {
        backup_drop(editor);
        return;
    }
    if (!editor->backup)
        editor->backup = recovery_claim(editor->arena, editor->document);
    editor->screen.unprotected =
        !editor->backup || recovery_store(editor->plan_arena, editor->document, editor->backup);
}

void backup_drop(Editor *editor)
{
    if (editor->backup)
        recovery_discard(editor->backup);
    editor->backup = NULL;
    editor->screen.unprotected = false;
}

static Key ask_about(Editor *editor, RecoveredList found, size_t index)
{
    bool is_last = index + 1 == found.count;
    const Answer answers[] = {
        {'r', "Restore them"},
        {'v', "View them"},
        {'d', "Discard them"},
        {'k', is_last ? "Keep them for later, and edit the file" : "Keep them, and see the next"},
        {'q', "Quit, and decide later"},
        {0}};
    const Recovered *recovered = &found.items[index];
    const char *title = "Unsaved edits from last time";
    if (found.count > 1)
        title = text_format(editor->scratch, "%s: %zu of %zu, newest first", title, index + 1,
                            found.count);
    const char *question = text_format(
        editor->scratch, "An editor on this file ended without saving its edits.%s",
        document_is_new(editor->document) ? " The file itself is not there."
        : recovered->file_has_changed ? " The file has changed since; restoring undoes that change."
                                      : "");
    return safeguard_ask(editor, title, question, answers, document_text(editor->document),
                         recovered->text);
}

/* The backup becomes this editor's own, so that there is no moment without one. */
static void restore(Editor *editor, const Recovered *recovered)
{
    document_replace(editor->document, recovered->text, "Restore the unsaved edits");
    editor->backup = recovered->backup;
    editor_recompile(editor);
}

void backup_offer(Editor *editor)
{
    RecoveredList found = recovery_find(editor->arena, editor->document);
    const Recovered *chosen = NULL;
    size_t kept = 0;
    bool asks = true;
    for (size_t i = 0; i < found.count; i++) {
        Key answer = asks ? ask_about(editor, found, i) : 0;
        asks = answer == 'd' || answer == 'k';
        editor->done |= answer == 'q';
        if (answer == 'r') {
            chosen = &found.items[i];
        } else if (answer == 'd') {
            recovery_discard(found.items[i].backup);
        } else {
            recovery_release(found.items[i].backup);
            kept++;
        }
    }
    const char *rest = kept
                           ? text_format(editor->scratch, "%zu %sbackup%s kept for the next start.",
                                         kept, chosen ? "more " : "", kept == 1 ? " is" : "s are")
                           : "";
    if (chosen) {
        restore(editor, chosen);
        editor_say(editor, STYLE_GOOD, "Restored the edits. s saves them. %s", rest);
    } else if (kept) {
        editor_say(editor, STYLE_PLAIN, "%s", rest);
    }
}
