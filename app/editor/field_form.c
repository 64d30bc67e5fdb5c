/* The form for any entry: a list of its fields, from the field table. Each accepted field is one
 * step of undo, so the panes behind it follow at once. */
#include "editor/actions.h"

#include "base/json_writer.h"
#include "change/vocabulary.h"
#include "editor/field_form.h"
#include "views/picker.h"

/* One text being typed: a field's value, an item of its list, or a new item. */
typedef struct {
    Editor *editor;
    const Json *entry, *item;
    const Field *field;
} Typing;

static bool is_list(const Field *field)
{
    return field->kind == FIELD_TEXTS || field->entries || field_is_map(field);
}

static Failure apply_typing(Change *change, const Typing *typing, const char *typed)
{
    if (!is_list(typing->field))
        return field_set(change, typing->entry, typing->field, typed);
    if (!typing->item)
        return field_add_item(change, typing->entry, typing->field, typed);
    if (*typed)
        return field_set_item(change, typing->entry, typing->field, typing->item, typed);
    field_remove_item(change, typing->entry, field_member(typing->field, typing->entry),
                      typing->item);
    return NULL;
}

static Verdict judge_typing(Form *form, Arena *scratch)
{
    const Typing *typing = form->self;
    Change change = change_begin(scratch, typing->editor->plan);
    Failure failure = apply_typing(&change, typing, form_text(form, 0));
    /* A new entry lacks its other fields, which are asked for next. */
    return !failure && typing->field->entries ? (Verdict){0}
                                              : editor_verdict(typing->editor, &change, failure);
}

static const char *help_with_default(Arena *arena, const Field *field)
{
    const char *usual = field_default(arena, field);
    return *usual ? text_format(arena, "%s Default: %s.", field->help, usual) : field->help;
}

static bool commit_typing(const Typing *typing, const char *typed)
{
    Change change = editor_begin(typing->editor);
    Failure failure = apply_typing(&change, typing, typed);
    const char *key = typing->field->key;
    if (is_list(typing->field) && !typing->item)
        return editor_commit(typing->editor, &change, failure, "Add %s to %s", typed, key);
    if (!*typed)
        return editor_commit(typing->editor, &change, failure,
                             typing->item ? "Remove an item of %s" : "Reset %s", key);
    return editor_commit(typing->editor, &change, failure, "Set %s to %s", key, typed);
}

static bool type_into(Typing typing)
{
    Arena *arena = typing.editor->scratch;
    const Field *asked = typing.field->entries ? &typing.field->entries->fields[0] : typing.field;
    FormField field = {asked->key, help_with_default(arena, asked),
                       .initial = is_list(typing.field)
                                      ? field_item_text(arena, typing.item)
                                      : field_node_text(arena, field_member(asked, typing.entry)),
                       .completions = vocabulary_of_field(arena, typing.editor->plan, asked)};
    Form form = {arena, typing.field->key, &field, 1, judge_typing, &typing};
    return form_run(typing.editor->terminal, &form) && commit_typing(&typing, form_text(&form, 0));
}

/* Steps through the few values that it can have. The default needs no key. */
static void cycle_value(Editor *editor, const Json *entry, const Field *field)
{
    static const char *const truths[] = {"false", "true", NULL};
    const char *const *choices = field->choices ? field->choices : truths;
    const char *usual = field_default(editor->scratch, field);
    size_t now = text_index(choices, field_node_text(editor->scratch, field_member(field, entry)));
    now = now == NONE ? text_index(choices, usual) : now;
    const char *next = now != NONE && choices[now + 1] ? choices[now + 1] : choices[0];
    commit_typing(&(Typing){editor, entry, NULL, field}, text_equal(next, usual) ? "" : next);
}

/* The first error or warning that stands in this node; with `at_brace`, only at its very start. */
static const char *problem_in(Editor *editor, const Json *node, bool at_brace)
{
    const Plan *plan = editor->plan;
    for (size_t i = 0; node && i < plan->diagnostics.all.count; i++) {
        const Diagnostic *found = plan->diagnostics.all.items[i];
        if (found->severity > SEVERITY_NOTE &&
            found->span.source == plan->files.items[0].origin.source &&
            found->span.start >= node->key_start &&
            found->span.start < (at_brace ? node->start + 1 : node->end))
            return text_format(editor->scratch, "%s; %s", found->message, found->hint);
    }
    return NULL;
}

