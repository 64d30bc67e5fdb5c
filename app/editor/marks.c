/* Marks on toggles, and on the avatar's objects and shapes. */
#include "editor/actions.h"

static Indices marked_toggles(Editor *editor)
{
    return contents_of_flags(editor->scratch, editor->plan, editor->scene.marked).toggles;
}

bool marks_exist(const Editor *editor)
{
    return memchr(editor->scene.marked, true, editor->plan->toggles.count) != NULL;
}

void marks_clear(Editor *editor)
{
    memset(editor->scene.marked, false, editor->plan->toggles.count);
    editor->scene.marked_pieces.count = 0;
}

Indices marks_out_of_sight(Editor *editor)
{
    editor_item(editor);
    const size_t *item_of_toggle = screen_pane(&editor->screen)->item_of_toggle;
    Indices hidden = {0};
    for (size_t i = 0; i < editor->plan->toggles.count; i++)
        if (editor->scene.marked[i] && item_of_toggle[i] == NONE)
            APPEND(editor->scratch, &hidden, i);
    return hidden;
}

static void set_mark(Editor *editor, Target target, bool is_marked)
{
    Pieces *pieces = &editor->scene.marked_pieces;
    if (target.kind == ROW_TOGGLE) {
        editor->scene.marked[target.toggle] = is_marked;
        return;
    }
    size_t place = pieces_find(*pieces, target.piece);
    if (is_marked && place == NONE)
        APPEND(editor->arena, pieces, target.piece);
    else if (!is_marked && place != NONE)
        memmove(&pieces->items[place], &pieces->items[place + 1],
                (--pieces->count - place) * sizeof *pieces->items);
}

static void tell_count(Editor *editor, RowKind kind)
{
    if (kind == ROW_TOGGLE)
        editor_say(editor, STYLE_PLAIN, "%zu marked, for e, G, M, c, D and x. Esc unmarks.",
                   marked_toggles(editor).count);
    else
        editor_say(editor, STYLE_PLAIN, "%zu marked; a makes their toggles. Esc unmarks.",
                   editor->scene.marked_pieces.count);
}

/* Whether `*` takes it, and `m` steps to it. Bones and empty objects are marked only one by one. */
static bool is_like(Editor *editor, Target target, RowKind kind)
{
    if (target.kind != kind)
        return false;
    if (kind == ROW_TOGGLE)
        return !change_why_read_only(editor->scratch, editor->plan, target.toggle);
    return kind == ROW_SHAPE ||
           editor->plan->avatar->objects.items[target.piece.object].drawn != NOT_DRAWN;
}

void marks_turn(Editor *editor)
{
    Target target = editor_target(editor);
    set_mark(editor, target, !scene_is_marked(&editor->scene, target));
    tell_count(editor, target.kind);
    PaneView *pane = screen_pane(&editor->screen);
    for (size_t i = pane->list.cursor + 1; i < pane->items.count; i++) {
        if (is_like(editor, pane_target(pane, &editor->scene, &pane->items.items[i]),
                    target.kind)) {
            pane->list.cursor = i;
            break;
        }
    }
    view_select_at_cursor(editor);
}

/* An object that a filter lists for the sake of its shapes. */
static bool is_only_context(const Editor *editor, Target target)
{
    return target.kind == ROW_OBJECT &&
           !text_contains_folded(piece_name(editor->plan->avatar, target.piece),
                                 editor->scene.filter);
}

static RowKind kind_to_mark(Editor *editor)
{
    Target target = editor_target(editor);
    return target.kind == ROW_AVATAR_FACT    ? ROW_OBJECT
           : is_only_context(editor, target) ? ROW_SHAPE
                                             : target.kind;
}

void marks_set_shown(Editor *editor)
{
    RowKind kind = kind_to_mark(editor);
    PaneView *pane = screen_pane(&editor->screen);
    for (size_t i = 0; i < pane->items.count; i++) {
        Target target = pane_target(pane, &editor->scene, &pane->items.items[i]);
        if (is_like(editor, target, kind) && !is_only_context(editor, target))
            set_mark(editor, target, true);
    }
    tell_count(editor, kind);
}
