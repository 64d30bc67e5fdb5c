/* Parses a part of a prefab, and makes the overrides of the instances around it. */
#include "unity/read/prefab.h"

#include <inttypes.h>

enum { LONGEST_LIST = 16384 };

bool prefab_integer_at(const Json *list, size_t index, int32_t *number)
{
    enum { DIGITS = 8 };
    const char *item = json_string(json_item(list, index), NULL), *hex = json_string(list, "");
    if (item) {
        *number = (int32_t)strtol(item, NULL, 10);
        return true;
    }
    if (memchr(hex, '\0', DIGITS * (index + 1)))
        return false;
    char digits[DIGITS + 1] = "";
    for (size_t i = 0; i < DIGITS; i += 2) /* the lowest byte comes first */
        memcpy(digits + i, hex + DIGITS * (index + 1) - 2 - i, 2);
    *number = (int32_t)(uint32_t)strtoul(digits, NULL, 16);
    return true;
}

static void make_container(Json *node, JsonKind kind)
{
    if (node->kind != kind)
        *node = (Json){node->next, node->key, .kind = kind};
}

static Json *member_for(Arena *arena, Json *object, const char *key)
{
    make_container(object, JSON_OBJECT);
    Json **link = &object->first;
    while (*link && !text_equal((*link)->key, key))
        link = &(*link)->next;
    if (!*link) {
        *link = NEW(arena, Json);
        (*link)->key = key;
    }
    return *link;
}

static void set_member(Arena *arena, Json *object, const char *key, const char *text)
{
    Json *member = member_for(arena, object, key);
    member->kind = JSON_STRING;
    member->string = text;
}

static bool is_asset(const PrefabPart *part)
{
    return part->document && !part->owner && part->class_id != CLASS_GAME_OBJECT;
}

/* Gives the references to other parts the IDs of the opened file. */
static void renumber(Arena *arena, const PrefabScope *scope, Json *node)
{
    if (node->kind != JSON_OBJECT && node->kind != JSON_ARRAY)
        return;
    Json *first = node->first;
    if (first && !first->next && first->kind == JSON_STRING && json_member(node, "fileID")) {
        const PrefabPart *part = prefab_find(scope, unity_file_id(node));
        first->string = part ? text_format(arena, "%" PRId64, part->id) : "0";
        if (part && is_asset(part)) {
            set_member(arena, node, EMBEDDED_IN, text_copy(arena, part->file->source->path));
            set_member(arena, node, EMBEDDED_AS,
                       text_format(arena, "%" PRId64, part->document->id));
        }
    }
    for (Json *child = first; child; child = child->next)
        renumber(arena, scope, child);
}

static void unpack(Arena *arena, Json *list)
{
    const Json packed = *list;
    make_container(list, JSON_ARRAY);
    Json **link = &list->first;
    int32_t number;
    for (size_t i = 0; i < LONGEST_LIST && prefab_integer_at(&packed, i, &number); i++) {
        *link = NEW(arena, Json);
        **link = (Json){.string = text_format(arena, "%" PRId32, number), .kind = JSON_STRING};
        link = &(*link)->next;
    }
}

/* The link that follows `count` items, for which the list grows by nulls. NULL if it may not. */
static Json **link_after(Prefab *prefab, Json *list, size_t count)
{
    if (count > LONGEST_LIST || count > prefab->allowance)
        return NULL;
    if (list->kind == JSON_STRING)
        unpack(prefab->arena, list);
    make_container(list, JSON_ARRAY);
    Json **link = &list->first;
    for (size_t i = 0; i < count; i++, link = &(*link)->next)
        if (!*link) {
            *link = NEW(prefab->arena, Json);
            prefab->allowance--;
        }
    return link;
}

static Json *item_for(Prefab *prefab, Json *list, size_t index)
{
    Json **link = link_after(prefab, list, index);
    if (link && !*link)
        *link = NEW(prefab->arena, Json);
    return link ? *link : NULL;
}

/* An override holds both a value and a reference, and only the field's type says which counts. */
static void set_value(Arena *arena, Json *node, PrefabOverride change)
{
    const char *value = unity_text(change.fields, "value");
    const Json *reference = json_member(change.fields, "objectReference");
    if (*value || (node->kind == JSON_STRING && !unity_file_id(reference))) {
        node->kind = JSON_STRING;
        node->string = text_copy(arena, value);
        return;
    }
    *node = (Json){node->next, node->key};
    JSON_EACH (part, reference)
        if (part->key && part->kind == JSON_STRING)
            set_member(arena, node, text_copy(arena, part->key), text_copy(arena, part->string));
    renumber(arena, change.scope, node);
}

#define MANAGED_STEP "managedReferences["

/* The data of the managed reference whose ID stands at `id`, before a ]. NULL if there is none. */
static Json *managed_data(Arena *arena, Json *fields, const char *id)
{
    Json *list = member_for(arena, member_for(arena, fields, "references"), "RefIds");
    const char *wanted = text_slice(arena, id, strcspn(id, "]"));
    for (Json *entry = list->kind == JSON_ARRAY ? list->first : NULL; entry; entry = entry->next)
        if (text_equal(unity_text(entry, "rid"), wanted))
            return member_for(arena, entry, "data");
    return NULL;
}

/* A path is as "m_Materials.Array.data[2]", "m_Materials.Array.size" or
 * "managedReferences[12].name". */
static void override(Prefab *prefab, Json *node, PrefabOverride change)
{
    Strings steps = text_split(prefab->arena, unity_text(change.fields, "propertyPath"), '.');
    if (!steps.count || steps.count > JSON_DEEPEST)
        return;
    for (size_t i = 0; i < steps.count && node; i++) {
        if (i == 0 && text_starts_with(steps.items[0], MANAGED_STEP)) {
            node = steps.count > 1
                       ? managed_data(prefab->arena, node, steps.items[0] + strlen(MANAGED_STEP))
                       : NULL;
        } else if (!text_equal(steps.items[i], "Array") || i + 1 == steps.count) {
            node = member_for(prefab->arena, node, steps.items[i]);
        } else if (i == 0) {
            return;
        } else if (text_starts_with(steps.items[++i], "data[")) {
            node = item_for(prefab, node, strtoul(steps.items[i] + strlen("data["), NULL, 10));
        } else {
            Json **end =
                link_after(prefab, node, strtoul(unity_text(change.fields, "value"), NULL, 10));
            if (end)
                *end = NULL;
            return;
        }
    }
    if (node)
        set_value(prefab->arena, node, change);
}

const Json *prefab_fields(Prefab *prefab, PrefabPart *part, Failure *failure)
{
    if (part->fields)
        return part->fields;
    Json *fields = NULL;
    Failure fault = part->document
                        ? unity_parse_fields(prefab->arena, part->file, part->document, &fields)
                        : NULL;
    if (!*failure)
        *failure = fault;
    if (!fields)
        fields = NEW(prefab->arena, Json);
    make_container(fields, JSON_OBJECT);
    renumber(prefab->arena, part->scope, fields);
    for (size_t i = 0; i < part->overrides.count; i++)
        override(prefab, fields, part->overrides.items[i]);
    return part->fields = fields;
}