static void list_items(Editor *editor, const Json *list, const Field *field, Picker *picker)
{
    picker->choices.count = 0;
    JSON_EACH (item, list)
        APPEND(editor->scratch, &picker->choices,
               (Choice){.label = text_copy(editor->scratch, field_item_text(editor->scratch, item)),
                        .help = field->help,
                        .problem = problem_in(editor, item, false)});
    APPEND(editor->scratch, &picker->choices, (Choice){.label = "(add one)", .help = field->help});
}

bool field_form_create(Editor *editor, const Place *place)
{
    return type_into(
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
            commit_typing(&(Typing){editor, entry, item, field}, "");
        } else if (key == PRESS_ENTER && item && field->entries) {
            field_form_entry(editor, &(Place){owner, field, picker.cursor}, NULL);
        } else if ((key == PRESS_ENTER || key == 'a') &&
                   type_into((Typing){editor, entry, item, field}) && !item) {
            picker.cursor = count;
            if (field->entries)
                field_form_entry(editor, &(Place){owner, field, count}, NULL);
        }
    }
    picker_close(editor->terminal);
}

static void list_fields(Editor *editor, const Schema *schema, const Json *entry, Picker *picker)
{
    Arena *arena = editor->scratch;
    picker->intro = problem_in(editor, entry, true);
    picker->choices.count = 0;
    for (size_t i = 0; i < schema->field_count; i++) {
        const Field *field = &schema->fields[i];
        const Json *member = field_member(field, entry);
        const char *value = !member ? field_default(arena, field)
                            : field->entries == &toggle_schema
                                ? text_format(arena, "%zu", json_count(member))
                                : field_node_text(arena, member);
        APPEND(arena, &picker->choices,
               (Choice){.label = field->key,
                        .value = text_copy(arena, value),
                        .note = member || !*value ? NULL : "default",
                        .help = help_with_default(arena, field),
                        .problem = problem_in(editor, member, false),
                        .is_default = !member,
                        .swatch = field->kind == FIELD_COLOR
                                      ? theme_swatch(spec_parse_color(member))
                                      : 0});
    }
}

static void edit_field(Editor *editor, const Place *place, const Field *field)
{
    const Json *entry = place_object(editor->plan, place);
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
    else if (is_list(field))
        field_form_list(editor, place, field);
    else if (field->kind == FIELD_BOOL || field->kind == FIELD_CHOICE)
        cycle_value(editor, entry, field);
    else
        type_into((Typing){editor, entry, NULL, field});
}

void field_form_entry(Editor *editor, const Place *place, const Field *first)
{
    const Schema *schema = place_schema(place);
    Picker picker = {editor->scratch, text_format(editor->scratch, "Edit this %s", schema->noun),
                     .hints = "Enter change  x reset  u undo  Esc done",
                     .cursor = first ? (size_t)(first - schema->fields) : 0};
    picker_open(editor->terminal, &picker);
    for (const Json *entry; (entry = place_object(editor->plan, place));) {
        list_fields(editor, schema, entry, &picker);
        Key key = picker_wait(editor->terminal, &picker);
        if (!key || key == 'q')
            break;
        const Field *field = &schema->fields[picker.cursor];
        if (key == PRESS_ENTER || key == ' ') {
            edit_field(editor, place, field);
        } else if (key == 'u') {
            editor_undo(editor);
        } else if ((key == 'x' || key == PRESS_DELETE) && field->entries != &toggle_schema) {
            Change change = editor_begin(editor);
            editor_commit(editor, &change, field_set(&change, entry, field, ""), "Reset %s",
                          field->key);
        }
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
    field_form_problem(editor, editor->scene.selected, (Span){0});
}

void field_form_file(Editor *editor)
{
    field_form_entry(editor, &(Place){0}, schema_field(&file_schema, "objectSets"));
}
