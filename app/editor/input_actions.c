/* Sets what conditions read, in the preview. Nothing here edits the file. */
#include "editor/actions.h"

#include "plan/rules/uses.h"
#include "views/uploaded/worn.h"

typedef struct {
    const Editor *editor;
    const char *name;
} Question;

static Failure assign(Arena *arena, Form *form, Settings settings)
{
    const Question *question = form->self;
    return settings_assign(arena, question->editor->plan, settings,
                           text_format(arena, "%s=%s", question->name, form_text(form, 0)));
}

static Verdict judge(Form *form, Arena *scratch)
{
    const Question *question = form->self;
    Failure failure = assign(scratch, form, settings_default(scratch, question->editor->plan));
    return failure ? (Verdict){failure_text(scratch, failure), STYLE_WARNING, true} : (Verdict){0};
}

static void ask_value(Editor *editor, const char *name, double now)
{
    Arena *arena = editor->scratch;
    Question question = {editor, name};
    FormField field = {"Value", "A number, a percentage, on or off.",
                       .placeholder = text_format(arena, "%g", now)};
    Form form = {arena, text_format(arena, "Preview: set %s", name), &field, 1, judge, &question};
    if (!form_run(editor->terminal, &form))
        return;
    preview_begin(editor);
    Failure failure = assign(arena, &form, editor->scene.settings);
    size_t parameter = map_get(&editor->plan->parameter_of_name, name);
    if (failure)
        editor_refuse(editor, failure);
    else if (editor->scene.worn && parameter != NONE) /* for the toggles that it excludes */
        worn_set(&editor->scene, name, editor->scene.settings[parameter]);
}

void inputs_type_value(Editor *editor)
{
    const char *name = editor_target(editor).part.name;
    ask_value(editor, name,
              editor->scene.settings[map_get(&editor->plan->parameter_of_name, name)]);
}

typedef struct {
    const Plan *plan;
    Picker picker;
    LIST(double) values; /* one for each choice */
} InputList;

static void add_input(InputList *list, const char *name, double value, TestUses uses)
{
    Arena *arena = list->picker.arena;
    Indices testers = {0};
    for (size_t i = 0; i < uses.count; i++)
        if (!testers.count || LAST(&testers) != uses.items[i].toggle)
            APPEND(arena, &testers, uses.items[i].toggle);
    APPEND(arena, &list->values, value);
    APPEND(arena, &list->picker.choices,
           (Choice){.label = name,
                    .value = text_format(arena, "%g", value),
                    .help = text_format(arena, "Tested by %s.",
                                        toggles_describe(arena, list->plan, testers))});
}

void inputs_choose(Editor *editor)
{
    const Plan *plan = editor->plan;
    const double *settings = editor->scene.settings;
    Tested tested = plan_tested(editor->scratch, plan);
    InputList list = {plan, {editor->scratch, "What the conditions read", .filters = true}};
    for (size_t i = 0; i < plan->parameters.count; i++)
        if (tested.of_parameter[i].count)
            add_input(&list, plan->parameters.items[i].name, settings[i], tested.of_parameter[i]);
    for (size_t i = 0; i < plan->toggles.count; i++)
        if (tested.of_toggle[i].count && plan->toggles.items[i].parameter != NONE)
            add_input(&list,
                      plan->toggles.items[i].has_namesake ? plan->toggles.items[i].full_name
                                                          : toggle_reference(plan, i),
                      settings_of_toggle(plan, settings, i), tested.of_toggle[i]);
    if (!list.values.count) {
        editor_refuse(editor, fail(editor->scratch, "press e on a toggle to give it a \"when\"",
                                   "no condition tests anything"));
        return;
    }
    size_t chosen = picker_run(editor->terminal, &list.picker);
    if (chosen < list.values.count)
        ask_value(editor, list.picker.choices.items[chosen].label, list.values.items[chosen]);
}
