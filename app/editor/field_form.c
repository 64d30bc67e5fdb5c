/* The form for any entry: a list of its fields, from the field table. Each accepted field is one
 * step of undo, so the panes behind it follow at once. */
#include "editor/actions.h"

#include "editor/field_form.h"
#include "editor/field_list.h"
#include "editor/field_typing.h"

static void list_items(Editor *editor, const Json *list, const Field *field, Picker *picker)
{
    picker->choices.count = 0;
    JSON_EACH (item, list)
        APPEND(editor->scratch, &picker->choices,
               (Choice){.label = text_copy(editor->scratch, field_item_text(editor->scratch, item)),
                        .help = field->help,
                        .problem = field_list_problem(editor, item, false)});
    APPEND(editor->scratch, &picker->choices, (Choice){.label = "(add one)", .help = field->help});
}

bool field_form_create(Editor *editor, const Place *place)
{
    return typing_ask(
        (Typing){editor, place_object(editor->plan, place->owner), NULL, place->field});
}

void field_form_list(Editor *editor, const Place *owner, const Field *field)
{
    Picker picker = {editor->scratch, field->key,
                     .hints = "Enter edit  a add  x remove  u undo  Esc back"};
    picker_open(editor->terminal, &picker);
    for (const Json *entry; (entry = place_object(editor->plan, owner));) {
        const Json *list = field_member(field, entry);
        list_items(editor, list, field, &picker);
        Key key = picker_wait(editor->terminal, &picker);
        const Json *item = key == 'a' ? NULL : json_item(list, picker.cursor);
        size_t count = json_count(list);
        if (!key || key == 'q')
            break;
        if (key == 'u') {
            editor_undo(editor);
        } else if ((key == 'x' || key == PRESS_DELETE) && item) {
            typing_commit((Typing){editor, entry, item, field}, "");
        } else if (key == PRESS_ENTER && item && field->entries) {
            field_form_entry(editor, &(Place){owner, field, picker.cursor}, NULL);
        } else if ((key == PRESS_ENTER || key == 'a') &&
                   typing_ask((Typing){editor, entry, item, field}) && !item) {
            picker.cursor = count;
            if (field->entries)
                field_form_entry(editor, &(Place){owner, field, count}, NULL);
        }
    }
    picker_close(editor->terminal);
}

static void edit_field(Editor *editor, const Place *place, const Field *field)
{
    const Json *entry = place_object(editor->plan, place);
    for (size_t i = 0; place_schema(place) == &toggle_schema && i < editor->plan->toggles.count;
         i++)
        if (toggle_object(editor->plan, i) == entry)
            editor_select(editor, i);
    bool is_selected = editor->scene.selected != NONE &&
                       entry == toggle_object(editor->plan, editor->scene.selected);
    Place inner = {place, field, 0};
    if (field->kind == FIELD_ENTRY) {
        if (place_object(editor->plan, &inner) || field_form_create(editor, &inner))
            field_form_entry(editor, &inner, NULL);
        return;
    }
    if (is_selected && text_equal(field->key, "name"))
        toggles_rename(editor);
    else if (is_selected && text_equal(field->key, "menuPath"))
        toggles_move_selected(editor);
    else if (is_selected && field->kind == FIELD_CONDITION)
        condition_form_open(editor, editor->scene.selected);
    else if (field->kind == FIELD_POINTS)
        points_form_open(editor, place);
    else if (field_is_list(field))
        field_form_list(editor, place, field);
    else if (field->kind == FIELD_BOOL || field->kind == FIELD_CHOICE)
        typing_cycle((Typing){editor, entry, NULL, field});
    else if (field->kind == FIELD_COLOR && color_form_fits(entry))
        color_form_change(editor, entry);
    else
        typing_ask((Typing){editor, entry, NULL, field});
}

static const char *title_of(Arena *arena, const Schema *schema, const Json *entry)
{
    const char *name = json_string(json_member(entry, "name"), "");
    return text_format(arena, "Edit this %s%s%s", schema->noun, *name ? ": " : "", name);
}

void field_form_entry(Editor *editor, const Place *place, const Field *first)
{
    static const Choice add_color = {
        "colour", "(add a shader entry with offColor and onColor)",
        .help = "A colour of a material that changes with this toggle.", .is_default = true};
    const Schema *schema = place_schema(place);
    const Json *entry = place_object(editor->plan, place);
    Entries entries = {&entry, 1};
    FieldList list = {editor, {editor->scratch}};
    field_list_open(&list, schema, entries, first);
    for (Key key = PRESS_ENTER; key && (entry = place_object(editor->plan, place));) {
        field_list_fill(&list, entries);
        if (schema == &toggle_schema)
            APPEND(editor->scratch, &list.picker.choices, add_color);
        list.picker.title = title_of(editor->scratch, schema, entry);
        list.picker.intro = field_list_problem(editor, entry, true);
        key = field_list_wait(&list);
        size_t row = list.picker.cursor;
        const Field *field = row < list.fields.count ? list.fields.items[row] : NULL;
        if (key == PRESS_ENTER && !field)
            color_form_add(editor, entry);
        else if (key == PRESS_ENTER)
            edit_field(editor, place, field);
        else if (key == PRESS_DELETE && field && field->entries != &toggle_schema)
            typing_reset((Typing){editor, entry, NULL, field});
    }
    picker_close(editor->terminal);
}

/* The field in whose text the span starts, or NULL. */
static const Field *field_at(const Schema *schema, const Json *entry, Span span)
{
    JSON_EACH (member, entry)
        if (span.start >= member->key_start && span.start < member->end)
            return schema_field(schema, member->key);
    return NULL;
}

void field_form_problem(Editor *editor, size_t toggle, Span span)
{
    Place file = {0}, place = {&file, schema_field(&file_schema, "toggles"), 0};
    if (toggle == NONE) {
        field_form_entry(editor, &file, field_at(&file_schema, file_object(editor->plan), span));
        return;
    }
    editor_select(editor, toggle);
    const Json *object = toggle_object(editor->plan, toggle);
    place_point_at(editor->plan, &place, object);
    field_form_entry(editor, &place, field_at(&toggle_schema, object, span));
}

void field_form_toggle(Editor *editor)
{
    Indices marked = {0};
    for (size_t i = 0; i < editor->plan->toggles.count; i++)
        if (editor->scene.marked[i] && !change_why_read_only(editor->scratch, editor->plan, i))
            APPEND(editor->scratch, &marked, i);
    if (marked.count > 1)
        marked_form_open(editor, marked);
    else
        field_form_problem(editor, marked.count ? marked.items[0] : editor->scene.selected,
                           (Span){0});
}

void field_form_file(Editor *editor)
{
    field_form_entry(editor, &(Place){0}, schema_field(&file_schema, "objectSets"));
}
