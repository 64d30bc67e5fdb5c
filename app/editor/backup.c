/* Keeps a copy of the unsaved edits on the disk. */
#include "editor/actions.h"

#include "config/recovery.h"
#include "views/diff_view.h"

void backup_keep(Editor *editor)
{
    const char *path =
        editor->screen.modified ? recovery_path(editor->scratch, editor->document) : NULL;
    if (editor->recovery && !(path && text_equal(path, editor->recovery)))
        backup_drop(editor);
    if (!path)
        return;
    if (!editor->recovery)
        editor->recovery = text_copy(editor->arena, path);
    editor->screen.unprotected = recovery_store(editor->plan_arena, editor->document, path) != NULL;
}

void backup_drop(Editor *editor)
{
    if (editor->recovery)
        file_remove(editor->recovery);
    editor->recovery = NULL;
    editor->screen.unprotected = false;
}
