/* The wardrobe-wide chores: choose one, name its objects, see the diff, accept. */
#include "editor/actions.h"

#include "change/everywhere.h"
#include "views/diff_view.h"

typedef struct {
    Editor *editor;
    const Chore *chore;
} Task;

/* What would change, in a sentence; NULL if nothing would. */
static const char *carry_out(Change *change, Form *form)
{
    const Chore *chore = ((const Task *)form->self)->chore;
    Mentions changed =
        chore->run(change, form_text(form, 0), form_text(form, form->field_count - 1));
    if (!changed.count)
        return NULL;
    return text_format(
        change->arena, "%zu change%s, in %s.", changed.count, plural(changed.count),
        text_enumerate(change->arena, everywhere_owners_of(change->arena, changed), 8));
}

static Verdict judge(Form *form, Arena *scratch)
{
    if (!*form_text(form, 0) || !*form_text(form, form->field_count - 1))
        return (Verdict){.blocks = true};
    Change change = change_begin(scratch, ((const Task *)form->self)->editor->plan);
    const char *summary = carry_out(&change, form);
    return summary ? (Verdict){summary, STYLE_PLAIN, false}
                   : (Verdict){"That would change nothing.", STYLE_WARNING, true};
}

void wardrobe_choose_chore(Editor *editor)
{
    Arena *arena = editor->scratch;
    Picker picker = {arena, "Change the whole wardrobe"};
    for (size_t i = 0; i < CHORE_COUNT; i++)
        APPEND(arena, &picker.choices, (Choice){.label = chores[i].title, .help = chores[i].help});
    size_t chosen = picker_run(editor->terminal, &picker);
    if (chosen >= CHORE_COUNT)
        return;

    const Chore *chore = &chores[chosen];
    Strings names = vocabulary_names(arena, editor->plan, chore->topic);
    FormField fields[] = {{chore->first_label, chore->help, .completions = names},
                          {chore->second_label, chore->help, .completions = names}};
    Form form = {arena, chore->title,          fields, chore->second_label ? 2 : 1,
                 judge, &(Task){editor, chore}};
    if (!form_run(editor->terminal, &form))
        return;
    Change change = editor_begin(editor);
    const char *summary = carry_out(&change, &form);
    Bytes before = document_text(editor->document),
          after = splices_apply(arena, before, change_finish(&change));
    if (diff_view_show(editor->terminal, arena, chore->title, summary,
                       diff_texts(arena, before, after), "apply"))
        editor_commit(editor, &change, NULL, "%s: %s", chore->title,
                      form_text(&form, form.field_count - 1));
}
