#include "change/field_change.h"

#include "base/json_writer.h"
#include "change/vocabulary.h"

const Json *place_object(const Plan *plan, const Place *place)
{
    if (!place->owner)
        return file_object(plan);
    const Json *member = field_member(place->field, place_object(plan, place->owner));
    const Json *entry =
        place->field->kind == FIELD_ENTRY ? member : json_item(member, place->index);
    return entry && entry->kind == JSON_OBJECT ? entry : NULL;
}

void place_point_at(const Plan *plan, Place *place, const Json *entry)
{
    place->index = 0;
    for (const Json *item =
             json_first(field_member(place->field, place_object(plan, place->owner)));
         item && item != entry; item = item->next)
        place->index++;
}

const Schema *place_schema(const Place *place)
{
    return place->owner ? place->field->entries : &file_schema;
}

const char *field_node_text(Arena *arena, const Json *node)
{
    if (!node || node->kind == JSON_NULL)
        return "";
    if (node->kind == JSON_BOOL)
        return node->boolean ? "true" : "false";
    if (node->kind == JSON_NUMBER)
        return text_copy(arena, number_text(node->number).text);
    if (node->kind == JSON_STRING)
        return node->string;
    Strings parts = {0};
    JSON_EACH (item, node) {
        const char *text = field_node_text(arena, item);
        bool is_vector =
            item->kind == JSON_ARRAY && item->first && item->first->kind == JSON_NUMBER;
        bool needs_key =
            item->key && item->kind != JSON_STRING && (item->kind != JSON_ARRAY || is_vector);
        text = is_vector ? text_format(arena, "(%s)", text) : text;
        APPEND(arena, &parts, needs_key ? text_format(arena, "%s %s", item->key, text) : text);
    }
    return text_join(arena, parts, node->first && node->first->kind == JSON_OBJECT ? "; " : ", ");
}

static Failure typed_numbers(Arena *arena, const char *typed, const char **json)
{
    Strings parts = text_split(arena, typed, strchr(typed, ',') ? ',' : ' ');
    for (size_t i = 0; i < parts.count; i++) {
        double number;
        if (!number_parse(text_trim(arena, parts.items[i]), &number))
            return "write numbers with commas between them";
        parts.items[i] = text_copy(arena, number_text(number).text);
    }
    *json = text_format(arena, "[%s]", text_join(arena, parts, ", "));
    return NULL;
}

/* The JSON for what was typed into this field, or into an item of it. */
static Failure typed_json(Arena *arena, const Field *field, const char *typed, const char **json)
{
    double number;
    *json = typed;
    switch (field->kind) {
    case FIELD_NUMBER_MAP:
    case FIELD_NUMBER:
        if (!number_parse(typed, &number))
            return "it must be a number, such as 0.5";
        *json = text_copy(arena, number_text(number).text);
        return NULL;
    case FIELD_COLOR:
        *json = json_quote(arena, typed);
        return *typed == '#' ? NULL : typed_numbers(arena, typed, json);
    case FIELD_VECTOR:
        return typed_numbers(arena, typed, json);
    case FIELD_UNUSED:
        return "this is another tool's; E opens the file in your text editor";
    case FIELD_BOOL:
        return text_equal(typed, "true") || text_equal(typed, "false") ? NULL
                                                                       : "it must be true or false";
    default:
        *json = json_quote(arena, typed);
        return NULL;
    }
}

/* True for the field that gives an entry the name by which others refer to it. */
static bool defines_name(const Field *field)
{
    return field->topic != TOPIC_NONE && text_equal(field->key, "name");
}

Failure field_set(Change *change, const Json *entry, const Field *field, const char *typed)
{
    const Json *member = field_member(field, entry);
    if (!*typed && field->required)
        return "it cannot be empty";
    if (!*typed && member)
        edit_remove(change->edit, entry, member);
    if (!*typed || (member && member->kind == JSON_STRING && field->kind == FIELD_TEXT &&
                    text_equal(member->string, typed)))
        return NULL;
    const char *json;
    Failure failure = typed_json(change->arena, field, typed, &json);
    if (failure)
        return failure;
    if (defines_name(field) && member && member->kind == JSON_STRING && *member->string)
        mentions_rename(change, field->topic, member->string, typed);
    else
        edit_set(change->edit, entry, field->key, json);
    return NULL;
}

const char *field_item_text(Arena *arena, const Json *item)
{
    return item && item->key
               ? text_format(arena, "%s = %s", item->key, field_node_text(arena, item))
               : field_node_text(arena, item);
}

Failure field_set_item(Change *change, const Json *entry, const Field *field, const Json *item,
                       const char *typed)
{
    Arena *arena = change->arena;
    const char *equals = field_is_map(field) ? strrchr(typed, '=') : NULL, *json;
    if (field_is_map(field) && !equals)
        return "write NAME = VALUE";
    Failure failure =
        typed_json(arena, field, equals ? text_trim(arena, equals + 1) : typed, &json);
    if (failure)
        return failure;
    const char *key =
        equals ? text_trim(arena, text_slice(arena, typed, (size_t)(equals - typed))) : NULL;
    const Json *map = field_member(field, entry);
    if (item && item->key && key)
        edit_rename(change->edit, item, json_quote(arena, key));
    if (item)
        edit_replace(change->edit, item, json);
    else if (map && map->kind == JSON_OBJECT)
        edit_set(change->edit, map, key, json);
    else
        edit_set(change->edit, entry, field->key,
                 text_format(arena, "{%s: %s}", json_quote(arena, key), json));
    return NULL;
}

Failure field_add_item(Change *change, const Json *entry, const Field *field, const char *typed)
{
    if (field_is_map(field))
        return field_set_item(change, entry, field, NULL, typed);
    if (!*typed)
        return "it cannot be empty";
    const char *json = json_quote(change->arena, typed);
    if (field->entries)
        json = text_format(change->arena, "{\"%s\": %s}", field->entries->fields[0].key, json);
    const Json *list = field_member(field, entry);
    (field->kind == FIELD_ENTRY ? edit_set : edit_append)(change->edit, entry,
                                                          list ? list->key : field->key, json);
    return NULL;
}

void field_remove_item(Change *change, const Json *entry, const Json *list, const Json *item)
{
    if (json_count(list) == 1)
        edit_remove(change->edit, entry, list);
    else
        edit_remove(change->edit, list, item);
}
