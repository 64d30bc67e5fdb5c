/* The editor's state, and the steps that all its actions are made of. */
#ifndef YOTS_APP_EDITOR_EDITOR_H
#define YOTS_APP_EDITOR_EDITOR_H

#include "avatar/opening.h"
#include "build/build_choice.h"
#include "change/change.h"
#include "config/document.h"
#include "views/dialog.h"
#include "views/form.h"
#include "views/picker.h"
#include "views/screen.h"

typedef struct {
    Arena *arena;      /* lasts as long as the editor */
    Arena *plan_arena; /* holds `plan` and the scene's arrays; replaced by every edit */
    Arena *scratch;    /* lasts for one action */
    Terminal *terminal;
    Document *document;
    Inputs inputs; /* the first source is the document's */
    Forecast forecast;
    Plan *plan; /* the forecast's */
    Scene scene;
    Screen screen;
    Buffer status;
    BuildChoice build;        /* all zero until the first use */
    const char *diagram_path; /* as last chosen, or NULL */
    struct DiagramJob *job;   /* or NULL */
    struct Backup *backup;    /* of the unsaved edits, or NULL */
    bool shows_draft;         /* `plan` is ahead of the document: see editor_draft */
    bool done;
} Editor;

/* Borrowed; the pointers may be NULL. */
typedef struct {
    Terminal *terminal; /* if it is open already */
    const char *greeting;
    bool only_looks; /* see editor_look */
} EditorStart;

/* Runs until the user quits or the terminal goes. `inputs` holds the further, read-only files. */
Failure editor_run(Arena *arena, Document *document, const Inputs *inputs, EditorStart start);

/* Shows an avatar that has a descriptor as it is, until the user leaves. It writes nothing. */
Failure editor_look(Arena *arena, Terminal *terminal, FileCache *cache, AvatarChoice choice,
                    const Avatar *avatar);

/* Compiles the document afresh. Whatever was borrowed from the old plan is gone afterwards. */
void editor_recompile(Editor *editor);
/* Works out again which toggles pass the filter. */
void editor_refilter(Editor *editor);
void editor_say(Editor *editor, Style style, const char *format, ...) PRINTF_LIKE(3, 4);
/* Says on the status line why what was asked for is not possible. */
void editor_refuse(Editor *editor, Failure failure);
/* That sentence, for a form or a list. */
const char *editor_refusal_text(Arena *arena, Failure failure);

Change editor_begin(Editor *editor);
/* Makes the change one step of undo, recompiles, and shows the label. With a `failure` it shows
 * that instead. Returns whether the text changed. */
bool editor_commit(Editor *editor, Change *change, Failure failure, const char *label, ...)
    PRINTF_LIKE(4, 5);
/* Shows the change without making it, for a form that needs an entry to work on. The next commit
 * makes it too, in the same step; a recompile drops it. */
void editor_draft(Editor *editor, Change *change);
/* The plan that the change would lead to, in the change's arena. */
const Plan *editor_try(const Editor *editor, Change *change);
/* For a form: the failure, which blocks; else the gravest thing that the change would make wrong.
 */
Verdict editor_verdict(const Editor *editor, Change *change, Failure failure);

/* Does nothing if there is no such toggle. */
void editor_select(Editor *editor, size_t toggle);
/* The item at the cursor of the focused pane, or NULL. */
const Item *editor_item(Editor *editor);
/* What that item stands for. Valid as long as the item. */
Target editor_target(Editor *editor);

/* Only while a toggle is selected. */
static inline const Toggle *editor_toggle(const Editor *editor)
{
    return &editor->plan->toggles.items[editor->scene.selected];
}

#endif
