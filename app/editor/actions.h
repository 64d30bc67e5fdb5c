/* What the keys do. Dispatch, the footer and the help screen all walk one table, so they cannot
 * disagree. */
#ifndef YOTS_APP_EDITOR_ACTIONS_H
#define YOTS_APP_EDITOR_ACTIONS_H

#include "editor/editor.h"

#define IN_ANY (~0U)
#define IN(pane) (1U << PANE_##pane)

/* What must hold before an action can run. Each includes those before it. */
typedef enum { NEEDS_NOTHING, NEEDS_SOUND_JSON, NEEDS_TOGGLE, NEEDS_OWN_TOGGLE } Needs;

typedef struct {
    Key keys[2];
    unsigned panes;
    Needs needs;
    const char *hint; /* for the footer; NULL: on the help screen only */
    const char *help;
    void (*run)(Editor *editor);
} Action;

extern const Action actions[];
extern const size_t action_count;

/* Runs the action for this key, or says why it cannot run. */
void dispatch(Editor *editor, Key key);
/* Sets the footer for the focused pane. */
void update_hints(Editor *editor);

/* looking.c */
void next_pane(Editor *editor);
void previous_pane(Editor *editor);
void choose_view(Editor *editor);
void zoom_pane(Editor *editor);
void fold_branch(Editor *editor);
void unfold_branch(Editor *editor);
void turn_branch(Editor *editor);
void filter_toggles(Editor *editor);
void back_out(Editor *editor);
/* Makes the toggle at the cursor the selected one. */
void select_at_cursor(Editor *editor);

/* adding.c */
void add_by_form(Editor *editor);
void add_from_model(Editor *editor);

/* sheet.c */
void edit_selected(Editor *editor);
void edit_file_settings(Editor *editor);
/* Opens the toggle's form, or the file's for NONE, at the field where the span lies. */
void edit_problem(Editor *editor, size_t toggle, Span span);

/* arranging.c */
void mark_selected(Editor *editor);
void mark_shown(Editor *editor);
void rename_selected(Editor *editor);
void move_selected_to_menu(Editor *editor);
void move_chosen_to_menu(Editor *editor);
void duplicate_chosen(Editor *editor);
void delete_chosen(Editor *editor);
void disable_chosen(Editor *editor);
void shift_down(Editor *editor);
void shift_up(Editor *editor);

/* presetting.c */
void choose_preset(Editor *editor);

/* posing.c */
void move_source(Editor *editor);

/* rigging.c */
void edit_channels(Editor *editor);
void edit_track(Editor *editor);
void remove_track(Editor *editor);

/* housekeeping.c */
void choose_chore(Editor *editor);

/* outside.c */
void open_in_text_editor(Editor *editor);

/* safeguards.c */
void keep_recovery(Editor *editor);
void drop_recovery(Editor *editor);
void offer_recovery(Editor *editor);
/* Reloads, or asks, if the file has changed. Returns whether it had. */
bool follow_disk(Editor *editor);
/* 'o' if the file may be written, 'a' for another name; anything else calls the save off. */
Key ask_before_overwriting(Editor *editor);

/* ordering.c */
void choose_dependency(Editor *editor);
void resolve_problem(Editor *editor);

/* layering.c */
void explain_count(Editor *editor);
void switch_strategy(Editor *editor);
void fix_conflicts(Editor *editor);

/* previewing.c */
/* Call before changing the settings, so that the detail pane shows what changed. */
void begin_preview(Editor *editor);
void flip_toggle(Editor *editor);
void raise_toggle(Editor *editor);
void lower_toggle(Editor *editor);
void reset_preview(Editor *editor);

/* saving.c */
void undo(Editor *editor);
void redo(Editor *editor);
void save(Editor *editor);
void save_as(Editor *editor);
void show_unsaved(Editor *editor);
void quit(Editor *editor);

/* exporting.c */
void export_diagram(Editor *editor);
void build_assets(Editor *editor);
/* True if the job has just ended. */
bool poll_diagram_job(Editor *editor);
void cancel_diagram_job(Editor *editor);

#endif
