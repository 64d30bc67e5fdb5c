/* Applies a preset to the preview, or keeps the preview as one. */
#include "editor/actions.h"

#include "change/field_change.h"
#include "change/preset_change.h"
#include "change/vocabulary.h"
#include "config/fields.h"

static Failure save_from(Change *change, Form *form)
{
    const Editor *editor = form->self;
    return change_save_preset(change, form_text(form, 0), form_text(form, 1),
                              editor->scene.settings);
}

static Verdict judge(Form *form, Arena *scratch)
{
    const Editor *editor = form->self;
    Change change = change_begin(scratch, editor->plan);
    Verdict verdict = editor_verdict(editor, &change, save_from(&change, form));
    if (!verdict.text && plan_find_preset(editor->plan, form_text(form, 0)))
        verdict.text = "This replaces the values of that preset.";
    verdict.is_enough = !verdict.blocks;
    return verdict;
}

void preset_save_preview(Editor *editor)
{
    const Plan *plan = editor->plan;
    if (!plan->toggles.count) {
        editor_say(editor, STYLE_WARNING,
                   "Not possible: there is no toggle yet; press a to add one.");
        return;
    }
    Strings names = {0};
    for (size_t i = 0; i < plan->presets.count; i++)
        APPEND(editor->scratch, &names, plan->presets.items[i].spec->name.text);
    FormField fields[] = {
        {"Name", "The label of its button. It sets every toggle in the menu as the preview has it.",
         .completions = names},
        {"Menu", "The submenu for its button.",
         .placeholder = plan->presets.count ? LAST(&plan->presets).menu : "/Presets",
         .completions = vocabulary_names(editor->scratch, plan, TOPIC_MENU)},
    };
    Form form = {editor->scratch, "Save the preview as a preset", fields, COUNT_OF(fields), judge,
                 editor};
    Change change = editor_begin(editor);
    if (form_run(editor->terminal, &form))
        editor_commit(editor, &change, save_from(&change, &form), "Save the preset \"%s\"",
                      form_text(&form, 0));
}

static void apply(Editor *editor, size_t preset)
{
    preview_begin(editor);
    settings_apply_preset(editor->plan, editor->scene.settings,
                          &editor->plan->presets.items[preset]);
}

void preset_try(Editor *editor)
{
    apply(editor, editor_target(editor).part.preset);
}

void preset_choose(Editor *editor)
{
    const Plan *plan = editor->plan;
    Picker picker = {editor->scratch, "Presets"};
    for (size_t i = 0; i < plan->presets.count; i++) {
        const PresetSpec *spec = plan->presets.items[i].spec;
        APPEND(
            editor->scratch, &picker.choices,
            (Choice){
                .label = spec->name.text,
                .value = field_node_text(editor->scratch, spec->values),
                .is_default = true,
                .help =
                    "Enter applies it to the preview. In the menu (5), e, r, M and x change it."});
    }
    APPEND(editor->scratch, &picker.choices,
           (Choice){.label = "(save the preview as a preset)",
                    .help = "Set the toggles first, with Space, + and -."});
    size_t chosen = picker_run(editor->terminal, &picker);
    if (chosen == plan->presets.count)
        preset_save_preview(editor);
    else if (chosen != NONE)
        apply(editor, chosen);
}
