#include "editor/naming.h"

#include "change/vocabulary.h"
#include "config/fields.h"

enum { MOST_NAMED = 4 };

typedef struct {
    Editor *editor;
    const Naming *naming;
} Asking;

static Verdict judge(Form *form, Arena *scratch)
{
    const Asking *asking = form->self;
    Change change = change_begin(scratch, asking->editor->plan);
    return editor_verdict(
        asking->editor, &change,
        asking->naming->apply(&change, asking->naming->self, form_text(form, 0), false));
}

static const Plan *try_naming(Editor *editor, const Naming *naming, const char *text, bool pin)
{
    Change change = editor_begin(editor);
    return naming->apply(&change, naming->self, text, pin) ? editor->plan
                                                           : editor_try(editor, &change);
}

static Strings names_at_stake(Editor *editor, const Naming *naming, const char *text)
{
    const Plan *loose = try_naming(editor, naming, text, false),
               *pinned = try_naming(editor, naming, text, true);
    Strings names = {0};
    for (size_t i = 0; i < editor->plan->parameters.count; i++) {
        const char *name = editor->plan->parameters.items[i].name;
        if (map_get(&loose->parameter_of_name, name) == NONE &&
            map_get(&pinned->parameter_of_name, name) != NONE)
            APPEND(editor->scratch, &names, name);
    }
    return names;
}

/* 'k' to keep the parameters' names, 'c' to let them change, or 0. */
static Key ask_about_parameters(Editor *editor, const Naming *naming, const char *text)
{
    const Answer answers[] = {{'k', naming->how_to_keep
                                        ? naming->how_to_keep
                                        : "Keep the old name, by writing it as parameterName"},
                              {'c', "Change it"},
                              {0}};
    Strings names = names_at_stake(editor, naming, text);
    if (!names.count)
        return 'c';
    return dialog_ask(
        editor->terminal, "The parameter's name changes too",
        text_format(editor->scratch,
                    "This renames %s. The value that VRChat saved resets, and OSC apps lose it.",
                    text_enumerate(editor->scratch, names, MOST_NAMED)),
        answers);
}

bool naming_run(Editor *editor, Naming naming)
{
    Asking asking = {editor, &naming};
    Form form = {editor->scratch, naming.title, &naming.field, 1, judge, &asking};
    if (!form_run(editor->terminal, &form))
        return false;
    const char *text = form_text(&form, 0);
    Key answer = ask_about_parameters(editor, &naming, text);
    Change change = editor_begin(editor);
    return answer &&
           editor_commit(editor, &change, naming.apply(&change, naming.self, text, answer == 'k'),
                         "%s %s \"%s\"", naming.title, naming.link, text);
}

FormField naming_menu_field(Editor *editor, const char *initial)
{
    return (FormField){"Menu", "The submenu, such as /Clothes/Top.", .initial = initial,
                       .placeholder = "/",
                       .completions = vocabulary_names(editor->scratch, editor->plan, TOPIC_MENU)};
}
