/* Actions on whole toggles: the marked ones if there are any, else the selected one. */
#include "editor/actions.h"

#include "change/toggle_change.h"
#include "change/vocabulary.h"
#include "config/fields.h"

typedef struct {
    bool *flags;
    Indices toggles;
    const char *names; /* as in a sentence */
} Chosen;

static Chosen choose(Editor *editor, bool takes_marks)
{
    const Scene *scene = &editor->scene;
    size_t count = editor->plan->toggles.count;
    Chosen chosen = {NEW_ARRAY(editor->scratch, bool, count)};
    bool by_marks = takes_marks && memchr(scene->marked, true, count);
    for (size_t i = 0; i < count; i++) {
        chosen.flags[i] = by_marks ? scene->marked[i] : i == scene->selected;
        if (chosen.flags[i])
            APPEND(editor->scratch, &chosen.toggles, i);
    }
    chosen.names = toggles_describe(editor->scratch, editor->plan, chosen.toggles);
    return chosen;
}

void toggles_mark(Editor *editor)
{
    editor->scene.marked[editor->scene.selected] ^= true;
    if (memchr(editor->scene.marked, true, editor->plan->toggles.count))
        editor_say(editor, STYLE_PLAIN,
                   "%zu marked. M moves them, D disables, c copies, x deletes; Esc unmarks.",
                   choose(editor, true).toggles.count);
    if (pane_navigate(screen_pane(&editor->screen), &editor->scene,
                      (Event){.kind = EVENT_KEY, .key = PRESS_DOWN}))
        view_select_at_cursor(editor);
}

void toggles_mark_shown(Editor *editor)
{
    for (size_t i = 0; i < editor->plan->toggles.count; i++)
        editor->scene.marked[i] = (!editor->scene.matches || editor->scene.matches[i]) &&
                                  !change_why_read_only(editor->scratch, editor->plan, i);
    editor_say(editor, STYLE_PLAIN, "Marked all that are shown; Esc unmarks.");
}

/* A new name, or a new menu. */
typedef struct {
    Editor *editor;
    Chosen chosen;
    bool moves;
} Relocation;

static Failure relocate(Change *change, const Relocation *relocation, const char *text, bool pin)
{
    if (relocation->moves)
        return change_move_toggles(change, relocation->chosen.flags, text, pin);
    return change_rename_toggle(change, relocation->editor->scene.selected, text, pin);
}

static Verdict judge_relocation(Form *form, Arena *scratch)
{
    const Relocation *relocation = form->self;
    Change change = change_begin(scratch, relocation->editor->plan);
    return editor_verdict(relocation->editor, &change,
                          relocate(&change, relocation, form_text(form, 0), false));
}

/* 'k' to keep the parameters' names, 'c' to let them change, or 0. */
static Key ask_about_parameters(const Relocation *relocation, const char *text)
{
    static const Answer answers[] = {
        {'k', "Keep the old name, by writing it as parameterName"}, {'c', "Change it"}, {0}};
    Editor *editor = relocation->editor;
    Strings names = {0};
    for (size_t i = 0; i < relocation->chosen.toggles.count; i++) {
        const char *name = change_parameter_at_stake(
            editor->plan, relocation->chosen.toggles.items[i], relocation->moves);
        if (name)
            APPEND(editor->scratch, &names, name);
    }
    Change trial = editor_begin(editor);
    if (!names.count || relocate(&trial, relocation, text, false) || !change_finish(&trial).count)
        return 'c';
    return dialog_ask(
        editor->terminal, "The parameter's name changes too",
        text_format(editor->scratch,
                    "This renames %s. The value that VRChat saved resets, and OSC apps lose it.",
                    text_enumerate(editor->scratch, names, 4)),
        answers);
}

