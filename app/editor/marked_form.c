/* The field list for several toggles at once. */
#include "editor/actions.h"
#include "editor/field_form.h"
#include "editor/field_list.h"
#include "editor/field_typing.h"
#include "editor/test_form.h"

static Entries entries_of(Editor *editor, Indices toggles)
{
    Entries entries = {0};
    for (size_t i = 0; i < toggles.count; i++)
        APPEND(editor->scratch, &entries, toggle_object(editor->plan, toggles.items[i]));
    return entries;
}

static bool are_marked(const Editor *editor, Indices toggles)
{
    for (size_t i = 0; i < toggles.count; i++)
        if (toggles.items[i] >= editor->plan->toggles.count ||
            !editor->scene.marked[toggles.items[i]])
            return false;
    return true;
}

static void change_field(Typing typing, Key key)
{
    Editor *editor = typing.editor;
    Failure refusal = field_why_not_shared(editor->scratch, typing.field);
    size_t count = editor->plan->toggles.count;
    if (refusal)
        editor_refuse(editor, refusal);
    else if (key == PRESS_DELETE)
        typing_reset(typing);
    else if (typing.field->kind == FIELD_CONDITION)
        test_form_ask((TestEdit){editor, typing.toggles}, true);
    else if (typing.field->topic == TOPIC_MENU)
        toggles_move(editor);
    else if (typing.field->kind == FIELD_BOOL || typing.field->kind == FIELD_CHOICE)
        typing_cycle(typing);
    else
        typing_ask(typing);
    /* Marks go by name, which a move changes; but no field changes a toggle's place. */
    for (size_t i = 0; editor->plan->toggles.count == count && i < typing.toggles.count; i++)
        editor->scene.marked[typing.toggles.items[i]] = true;
}

void marked_form_open(Editor *editor, Indices toggles)
{
    Arena *arena = editor->scratch;
    FieldList list = {editor,
                      {arena, text_format(arena, "Edit the %zu marked toggles", toggles.count)}};
    list.picker.intro = text_format(arena, "Each change goes to all of %s.",
                                    toggles_describe(arena, editor->plan, toggles));
    field_list_open(&list, &toggle_schema, entries_of(editor, toggles), NULL);
    /* An undo from here may take one of them away, or its mark. */
    for (Key key = PRESS_ENTER; key && are_marked(editor, toggles);) {
        Entries entries = entries_of(editor, toggles);
        field_list_fill(&list, entries);
        for (size_t i = 0; i < list.fields.count; i++) {
            Failure refusal = field_why_not_shared(editor->scratch, list.fields.items[i]);
            if (refusal)
                list.picker.choices.items[i].why_not = failure_text(editor->scratch, refusal);
        }
        key = field_list_wait(&list);
        if (key == PRESS_ENTER || key == PRESS_DELETE)
            change_field((Typing){editor, entries.items[0], NULL,
                                  list.fields.items[list.picker.cursor], toggles},
                         key);
    }
    picker_close(editor->terminal);
}
