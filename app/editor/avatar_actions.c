/* Makes toggles of the objects and shapes that are marked in the Avatar pane. */
#include "editor/actions.h"

#include "editor/naming.h"

enum { MOST_NAMED = 3 };

static Failure add_to(Change *change, void *self, const char *menu, bool pin)
{
    (void)pin;
    piece_toggles_add(change, *(const Pieces *)self, menu);
    return NULL;
}

void avatar_make_toggles(Editor *editor)
{
    Arena *arena = editor->scratch;
    Pieces pieces = editor->scene.marked_pieces;
    Strings names = {0};
    for (size_t i = 0; i < pieces.count; i++)
        APPEND(arena, &names, piece_name(editor->plan->avatar, pieces.items[i]));
    size_t first = editor->plan->files.items[0].toggles.count;
    if (!naming_run(editor,
                    (Naming){text_format(arena, "Add %s", text_enumerate(arena, names, MOST_NAMED)),
                             "to", naming_menu_field(editor, NULL), add_to, &pieces}))
        return;
    marks_clear(editor);
    view_clear_filter(editor);
    screen_show(&editor->screen, PANE_TOGGLES);
    editor_select(editor, first);
}
