#include "editor/field_list.h"

#include "change/condition_change.h"
#include "change/point_change.h"
#include "editor/actions.h"
#include "editor/field_typing.h"
#include "plan/rules/wording.h"

const char *field_list_problem(Editor *editor, const Json *node, bool at_brace)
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

static bool is_set_in_any(const Field *field, Entries entries)
{
    for (size_t i = 0; i < entries.count; i++)
        if (field_member(field, entries.items[i]))
            return true;
    return false;
}

void field_list_open(FieldList *list, const Schema *schema, Entries entries, const Field *first)
{
    static const Key own_keys[] = {' ', PRESS_DELETE, CONTROL('U'), 0};
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < schema->field_count; i++) {
            const Field *field = &schema->fields[i];
            if (is_set_in_any(field, entries) != (pass == 0))
                continue;
            if (field == first)
                list->picker.cursor = list->fields.count;
            APPEND(list->editor->scratch, &list->fields, field);
        }
    }
    list->schema = schema;
    list->picker.hints = "Enter change  Del reset  Ctrl-U undo  Esc done";
    list->picker.filters = true;
    list->picker.own_keys = own_keys;
    picker_open(list->editor->terminal, &list->picker);
}

static const char *value_text(const FieldList *list, const Field *field, const Json *entry)
{
    Arena *arena = list->editor->scratch;
    const Json *member = field_member(field, entry);
    if (field->kind == FIELD_CONDITION)
        return condition_with_names(arena, list->editor->plan, condition_as_written(arena, member));
    if (field->kind == FIELD_POINTS)
        return points_text(arena, list->schema, member);
    return !member                            ? field_default(arena, field)
           : field->entries == &toggle_schema ? text_format(arena, "%zu", json_count(member))
                                              : field_node_text(arena, member);
}

static Choice choice_for(const FieldList *list, const Field *field, Entries entries)
{
    Editor *editor = list->editor;
    Arena *arena = editor->scratch;
    Choice choice = {.label = field->key,
                     .help = typing_help(arena, field),
                     .is_default = !is_set_in_any(field, entries)};
    Strings values = {0};
    Map seen = {.arena = arena};
    for (size_t i = 0; i < entries.count; i++) {
        const Json *member = field_member(field, entries.items[i]);
        const char *value = value_text(list, field, entries.items[i]);
        if (map_add(&seen, value))
            APPEND(arena, &values, *value || entries.count == 1 ? value : "(none)");
        if (!choice.problem)
            choice.problem = field_list_problem(editor, member, false);
        if (field->kind == FIELD_COLOR)
            choice.swatch = theme_swatch(spec_parse_color(member));
    }
    choice.value =
        choice.is_default ? field_default(arena, field) : text_join(arena, values, " | ");
    choice.note = values.count > 1                     ? "differs"
                  : choice.is_default && *choice.value ? "default"
                                                       : NULL;
    return choice;
}

void field_list_fill(FieldList *list, Entries entries)
{
    list->picker.choices.count = 0;
    for (size_t i = 0; i < list->fields.count; i++)
        APPEND(list->editor->scratch, &list->picker.choices,
               choice_for(list, list->fields.items[i], entries));
}

Key field_list_wait(FieldList *list)
{
    Key key = picker_wait(list->editor->terminal, &list->picker);
    picker_clear_filter(&list->picker);
    if (key == CONTROL('U'))
        editor_undo(list->editor);
    return key == ' ' ? PRESS_ENTER : key;
}
