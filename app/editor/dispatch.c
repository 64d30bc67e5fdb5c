/* Finds the action for a key and the row under the cursor, or says why there is none. */
#include "editor/actions.h"

#include "views/uploaded/rows.h"

static const char *const row_nouns[ROW_KIND_COUNT] = {
    [ROW_TOGGLE] = "a toggle",
    [ROW_SUBMENU] = "a submenu",
    [ROW_PRESET] = "a preset",
    [ROW_GROUP] = "a group",
    [ROW_PARAMETER] = "a parameter",
    [ROW_INPUT] = "a parameter that this file only reads",
    [ROW_TRACK] = "a track of the rig",
    [ROW_OBJECT] = "an object of the avatar",
    [ROW_SHAPE] = "a blend shape",
    [ROW_CONSTRAINED] = "an object of a constraint",
    [ROW_PROBLEM] = "a problem",
    [ROW_CURVE] = "a curve",
    [ROW_LAYER] = "a layer",
    [ROW_PAGE] = "a further page, which the build makes",
    [ROW_HEADING] = "a heading",
    [ROW_AVATAR_FACT] = "a part of the avatar, which is only read",
    [ROW_UNITY_PART] = "a row without a control of its own",
    [ROW_UNITY_SWITCH] = "what is set in Unity",
};

/* Marked toggles stand in for a toggle at the cursor, and for an empty pane. */
static bool acts_on_marks(Editor *editor, const Action *action)
{
    RowKind kind = editor_target(editor).kind;
    return action->takes & ON_MARKED_TOGGLES && (kind == ROW_TOGGLE || kind == ROW_NOTHING) &&
           marks_exist(editor);
}

static bool is_in_pane(const Editor *editor, const Action *action)
{
    return action->panes >> screen_pane_id(&editor->screen) & 1;
}

bool action_fits(Editor *editor, const Action *action)
{
    if (editor->scene.is_avatar_alone && !looking_allows(action))
        return false;
    const Item *item = editor_item(editor);
    unsigned row = 1U << editor_target(editor).kind | (item && item->branch ? ON_BRANCH : 0) |
                   (editor->scene.marked_pieces.count ? ON_MARKED_PIECES : 0);
    return is_in_pane(editor, action) && (action->takes & row || acts_on_marks(editor, action));
}

const Action *action_for_key(Editor *editor, Key key)
{
    const Action *unfit = NULL;
    for (const Action *action = actions; action < actions + action_count; action++) {
        if ((action->keys[0] != key && action->keys[1] != key) || !is_in_pane(editor, action))
            continue;
        if (action_fits(editor, action))
            return action;
        if (!unfit || action->takes & ON(TOGGLE))
            unfit = action;
    }
    return unfit;
}

/* What the row stands for, if that is set in Unity; else its name is NULL. */
static UnityPart unity_part(Editor *editor)
{
    Target target = editor_target(editor);
    const Additions *added = editor->scene.added;
    const ExpressionParameter *listed =
        added && target.kind == ROW_INPUT
            ? parameter_list_find(&added->uploaded->setup.parameters, target.part.name)
            : NULL;
    return target.unity ? target.unity->part
           : listed     ? (UnityPart){listed->name, ROLE_PARAMETER, listed->from}
                        : (UnityPart){0};
}

static Failure why_unfit(Editor *editor, const Action *action)
{
    RowKind kind = editor_target(editor).kind;
    UnityPart part = unity_part(editor);
    if (part.name && action->needs == NEEDS_OWN)
        return fail(editor->scratch, "change it there", "\"%s\" is set in Unity, by %s", part.name,
                    source_text(editor->scratch, editor->scene.added->uploaded, part));
    if (editor->scene.is_avatar_alone && !looking_allows(action))
        return fail(editor->scratch, "q goes back, to import it or to start a config",
                    "the avatar is only shown here");
    if (kind == ROW_NOTHING && !editor->scene.is_avatar_alone && !editor->plan->toggles.count &&
        action->takes & ON(TOGGLE))
        return fail(editor->scratch, "press a to add one", "there is no toggle yet");
    if (kind == ROW_NOTHING)
        return fail(editor->scratch, NO_HINT, "there is no row under the cursor");
    return fail(editor->scratch, NO_HINT, "%s does not apply to %s",
                key_label(editor->scratch, action->keys[0]), row_nouns[kind]);
}

Failure action_why_not(Editor *editor, const Action *action)
{
    Target target = editor_target(editor);
    if (action->needs >= NEEDS_SOUND_JSON && editor->plan->files.items[0].json.broken)
        return fail(editor->scratch, "Conflicts shows where", "the file's JSON is broken");
    if (!action_fits(editor, action))
        return why_unfit(editor, action);
    if (action->needs < NEEDS_TOGGLE || acts_on_marks(editor, action))
        return NULL;
    if (action->needs == NEEDS_OWN && target.part.name)
        return part_why_read_only(editor->scratch, editor->plan, target.part);
    if (target.toggle == NONE)
        return fail(editor->scratch, NO_HINT, "this row belongs to no toggle");
    return action->needs == NEEDS_OWN
               ? change_why_read_only(editor->scratch, editor->plan, target.toggle)
               : NULL;
}

static bool confirm_unseen_marks(Editor *editor, const Action *action)
{
    static const Answer answers[] = {{'y', "Go on, with all that are marked"}, {0}};
    Indices hidden = marks_out_of_sight(editor);
    return !hidden.count ||
           dialog_ask(editor->terminal, action->help,
                      text_format(editor->scratch, "%s %s marked, but out of sight.",
                                  toggles_describe(editor->scratch, editor->plan, hidden),
                                  hidden.count == 1 ? "is" : "are"),
                      answers);
}

/* An empty file becomes a config with its first edit. */
static void draft_object(Editor *editor)
{
    Change change = editor_begin(editor);
    size_t end = document_text(editor->document).length;
    bool has_comments = editor->plan->files.items[0].json.comments.count;
    edit_splice(
        change.edit, end, end,
        text_bytes(text_format(change.arena, "%s%s", has_comments ? "\n" : "", document_template)));
    editor_draft(editor, &change);
}

void action_run(Editor *editor, const Action *action)
{
    Failure failure = action_why_not(editor, action);
    if (failure) {
        editor_refuse(editor, failure);
        return;
    }
    if (acts_on_marks(editor, action) && !confirm_unseen_marks(editor, action))
        return;
    if (action->needs >= NEEDS_TOGGLE)
        editor_select(editor, editor_target(editor).toggle);
    if (action->needs >= NEEDS_SOUND_JSON && !file_object(editor->plan))
        draft_object(editor);
    action->run(editor);
    if (editor->shows_draft)
        editor_recompile(editor);
}

void actions_dispatch(Editor *editor, Key key)
{
    const Action *action = action_for_key(editor, key);
    if (action) {
        action_run(editor, action);
        return;
    }
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        if (key == (Key)pane_key(pane)) {
            screen_show(&editor->screen, pane);
            editor->scene.shows_changes = false;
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
    for (const Action *action = actions; action < actions + action_count; action++)
        if (action->hint && action_fits(editor, action) &&
            action_for_key(editor, action->keys[0]) == action)
            APPEND(editor->arena, &editor->screen.hints, (Hint){action->keys[0], action->hint});
}
