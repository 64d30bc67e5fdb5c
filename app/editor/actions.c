#include "editor/actions.h"

static void show_help(Editor *editor);

#define IN_TREES (IN(DEPENDENCIES) | IN(LAYERS) | IN(MENU) | IN(AVATAR) | IN(RIG))

/* clang-format off */
/* In the order of the footer, whose last two hints always stay. The first that fits a key and a
 * pane is the one that runs. */
const Action actions[] = {
    {{PRESS_ENTER}, IN(CONFLICTS), NEEDS_NOTHING, "resolve",
     "Resolve this problem", order_resolve_problem},
    {{'f'}, IN(CONFLICTS), NEEDS_SOUND_JSON, "fix all",
     "Resolve every conflict in the fewest layers", layers_fix_conflicts},
    {{PRESS_ENTER}, IN_TREES, NEEDS_NOTHING, "fold",
     "Fold or unfold this branch", view_turn_branch},
    {{'a'}, IN(AVATAR), NEEDS_SOUND_JSON, "make toggle",
     "Make a toggle from this mesh, or a radial from this blend shape", add_form_from_avatar},
    {{PRESS_ENTER}, IN(CONSTRAINTS), NEEDS_NOTHING, "move",
     "Preview: turn or move this object", pose_move_source},
    {{'a'}, IN(RIG), NEEDS_SOUND_JSON, "channels",
     "Add or edit channels and their tracks", rig_edit_channels},
    {{'e'}, IN(RIG), NEEDS_SOUND_JSON, "edit", "Edit this track", rig_edit_track},
    {{'+'}, IN(RIG), NEEDS_TOGGLE, "raise", "Preview: raise this input", preview_raise},
    {{'x', PRESS_DELETE}, IN(RIG), NEEDS_SOUND_JSON, "remove",
     "Remove this track", rig_remove_track},
    {{'a'}, ~(IN(AVATAR) | IN(RIG)), NEEDS_SOUND_JSON, "add", "Add a toggle", add_form_open},
    {{PRESS_ENTER}, IN(TOGGLES) | IN(PARAMETERS) | IN(PROPERTIES), NEEDS_OWN_TOGGLE, NULL,
     "Edit this toggle", field_form_toggle},
    {{'e'}, ~IN(RIG), NEEDS_OWN_TOGGLE, "edit", "Edit any field of this toggle", field_form_toggle},
    {{'d'}, IN_ANY, NEEDS_OWN_TOGGLE, "depend",
     "Add or remove a dependency", order_choose_dependency},
    {{' '}, IN_ANY, NEEDS_TOGGLE, "flip", "Preview: switch this toggle", preview_flip},
    {{'s', CONTROL('S')}, IN_ANY, NEEDS_NOTHING, "save", "Save the file", editor_save},
    {{'g'}, IN_ANY, NEEDS_SOUND_JSON, "graph", "Export a diagram", export_diagram},
    {{'b'}, IN_ANY, NEEDS_SOUND_JSON, "build", "Build the Unity assets", build_assets},
    {{'V'}, IN_ANY, NEEDS_SOUND_JSON, NULL,
     "Verify: compare the build with the avatar's own FX", verify_against_avatar},
    {{'u'}, IN_ANY, NEEDS_NOTHING, "undo", "Undo the last edit", editor_undo},
    {{'U', CONTROL('R')}, IN_ANY, NEEDS_NOTHING, NULL, "Redo it", editor_redo},
    {{'v'}, IN_ANY, NEEDS_NOTHING, "views",
     "Show the menu, the parameters or another view", view_choose},
    {{'w'}, IN_ANY, NEEDS_SOUND_JSON, "wardrobe",
     "Add, remove or rename an object everywhere", wardrobe_choose_chore},
    {{'r'}, IN_ANY, NEEDS_OWN_TOGGLE, NULL, "Rename this toggle", toggles_rename},
    {{'M'}, IN_ANY, NEEDS_TOGGLE, NULL,
     "Move it, or the marked ones, to another menu", toggles_move},
    {{'c'}, IN_ANY, NEEDS_TOGGLE, NULL, "Duplicate it, or the marked ones", toggles_duplicate},
    {{'x', PRESS_DELETE}, ~IN(RIG), NEEDS_TOGGLE, NULL,
     "Delete it, or the marked ones", toggles_delete},
    {{'D'}, IN_ANY, NEEDS_TOGGLE, NULL,
     "Disable or enable it, or the marked ones", toggles_disable},
    {{'J'}, IN_ANY, NEEDS_OWN_TOGGLE, NULL, "Move it down in its menu", toggles_shift_down},
    {{'K'}, IN_ANY, NEEDS_OWN_TOGGLE, NULL, "Move it up in its menu", toggles_shift_up},
    {{'m'}, IN_ANY, NEEDS_OWN_TOGGLE, NULL, "Mark or unmark it", toggles_mark},
    {{'*'}, IN_ANY, NEEDS_TOGGLE, NULL, "Mark all that pass the filter", toggles_mark_shown},
    {{'o'}, IN_ANY, NEEDS_SOUND_JSON, NULL,
     "Edit object sets, groups, presets, the avatar and other settings", field_form_file},
    {{'+'}, ~IN(RIG), NEEDS_TOGGLE, NULL, "Preview: turn this radial up", preview_raise},
    {{'-'}, IN_ANY, NEEDS_TOGGLE, NULL, "Preview: turn it down", preview_lower},
    {{'p'}, IN_ANY, NEEDS_TOGGLE, NULL,
     "Apply a preset to the preview, or save the preview as one", preset_choose},
    {{'R'}, IN_ANY, NEEDS_NOTHING, NULL, "Preview: back to the defaults", preview_reset},
    {{'f'}, ~IN(CONFLICTS), NEEDS_SOUND_JSON, NULL,
     "Resolve every conflict in the fewest layers", layers_fix_conflicts},
    {{'t'}, IN_ANY, NEEDS_SOUND_JSON, NULL,
     "Switch between the layered and flat strategies", layers_switch_strategy},
    {{'y'}, IN_ANY, NEEDS_NOTHING, NULL, "Say why there are this many layers", layers_explain},
    {{'='}, IN_ANY, NEEDS_NOTHING, NULL, "Show the unsaved changes as a diff", editor_show_unsaved},
    {{'S'}, IN_ANY, NEEDS_NOTHING, NULL, "Save under another name", editor_save_as},
    {{'E'}, IN_ANY, NEEDS_NOTHING, NULL,
     "Open the file in $EDITOR, at this toggle", text_editor_open},
    {{'/'}, IN_ANY, NEEDS_NOTHING, "filter",
     "Filter by name, menu, object or property", view_filter},
    {{PRESS_TAB}, IN_ANY, NEEDS_NOTHING, "pane", "Go to the next pane", view_next_pane},
    {{PRESS_BACK_TAB}, IN_ANY, NEEDS_NOTHING, NULL, "Go to the previous pane", view_previous_pane},
    {{'z'}, IN_ANY, NEEDS_NOTHING, "zoom",
     "Zoom this pane to the full screen, and back", view_zoom},
    {{'h', PRESS_LEFT}, IN_TREES, NEEDS_NOTHING, NULL, "Fold this branch", view_fold},
    {{'l', PRESS_RIGHT}, IN_TREES, NEEDS_NOTHING, NULL, "Unfold this branch", view_unfold},
    {{PRESS_ESCAPE}, IN_ANY, NEEDS_NOTHING, NULL,
     "Cancel the diagram, or clear the filter, the marks or the zoom", view_back_out},
    {{'?', PRESS_F1}, IN_ANY, NEEDS_NOTHING, "help", "List the keys", show_help},
    {{'q', CONTROL('C')}, IN_ANY, NEEDS_NOTHING, "quit", "Quit", editor_quit},
};
/* clang-format on */
const size_t action_count = COUNT_OF(actions);

