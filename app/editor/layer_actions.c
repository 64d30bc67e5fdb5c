/* Actions about the number of layers. */
#include "editor/actions.h"

#include "change/fix.h"
#include "plan/explain.h"

void layers_explain(Editor *editor)
{
    const Plan *plan = editor->plan;
    for (size_t i = 0; i < plan->files.count; i++) {
        if (plan->files.items[i].json.broken) {
            editor_say(
                editor, STYLE_WARNING,
                "The layers cannot be counted while the JSON is broken; Conflicts shows where.");
            return;
        }
    }
    editor_say(editor, STYLE_PLAIN, "%s t switches to %s.", explain_layers(editor->scratch, plan),
               explain_other_strategy(editor->scratch, plan));
}

void layers_switch_strategy(Editor *editor)
{
    const char *name =
        strategy_names[editor->plan->strategy == STRATEGY_FLAT ? STRATEGY_LAYERED : STRATEGY_FLAT];
    Change change = editor_begin(editor);
    edit_set(change.edit, file_object(editor->plan), "strategy",
             text_format(change.arena, "\"%s\"", name));
    editor->inputs.strategy = NULL; /* from here on the file decides, not the command line */
    if (!editor_commit(editor, &change, NULL, "Use the %s strategy", name)) {
        editor_recompile(editor);
        editor_say(editor, STYLE_PLAIN, "Using the file's %s strategy.", name);
    }
}

static Key ask_about_pruning(Editor *editor, const Fix *fix)
{
    static const Answer answers[] = {
        {'r', "Remove them; no value changes"}, {'k', "Keep them"}, {0}};
    Strings names = {0};
    for (size_t i = 0; i < fix->idle.count; i++)
        APPEND(editor->scratch, &names,
               text_format(editor->scratch, "%s on %s",
                           toggle_reference(editor->plan, fix->idle.items[i].toggle),
                           fix->idle.items[i].node->string));
    return dialog_ask(editor->terminal, "Dependencies that order nothing",
                      text_format(editor->scratch,
                                  "These join toggles that animate nothing in common: %s. Without "
                                  "them, layered takes %zu layer%s.",
                                  text_enumerate(editor->scratch, names, 6),
                                  fix->layers_without_idle, plural(fix->layers_without_idle)),
                      answers);
}

void layers_fix_conflicts(Editor *editor)
{
    Change change = editor_begin(editor);
    Fix fix;
    Failure failure = fix_order(&change, false, &fix);
    Key answer = fix.idle.count ? ask_about_pruning(editor, &fix) : 'k';
    if (answer == 'r') {
        change = editor_begin(editor);
        failure = fix_order(&change, true, &fix);
    }
    if (answer)
        editor_commit(editor, &change, failure,
                      "Fix: add %zu dependenc%s, remove %zu, drop %zu trailing comma%s",
                      fix.added.count, fix.added.count == 1 ? "y" : "ies",
                      answer == 'r' ? fix.idle.count : 0, fix.commas, plural(fix.commas));
}
