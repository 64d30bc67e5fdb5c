/* What the keys do. Dispatch, the footer and the help screen all walk one table, so they cannot
 * disagree. */
#ifndef YOTS_APP_EDITOR_ACTIONS_H
#define YOTS_APP_EDITOR_ACTIONS_H

#include "editor/editor.h"

#define IN_ANY (~0U)
#define IN(pane) (1U << PANE_##pane)

/* The rows that an action takes: by their kind, or whatever their kind. */
#define ON_ANY ((1U << ROW_KIND_COUNT) - 1)
#define ON(kind) (1U << ROW_##kind)
#define ON_BRANCH (1U << ROW_KIND_COUNT)
#define ON_MARKED_TOGGLES (2U << ROW_KIND_COUNT)
#define ON_MARKED_PIECES (4U << ROW_KIND_COUNT)

/* What must hold before an action can run. With the last two, the row's toggle is the selected one
 * when it does. */
typedef enum {
    NEEDS_NOTHING,
    NEEDS_SOUND_JSON,
    NEEDS_TOGGLE, /* and the row belongs to a toggle */
    NEEDS_OWN     /* and the row's toggle or part stands in the first file */
} Needs;

typedef struct {
    Key keys[2];
    unsigned panes, takes;
    Needs needs;
    const char *hint; /* for the footer; NULL: on the help screen only */
    const char *help;
    void (*run)(Editor *editor);
} Action;

extern const Action actions[];
extern const size_t action_count;

/* dispatch.c */
/* Whether it takes the row under the cursor. */
bool action_fits(Editor *editor, const Action *action);
/* The first for this key that fits; else one that does not, a toggle's if it can; else NULL. */
const Action *action_for_key(Editor *editor, Key key);
Failure action_why_not(Editor *editor, const Action *action);
void action_run(Editor *editor, const Action *action);
/* Runs the action for this key, or says why it cannot run. */
void actions_dispatch(Editor *editor, Key key);
/* Sets the footer for the row under the cursor. */
void actions_update_hints(Editor *editor);

/* looking.c */
/* For an avatar that is shown alone: the plan is empty, and holds the audit's findings. */
Forecast looking_forecast(Arena *arena, const Inputs *inputs);
bool looking_allows(const Action *action);

/* help.c */
void help_show(Editor *editor);

/* view_actions.c */
void view_next_pane(Editor *editor);
void view_previous_pane(Editor *editor);
void view_choose(Editor *editor);
void view_zoom(Editor *editor);
void view_fold(Editor *editor);
void view_unfold(Editor *editor);
void view_turn_branch(Editor *editor);
void view_filter(Editor *editor);
void view_clear_filter(Editor *editor);
void view_back_out(Editor *editor);
/* Makes the toggle at the cursor the selected one. */
void view_select_at_cursor(Editor *editor);

/* add_form.c */
void add_form_open(Editor *editor);
void add_form_from_avatar(Editor *editor);

/* field_form.c */
void field_form_toggle(Editor *editor);
void field_form_file(Editor *editor);
/* Opens the toggle's form, or the file's for NONE, at the field where the span lies. */
void field_form_problem(Editor *editor, size_t toggle, Span span);

/* marks.c */
void marks_turn(Editor *editor);
void marks_set_shown(Editor *editor);
void marks_clear(Editor *editor);
/* These two are about toggles. The list is in `scratch`. */
bool marks_exist(const Editor *editor);
Indices marks_out_of_sight(Editor *editor);

/* avatar_actions.c */
void avatar_make_toggles(Editor *editor);

/* part_actions.c */
void parts_edit(Editor *editor);
void parts_rename(Editor *editor);
void parts_move(Editor *editor);
void parts_delete(Editor *editor);
void parts_shift_down(Editor *editor);
void parts_shift_up(Editor *editor);

/* toggle_actions.c */
/* A sentence, after a space, on the toggles that would lose these as dependencies; or "". */
const char *toggles_dependents_note(Editor *editor, const bool *deleted);
void toggles_edit_mentioned(Editor *editor);
void toggles_group(Editor *editor);
void toggles_rename(Editor *editor);
void toggles_move_selected(Editor *editor);
void toggles_move(Editor *editor);
void toggles_duplicate(Editor *editor);
void toggles_delete(Editor *editor);
void toggles_disable(Editor *editor);
void toggles_shift_down(Editor *editor);
void toggles_shift_up(Editor *editor);

/* preset_actions.c */
void preset_choose(Editor *editor);
void preset_try(Editor *editor);
void preset_save_preview(Editor *editor);

/* pose_actions.c */
void pose_move_source(Editor *editor);

/* rig_actions.c */
void rig_edit_channels(Editor *editor);
void rig_edit_track(Editor *editor);
void rig_remove_track(Editor *editor);

/* wardrobe_actions.c */
void wardrobe_choose_chore(Editor *editor);

/* text_editor.c */
void text_editor_open(Editor *editor);

/* backup.c */
void backup_keep(Editor *editor);
void backup_drop(Editor *editor);
void backup_offer(Editor *editor);

/* safeguards.c */
/* Asks until the answer is not 'v', which shows the diff. */
Key safeguard_ask(Editor *editor, const char *title, const char *question, const Answer *answers,
                  Bytes before, Bytes after);
/* If the file has gone or come back, says so, and keeps a backup while it is gone. Returns whether
 * it had. */
bool safeguard_notice_loss(Editor *editor);
/* Whether something may be written at `path`: nothing is there, or the user agrees. */
bool safeguard_replacing(Editor *editor, const char *path, const char *question);
/* Reloads, or asks, if the file has changed. Returns whether it had. */
bool safeguard_follow_disk(Editor *editor);
/* 'o' if the file may be written, 'a' for another name; anything else calls the save off. */
Key safeguard_overwriting(Editor *editor);

/* order_actions.c */
void order_choose_dependency(Editor *editor);
void order_resolve_problem(Editor *editor);

/* layer_actions.c */
void layers_explain(Editor *editor);
void layers_switch_strategy(Editor *editor);
void layers_fix_conflicts(Editor *editor);

/* preview.c */
/* Call before changing the settings, so that the detail pane shows what changed. */
void preview_begin(Editor *editor);
void preview_flip(Editor *editor);
void preview_raise(Editor *editor);
void preview_lower(Editor *editor);
void preview_reset(Editor *editor);

/* input_actions.c */
void inputs_choose(Editor *editor);
void inputs_type_value(Editor *editor);

/* file_actions.c */
void editor_undo(Editor *editor);
void editor_redo(Editor *editor);
void editor_save(Editor *editor);
void editor_save_as(Editor *editor);
void editor_show_unsaved(Editor *editor);
void editor_quit(Editor *editor);

/* build_actions.c */
void build_assets(Editor *editor);

/* verify_action.c */
void verify_against_avatar(Editor *editor);

/* export_actions.c */
void export_diagram(Editor *editor);
/* The file's path, with this in place of its extension; in `scratch`. */
const char *export_beside_config(Editor *editor, const char *ending);
/* True if the job has just ended. */
bool export_poll_job(Editor *editor);
void export_cancel_job(Editor *editor);

#endif
