#include "change/field_change.h"

#include "base/json_writer.h"
#include "base/name_list.h"
#include "change/condition_change.h"
#include "change/group_change.h"
#include "change/material_change.h"
#include "change/part.h"
#include "change/tested_names.h"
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
            return fail(arena, NO_HINT, "write numbers with commas between them");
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
            return fail(arena, NO_HINT, "it must be a number, such as 0.5");
        *json = text_copy(arena, number_text(number).text);
        return NULL;
    case FIELD_COLOR:
        *json = color_json(arena, typed);
        return *json ? NULL : fail(arena, NO_HINT, HOW_TO_TYPE_A_COLOR);
    case FIELD_VECTOR:
        return typed_numbers(arena, typed, json);
    case FIELD_UNUSED:
        return fail(arena, "E opens the file in your text editor", "this is another tool's");
    case FIELD_CONDITION:
    case FIELD_POINTS:
        return fail(arena, NO_HINT, "this is changed row by row, and not typed");
    case FIELD_BOOL:
        return text_equal(typed, "true") || text_equal(typed, "false")
                   ? NULL
                   : fail(arena, NO_HINT, "it must be true or false");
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

/* The parameter whose name comes from this field of the entry and from nowhere else, or NULL. */
static const char *parameter_named_by(Arena *arena, const Plan *plan, const Json *entry,
                                      const Field *field)
{
    bool is_explicit = text_equal(field->key, "parameterName");
    if (!is_explicit && !(field->topic == TOPIC_GROUP && defines_name(field)))
        return NULL;
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Parameter *ours = toggle_parameter(plan, i);
        const char *group = ours->is_group ? plan->toggles.items[i].spec->group.text : NULL;
        const GroupSpec *spec = group ? part_group_entry(plan, group) : NULL;
        if (spec ? spec->origin.object == entry &&
                       (is_explicit || !text_is_set(spec->parameter_name.text))
                 : !group && toggle_object(plan, i) == entry && ours->toggles.count == 1 &&
                       !ours->is_foreign)
            return ours->name;
    }
    for (size_t i = 0; i < plan->presets.count; i++) {
        const char *name = plan->parameters.items[plan->presets.items[i].button].name;
        if (plan->presets.items[i].spec->origin.object != entry)
            continue;
        Contents users = part_contents(arena, plan, (Part){PART_PARAMETER, name});
        return users.presets.count + users.toggles.count == 1 ? name : NULL;
    }
    return NULL;
}

/* Without a parameterName, a group's Int is tested by the group's name, and a toggle by its own. A
 * preset has nothing left to test. */
static Failure follow_into_tests(Change *change, const Json *entry, const Field *field,
                                 const char *typed)
{
    if (text_equal(field->key, "storage"))
        return group_follow_storage(change, entry, typed);
    const char *old = parameter_named_by(change->arena, change->plan, entry, field),
               *name = json_string(json_member(entry, "name"), "");
    if (!old || text_equal(old, typed))
        return NULL;
    if (*typed)
        return tests_follow_parameter(change, old, typed);
    if (field->topic != TOPIC_PARAMETER)
        return tests_why_needed(change->arena, change->plan, old, "remove that test first");
    for (size_t i = 0; i < change->plan->toggles.count; i++)
        if (toggle_object(change->plan, i) == entry)
            name = toggle_reference(change->plan, i);
    tests_redirect(change, old, name);
    return NULL;
}

Failure field_set(Change *change, const Json *entry, const Field *field, const char *typed)
{
    const Json *member = field_member(field, entry);
    if (!*typed && field->required)
        return fail(change->arena, NO_HINT, "it cannot be empty");
    Failure failure = follow_into_tests(change, entry, field, typed);
    if (failure)
        return failure;
    if (!*typed && member && field->kind == FIELD_CONDITION)
        condition_remove(change, entry);
    else if (!*typed && member)
        edit_remove(change->edit, entry, member);
    if (!*typed || (member && member->kind == JSON_STRING && field->kind == FIELD_TEXT &&
                    text_equal(member->string, typed)))
        return NULL;
    const char *json;
    failure = typed_json(change->arena, field, typed, &json);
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

static Failure field_set_item(Change *change, const Json *entry, const Field *field,
                              const Json *item, const char *typed)
{
    Arena *arena = change->arena;
    const char *equals = field_is_map(field) ? strrchr(typed, '=') : NULL, *json;
    if (field_is_map(field) && !equals)
        return fail(change->arena, NO_HINT, "write NAME = VALUE");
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
        return fail(change->arena, NO_HINT, "it cannot be empty");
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

const Field *field_asked_for(const Field *field)
{
    return field->entries ? &field->entries->fields[0] : field;
}

bool field_takes_several(const Field *field)
{
    const Field *asked = field_asked_for(field);
    return field->kind == FIELD_TEXTS ||
           (field->kind == FIELD_ENTRIES && asked->topic != TOPIC_NONE && !defines_name(asked));
}

static Strings typed_items(Change *change, const Field *field, const char *typed)
{
    return name_list_split(
        change->arena, typed,
        vocabulary_of_field(change->arena, change->plan, field_asked_for(field)));
}

Failure field_put_items(Change *change, const Json *entry, const Field *field, const Json *item,
                        const char *typed)
{
    Strings items =
        field_takes_several(field) ? typed_items(change, field, typed) : (Strings){&typed, 1};
    Failure failure = items.count ? NULL : fail(change->arena, NO_HINT, "it cannot be empty");
    for (size_t i = 0; !failure && i < items.count; i++) {
        if (!item)
            failure = field_add_item(change, entry, field, items.items[i]);
        else if (i == 0)
            failure = field_set_item(change, entry, field, item, items.items[i]);
        else
            edit_insert(change->edit, field_member(field, entry), item, NULL,
                        json_quote(change->arena, items.items[i]));
    }
    return failure;
}

Failure field_why_not_shared(Arena *arena, const Field *field)
{
    if (text_equal(field->key, "name"))
        return fail(arena, NO_HINT, "each toggle needs a name of its own");
    if (text_equal(field->key, "groupValue"))
        return fail(arena, NO_HINT, "each member of a group needs a number of its own");
    return field->entries ? fail(arena, "Esc, then Esc again, unmarks",
                                 "entries are edited one toggle at a time")
                          : NULL;
}

static bool list_has(const Json *list, const char *text)
{
    JSON_EACH (item, list)
        if (text_equal(json_string(item, ""), text))
            return true;
    return false;
}

Failure field_set_on_toggles(Change *change, Indices toggles, const Field *field, const char *typed)
{
    Failure failure = field_why_not_shared(change->arena, field);
    bool adds = field->kind == FIELD_TEXTS && *typed;
    Strings items = adds ? typed_items(change, field, typed) : (Strings){0};
    for (size_t i = 0; !failure && i < toggles.count; i++) {
        const Json *entry = toggle_object(change->plan, toggles.items[i]);
        failure = change_why_read_only(change->arena, change->plan, toggles.items[i]);
        if (!failure && !adds)
            failure = field_set(change, entry, field, typed);
        for (size_t j = 0; !failure && j < items.count; j++)
            if (!list_has(field_member(field, entry), items.items[j]))
                failure = field_add_item(change, entry, field, items.items[j]);
    }
    return failure;
}