static bool applies_here(const Editor *editor, const Action *action)
{
    return action->panes >> screen_pane_id(&editor->screen) & 1;
}

static Failure why_not(Editor *editor, Needs needs)
{
    if (needs >= NEEDS_SOUND_JSON && editor->plan->files.items[0].json.broken)
        return "the file's JSON is broken; Conflicts shows where";
    if (needs >= NEEDS_TOGGLE && editor->scene.selected == NONE)
        return "there is no toggle yet; press a to add one";
    return needs >= NEEDS_OWN_TOGGLE
               ? change_why_read_only(editor->scratch, editor->plan, editor->scene.selected)
               : NULL;
}

/* An empty file becomes a config when something is first done to it. */
static void ensure_object(Editor *editor)
{
    if (file_object(editor->plan))
        return;
    Change change = editor_begin(editor);
    size_t end = document_text(editor->document).length;
    bool has_comments = editor->plan->files.items[0].json.comments.count;
    edit_splice(
        change.edit, end, end,
        text_bytes(text_format(change.arena, "%s%s", has_comments ? "\n" : "", document_template)));
    editor_commit(editor, &change, NULL, "Start the file");
}

static void run_action(Editor *editor, const Action *action)
{
    Failure failure = why_not(editor, action->needs);
    if (failure) {
        editor_say(editor, STYLE_WARNING, "Not possible: %s.", failure);
        return;
    }
    if (action->needs >= NEEDS_SOUND_JSON)
        ensure_object(editor);
    action->run(editor);
}

void actions_dispatch(Editor *editor, Key key)
{
    for (size_t i = 0; i < action_count; i++) {
        if ((actions[i].keys[0] == key || actions[i].keys[1] == key) &&
            applies_here(editor, &actions[i])) {
            run_action(editor, &actions[i]);
            return;
        }
    }
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        if (key == (Key)pane_key(pane)) {
            screen_show(&editor->screen, pane);
            view_select_at_cursor(editor);
            return;
        }
    }
    editor_say(editor, STYLE_FAINT, "%s does nothing here; ? lists the keys.",
               key_label(editor->scratch, key));
}

void actions_update_hints(Editor *editor)
{
    editor->screen.hints.count = 0;
    for (size_t i = 0; i < action_count; i++)
        if (actions[i].hint && applies_here(editor, &actions[i]))
            APPEND(editor->arena, &editor->screen.hints,
                   (Hint){actions[i].keys[0], actions[i].hint});
}

static void show_help(Editor *editor)
{
    Arena *arena = editor->scratch;
    Picker picker = {.arena = arena,
                     .title = "Keys",
                     .hints = "Enter do it  Esc close",
                     .filters = true,
                     .intro = "Move with the arrows, j and k, PgUp and PgDn, or the mouse. A digit "
                              "brings up the pane with that number."};
    LIST(const Action *) listed = {0};
    for (size_t i = 0; i < action_count; i++) {
        const Action *action = &actions[i];
        if (!applies_here(editor, action))
            continue;
        const char *keys = key_label(arena, action->keys[0]);
        if (action->keys[1])
            keys = text_format(arena, "%s %s", keys, key_label(arena, action->keys[1]));
        APPEND(arena, &picker.choices,
               (Choice){.label = keys,
                        .value = action->help,
                        .why_not = why_not(editor, action->needs)});
        APPEND(arena, &listed, action);
    }
    size_t chosen = picker_run(editor->terminal, &picker);
    if (chosen < listed.count)
        run_action(editor, listed.items[chosen]);
}
