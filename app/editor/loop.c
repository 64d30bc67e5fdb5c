/* Draw, wait, act. */
#include "editor/actions.h"
#include "views/progress_line.h"

enum { JOB_POLL_MS = 50, DISK_POLL_MS = 1000 };

static void handle(Editor *editor, Event event)
{
    Screen *screen = &editor->screen;
    Key key = event.key ? event.key : screen_hint_at(screen, editor->scratch, event);
    if (!editor->job)
        editor_say(editor, STYLE_PLAIN, "%s", "");
    if (event.kind == EVENT_CLICK || event.kind == EVENT_WHEEL)
        screen_point(screen, event);
    /* The preview's changes stay while they are being scrolled through. */
    if (!screen->detail.has_focus && !(key == PRESS_TAB && screen->detail.last_top))
        editor->scene.shows_changes = false;
    if (screen->detail.has_focus && detail_view_scroll(&screen->detail, event))
        return;
    if (pane_navigate(screen_pane(screen), &editor->scene, event))
        view_select_at_cursor(editor);
    else if (key)
        actions_dispatch(editor, key);
}

static void begin_turn(Editor *editor)
{
    arena_destroy(editor->scratch);
    editor->scratch = arena_child(editor->arena);
}

static void greet(Editor *editor, const char *greeting)
{
    if (greeting)
        editor_say(editor, STYLE_GOOD, "%s", greeting);
    if (document_is_new(editor->document) && !editor->scene.is_avatar_alone)
        editor_say(editor, STYLE_PLAIN, "%s is a new file. It is written when you save.",
                   editor->screen.file_name);
    if (plan_is_unreadable(editor->plan))
        screen_show(&editor->screen, PANE_CONFLICTS);
}

Failure editor_run(Arena *arena, Document *document, const Inputs *inputs, EditorStart start)
{
    Editor *editor = NEW(arena, Editor);
    *editor = (Editor){.arena = arena,
                       .terminal = start.terminal,
                       .document = document,
                       .inputs = *inputs,
                       .scene = {.folds.arena = arena, .is_avatar_alone = start.only_looks},
                       .status.arena = arena};
    screen_start(&editor->screen, arena, &editor->scene);
    begin_turn(editor);
    if (!start.terminal)
        progress_line_start(); /* a large project is read before the screen is taken */
    editor_recompile(editor);
    progress_line_stop();
    Failure failure = start.terminal ? NULL : terminal_open(arena, &editor->terminal);
    if (failure)
        return failure;
    editor->scene.glyphs = terminal_glyphs(editor->terminal);
    terminal_push(editor->terminal, (Drawable){screen_draw, &editor->screen});
    greet(editor, start.greeting);
    if (!start.only_looks)
        backup_offer(editor);

    for (bool changed = true; !editor->done; begin_turn(editor)) {
        if (changed) {
            actions_update_hints(editor);
            terminal_draw(editor->terminal);
        }
        Event event = terminal_wait(editor->terminal, editor->job ? JOB_POLL_MS : DISK_POLL_MS);
        if (event.kind == EVENT_END)
            break;
        changed = event.kind != EVENT_NONE;
        if (changed)
            handle(editor, event);
        changed |= export_poll_job(editor);
        changed |= !editor->done && !start.only_looks && safeguard_follow_disk(editor);
    }
    terminal_pop(editor->terminal);
    if (!editor->done && !start.only_looks)
        safeguard_notice_loss(editor); /* the terminal has gone, so there is nobody to ask */
    export_cancel_job(editor);
    return NULL;
}
