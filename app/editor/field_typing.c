#include "editor/field_typing.h"

#include "base/name_list.h"
#include "base/typed_path.h"
#include "change/material_change.h"
#include "change/vocabulary.h"

static Failure apply(Change *change, const Typing *typing, const char *typed)
{
    bool is_path = typing->field == schema_field(&file_schema, "avatar") && *typed;
    Failure failure = is_path ? typed_path_read(change->arena, typed, &typed) : NULL;
    if (failure)
        return failure;
    if (typing->toggles.count)
        return field_set_on_toggles(change, typing->toggles, typing->field, typed);
    if (!field_is_list(typing->field))
        return field_set(change, typing->entry, typing->field, typed);
    if (*typed || !typing->item)
        return field_put_items(change, typing->entry, typing->field, typing->item, typed);
    field_remove_item(change, typing->entry, field_member(typing->field, typing->entry),
                      typing->item);
    return NULL;
}

static Verdict judge(Form *form, Arena *scratch)
{
    const Typing *typing = form->self;
    const char *typed = form_text(form, 0);
    if (typing->field->kind == FIELD_COLOR)
        form->fields[0].swatch = theme_swatch(color_from_typed(scratch, typed));
    if (typing->toggles.count && field_is_list(typing->field) && !*typed)
        return (Verdict){"What you type is added to each of them.", STYLE_PLAIN, true};
    Change change = change_begin(scratch, typing->editor->plan);
    Failure failure = apply(&change, typing, typed);
    /* A new entry lacks its other fields, which are asked for next. */
    return !failure && typing->field->entries ? (Verdict){0}
                                              : editor_verdict(typing->editor, &change, failure);
}

const char *typing_help(Arena *arena, const Field *field)
{
    const char *usual = field_default(arena, field);
    return *usual ? text_format(arena, "%s Default: %s.", field->help, usual) : field->help;
}

/* The field, and on how many toggles. */
static const char *subject(const Typing *typing)
{
    return typing->toggles.count ? text_format(typing->editor->scratch, "%s of %zu toggles",
                                               typing->field->key, typing->toggles.count)
                                 : typing->field->key;
}

bool typing_commit(Typing typing, const char *typed)
{
    Editor *editor = typing.editor;
    Change change = editor_begin(editor);
    Failure failure = apply(&change, &typing, typed);
    if (!*typed)
        return editor_commit(editor, &change, failure,
                             typing.item ? "Remove an item of %s" : "Reset %s", subject(&typing));
    if (field_is_list(typing.field) && !typing.item)
        return editor_commit(editor, &change, failure, "Add %s to %s", typed, subject(&typing));
    return editor_commit(editor, &change, failure, "Set %s to %s", subject(&typing), typed);
}

bool typing_reset(Typing typing)
{
    if (typing.toggles.count)
        return typing_commit(typing, "");
    Change change = editor_begin(typing.editor);
    return editor_commit(typing.editor, &change, field_set(&change, typing.entry, typing.field, ""),
                         "Reset %s", typing.field->key);
}

static const char *present_text(Arena *arena, const Typing *typing)
{
    if (!field_is_list(typing->field))
        return field_node_text(arena, field_member(typing->field, typing->entry));
    const char *text = field_item_text(arena, typing->item);
    return field_takes_several(typing->field) ? name_list_join(arena, (Strings){&text, 1}) : text;
}

bool typing_ask(Typing typing)
{
    Arena *arena = typing.editor->scratch;
    const Plan *plan = typing.editor->plan;
    const Field *asked = field_asked_for(typing.field);
    Strings properties =
        asked->topic == TOPIC_MATERIAL_PROPERTY
            ? material_properties_for(arena, plan, asked == typing.field ? typing.entry : NULL)
            : (Strings){0};
    bool is_complete = properties.count || vocabulary_is_complete(plan, asked);
    FormField field = {asked->key,
                       typing_help(arena, asked),
                       present_text(arena, &typing),
                       .completions =
                           properties.count ? properties : vocabulary_of_field(arena, plan, asked),
                       .is_list = field_takes_several(typing.field),
                       .completing = is_complete ? COMPLETE_ALWAYS : COMPLETE_ON_TAB};
    Form form = {arena, subject(&typing), &field, 1, judge, &typing};
    return form_run(typing.editor->terminal, &form) && typing_commit(typing, form_text(&form, 0));
}

/* The default needs no key. A field with no default of its own is unset after its last choice. */
bool typing_cycle(Typing typing)
{
    static const char *const truths[] = {"false", "true", NULL};
    Arena *arena = typing.editor->scratch;
    const char *const *choices = typing.field->choices ? typing.field->choices : truths;
    const char *usual = field_default(arena, typing.field);
    size_t now = text_index(choices, present_text(arena, &typing));
    now = now == NONE ? text_index(choices, usual) : now;
    const char *next = now == NONE        ? choices[0]
                       : choices[now + 1] ? choices[now + 1]
                       : *usual           ? choices[0]
                                          : usual;
    return typing_commit(typing, text_equal(next, usual) ? "" : next);
}