static void run_relocation(Relocation relocation, FormField field)
{
    Editor *editor = relocation.editor;
    const char *verb = relocation.moves ? "Move" : "Rename";
    Form form = {
        editor->scratch,  text_format(editor->scratch, "%s %s", verb, relocation.chosen.names),
        &field,           1,
        judge_relocation, &relocation};
    if (!form_run(editor->terminal, &form))
        return;
    const char *text = form_text(&form, 0);
    Key answer = ask_about_parameters(&relocation, text);
    size_t selected = editor->scene.selected;
    Change change = editor_begin(editor);
    if (answer &&
        editor_commit(editor, &change, relocate(&change, &relocation, text, answer == 'k'),
                      "%s to \"%s\"", form.title, text))
        editor_select(editor, selected);
}

void toggles_rename(Editor *editor)
{
    run_relocation((Relocation){editor, choose(editor, false), false},
                   (FormField){"Name", "Toggles that depend on it follow.",
                               .initial = editor_toggle(editor)->name});
}

static void move_to_menu(Editor *editor, bool takes_marks)
{
    run_relocation(
        (Relocation){editor, choose(editor, takes_marks), true},
        (FormField){"Menu", "The submenu, such as /Clothes/Top.",
                    .initial = editor_toggle(editor)->menu, .placeholder = "/",
                    .completions = vocabulary_names(editor->scratch, editor->plan, TOPIC_MENU)});
}

void toggles_move_selected(Editor *editor)
{
    move_to_menu(editor, false);
}

void toggles_move(Editor *editor)
{
    move_to_menu(editor, true);
}

void toggles_duplicate(Editor *editor)
{
    Chosen chosen = choose(editor, true);
    Change change = editor_begin(editor);
    if (editor_commit(editor, &change, change_duplicate_toggles(&change, chosen.flags),
                      "Duplicate %s", chosen.names))
        editor_select(editor, chosen.toggles.items[0] + 1);
}

/* True if nothing depends on them, or the user goes ahead all the same. */
static bool confirm_despite_dependents(Editor *editor, const Chosen *chosen, const char *verb,
                                       const char *outcome)
{
    Arena *arena = editor->scratch;
    Indices dependents = change_find_dependents(arena, editor->plan, chosen->flags);
    const Answer answers[] = {{'y', verb}, {0}};
    return !dependents.count ||
           dialog_ask(editor->terminal, text_format(arena, "%s %s", verb, chosen->names),
                      text_format(arena, "%s depend%s on %s, and %s.",
                                  toggles_describe(arena, editor->plan, dependents),
                                  dependents.count == 1 ? "s" : "", chosen->names, outcome),
                      answers);
}

void toggles_delete(Editor *editor)
{
    Chosen chosen = choose(editor, true);
    Change change = editor_begin(editor);
    if (confirm_despite_dependents(editor, &chosen, "Delete",
                                   "will go on top of what was below instead"))
        editor_commit(editor, &change, change_delete_toggles(&change, chosen.flags), "Delete %s",
                      chosen.names);
}

void toggles_disable(Editor *editor)
{
    Chosen chosen = choose(editor, true);
    bool disables = !editor->plan->toggles.items[chosen.toggles.items[0]].spec->disabled;
    Change change = editor_begin(editor);
    if (!disables ||
        confirm_despite_dependents(editor, &chosen, "Disable",
                                   "that will be an error until the dependency is removed"))
        editor_commit(editor, &change, change_disable_toggles(&change, chosen.flags, disables),
                      "%s %s", disables ? "Disable" : "Enable", chosen.names);
}

static void shift(Editor *editor, bool down)
{
    size_t place = editor->scene.selected;
    Change change = editor_begin(editor);
    Failure failure = change_shift_toggle(&change, &place, down);
    if (editor_commit(editor, &change, failure, "Move \"%s\" %s", editor_toggle(editor)->name,
                      down ? "down" : "up"))
        editor_select(editor, place);
}

void toggles_shift_down(Editor *editor)
{
    shift(editor, true);
}

void toggles_shift_up(Editor *editor)
{
    shift(editor, false);
}
