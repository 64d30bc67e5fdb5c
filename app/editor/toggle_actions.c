/* Actions on whole toggles: the marked ones if there are any, else the one at the cursor. */
#include "editor/actions.h"

#include "change/group_change.h"
#include "change/tested_names.h"
#include "change/toggle_change.h"
#include "change/vocabulary.h"
#include "config/fields.h"
#include "editor/naming.h"

enum { MOST_CONDITIONS_DESCRIBED = 4 };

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
    bool by_marks = takes_marks && marks_exist(editor);
    for (size_t i = 0; i < count; i++) {
        chosen.flags[i] = by_marks ? scene->marked[i] : i == scene->selected;
        if (chosen.flags[i])
            APPEND(editor->scratch, &chosen.toggles, i);
    }
    chosen.names = toggles_describe(editor->scratch, editor->plan, chosen.toggles);
    return chosen;
}

static const char *titled(Editor *editor, const char *verb, const Chosen *chosen)
{
    return text_format(editor->scratch, "%s %s", verb, chosen->names);
}

void toggles_edit_mentioned(Editor *editor)
{
    bool is_problem = editor_target(editor).kind == ROW_PROBLEM;
    field_form_problem(editor, editor->scene.selected,
                       is_problem ? ((const Diagnostic *)editor_item(editor)->subject)->span
                                  : (Span){0});
}

/* The toggles keep their places in the file, though not their full names. */
static bool run_naming(Editor *editor, Naming naming)
{
    size_t selected = editor->scene.selected;
    bool changed = naming_run(editor, naming);
    editor_select(editor, selected);
    return changed;
}

static Failure rename_to(Change *change, void *self, const char *name, bool pin)
{
    return change_rename_toggle(change, ((const Chosen *)self)->toggles.items[0], name, pin);
}

void toggles_rename(Editor *editor)
{
    Chosen chosen = choose(editor, false);
    FormField field = {"Name", "Dependencies, conditions and presets that name it follow.",
                       .initial = editor_toggle(editor)->name};
    run_naming(editor,
               (Naming){titled(editor, "Rename", &chosen), "to", field, rename_to, &chosen});
}

static Failure gather_in(Change *change, void *self, const char *name, bool pin)
{
    return group_gather(change, ((const Chosen *)self)->toggles, name, pin);
}

void toggles_group(Editor *editor)
{
    Chosen chosen = choose(editor, true);
    Failure failure = group_why_unfit(editor->scratch, editor->plan, chosen.toggles);
    if (failure) {
        editor_refuse(editor, failure);
        return;
    }
    FormField field = {"Group",
                       "A new name, or a group to join. Its members are never on together.",
                       .completions = vocabulary_names(editor->scratch, editor->plan, TOPIC_GROUP)};
    if (run_naming(editor,
                   (Naming){titled(editor, "Put", &chosen), "in the group", field, gather_in,
                            &chosen,
                            "Keep them: a Bool each and one more layer, in place of an Int"}))
        marks_clear(editor);
}

static Failure move_to(Change *change, void *self, const char *menu, bool pin)
{
    return change_move_toggles(change, ((const Chosen *)self)->flags, menu, pin);
}

static void move_to_menu(Editor *editor, bool takes_marks)
{
    Chosen chosen = choose(editor, takes_marks);
    const char *menu = editor->plan->toggles.items[chosen.toggles.items[0]].menu;
    run_naming(editor, (Naming){titled(editor, "Move", &chosen), "to",
                                naming_menu_field(editor, menu), move_to, &chosen});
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

static const char *dependents_note(Editor *editor, const bool *chosen, const char *outcome)
{
    Arena *arena = editor->scratch;
    const Plan *plan = editor->plan;
    Indices dependents = change_find_dependents(arena, plan, chosen);
    if (!dependents.count)
        return "";
    return text_format(
        arena, " %s depend%s on %s, and %s.", toggles_describe(arena, plan, dependents),
        dependents.count == 1 ? "s" : "",
        toggles_describe(arena, plan, contents_of_flags(arena, plan, chosen).toggles), outcome);
}

const char *toggles_dependents_note(Editor *editor, const bool *deleted)
{
    Buffer note = {.arena = editor->scratch};
    buffer_add(&note, dependents_note(editor, deleted, "will go on top of what was below instead"));
    Strings sentences = tests_describe_drop(editor->scratch, editor->plan, deleted);
    for (size_t i = 0; i < LESSER(sentences.count, MOST_CONDITIONS_DESCRIBED); i++)
        buffer_format(&note, " %s", sentences.items[i]);
    if (sentences.count > MOST_CONDITIONS_DESCRIBED)
        buffer_format(&note, " In all, %zu conditions change.", sentences.count);
    return buffer_text(&note);
}

static const char *disabling_note(Editor *editor, const bool *chosen)
{
    Arena *arena = editor->scratch;
    const char *note =
        dependents_note(editor, chosen, "that will be an error until the dependency is removed");
    Indices testers = tests_find_testers(arena, editor->plan, chosen);
    if (!testers.count)
        return note;
    return text_format(
        arena,
        "%s %s test%s what is disabled, and that will be an error until the test is removed.", note,
        toggles_describe(arena, editor->plan, testers), testers.count == 1 ? "s" : "");
}

/* True if there is nothing to warn of, or the user goes ahead all the same. */
static bool confirm(Editor *editor, const Chosen *chosen, const char *verb, const char *warning)
{
    const Answer answers[] = {{'y', verb}, {0}};
    return !*warning || dialog_ask(editor->terminal, titled(editor, verb, chosen),
                                   text_trim(editor->scratch, warning), answers);
}

void toggles_delete(Editor *editor)
{
    Chosen chosen = choose(editor, true);
    const char *warning = toggles_dependents_note(editor, chosen.flags);
    bool is_the_row = chosen.toggles.count == 1 && chosen.flags[editor->scene.selected];
    if (!is_the_row && !marks_out_of_sight(editor).count) /* else dispatch has asked */
        warning = text_format(editor->scratch, "This deletes what is marked: %s.%s", chosen.names,
                              warning);
    Change change = editor_begin(editor);
    if (confirm(editor, &chosen, "Delete", warning))
        editor_commit(editor, &change, change_delete_toggles(&change, chosen.flags), "Delete %s",
                      chosen.names);
}

void toggles_disable(Editor *editor)
{
    Chosen chosen = choose(editor, true);
    bool disables = !editor->plan->toggles.items[chosen.toggles.items[0]].spec->disabled;
    Change change = editor_begin(editor);
    if (!disables || confirm(editor, &chosen, "Disable", disabling_note(editor, chosen.flags)))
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
