/* Actions that change what is shown, and never the file. */
#include "editor/actions.h"

void view_select_at_cursor(Editor *editor)
{
    const Item *item = editor_item(editor);
    if (item)
        editor_select(editor, item->toggle);
}

static void leave_detail(Editor *editor)
{
    editor->screen.detail.has_focus = editor->scene.shows_changes = false;
}

/* The detail belongs to the focused pane's row, so it comes next whenever it has more to show. */
void view_next_pane(Editor *editor)
{
    Screen *screen = &editor->screen;
    if (!screen->detail.has_focus && screen->detail.last_top) {
        screen->detail.has_focus = true;
        return;
    }
    leave_detail(editor);
    screen->focus = (screen->focus + 1) % SLOT_COUNT;
}

void view_previous_pane(Editor *editor)
{
    if (editor->screen.detail.has_focus)
        leave_detail(editor);
    else
        editor->screen.focus = (editor->screen.focus + SLOT_COUNT - 1) % SLOT_COUNT;
}

void view_choose(Editor *editor)
{
    Picker picker = {editor->scratch, "Views", .cursor = SLOT_COUNT};
    for (PaneId pane = 0; pane < PANE_COUNT; pane++)
        APPEND(editor->scratch, &picker.choices,
               (Choice){.label = text_format(editor->scratch, "%c %s", pane_key(pane),
                                             pane_ops[pane]->title),
                        .value = pane_ops[pane]->summary,
                        .help = "Its digit brings it up at any time.",
                        .is_default = true});
    size_t chosen = picker_run(editor->terminal, &picker);
    if (chosen < PANE_COUNT)
        screen_show(&editor->screen, (PaneId)chosen);
}

void view_zoom(Editor *editor)
{
    editor->screen.zoomed = !editor->screen.zoomed;
}

void view_turn_branch(Editor *editor)
{
    Scene *scene = &editor->scene;
    const Item *item = editor_item(editor);
    if (!item || !item->branch)
        return;
    size_t index =
        map_claim(&scene->folds, text_copy(editor->arena, item->branch), scene->fold_counts.count);
    if (index == scene->fold_counts.count)
        APPEND(editor->arena, &scene->fold_counts, 0);
    scene->fold_counts.items[index]++;
    view_select_at_cursor(editor);
    pane_forget(screen_pane(&editor->screen));
}

/* On a leaf, or a branch that is folded already, this goes to the parent. */
void view_fold(Editor *editor)
{
    const Item *item = editor_item(editor);
    if (item && item->branch && !item->is_folded) {
        view_turn_branch(editor);
    } else if (item && item->depth) {
        PaneView *pane = screen_pane(&editor->screen);
        while (pane->list.cursor && pane->items.items[pane->list.cursor].depth >= item->depth)
            pane->list.cursor--;
        view_select_at_cursor(editor);
    }
}

void view_unfold(Editor *editor)
{
    const Item *item = editor_item(editor);
    if (item && item->is_folded)
        view_turn_branch(editor);
}

void view_clear_filter(Editor *editor)
{
    input_set(&editor->screen.filter, "");
    editor_refilter(editor);
}

void view_filter(Editor *editor)
{
    Screen *screen = &editor->screen;
    leave_detail(editor);
    screen->typing_filter = true;
    for (Event event; (event = terminal_next(editor->terminal)).key != PRESS_ENTER;) {
        if (dialog_is_dismissed(event)) {
            view_clear_filter(editor);
            break;
        }
        if (input_handle(&screen->filter, event))
            editor_refilter(editor);
        else
            pane_navigate(screen_pane(screen), &editor->scene, event);
        view_select_at_cursor(editor);
    }
    screen->typing_filter = false;
}

void view_back_out(Editor *editor)
{
    if (editor->job)
        export_cancel_job(editor);
    else if (editor->screen.detail.has_focus && !editor->screen.zoomed)
        leave_detail(editor);
    else if (editor->screen.detail.has_focus)
        view_zoom(editor);
    else if (editor->scene.matches)
        view_clear_filter(editor);
    else if (marks_exist(editor) || editor->scene.marked_pieces.count)
        marks_clear(editor);
    else
        editor->screen.zoomed = false;
}
