/* Each kind of entry becomes a definition when a field first refers to it. */
#include "report/json_schema.h"

#include "base/json_document.h"
#include "base/map.h"
#include "config/fields.h"

#include <math.h>

typedef struct {
    Arena *arena;
    LIST(const Schema *) entries; /* those that need a definition */
    Map listed;
} Maker;

static void add_item_type(JsonNode rules, const char *type)
{
    json_add_string(json_add_object(rules, "items"), "type", type);
}

static void add_number_list(JsonNode rules, size_t count)
{
    add_item_type(rules, "number");
    json_add_count(rules, "minItems", count);
    json_add_count(rules, "maxItems", count);
}

static const char *definition_name(Arena *arena, const Schema *schema)
{
    return text_replace(arena, schema->noun, ' ', '-');
}

static void add_reference(Maker *maker, JsonNode rules, const Schema *schema)
{
    if (map_add(&maker->listed, schema->noun))
        APPEND(maker->arena, &maker->entries, schema);
    const char *name = definition_name(maker->arena, schema);
    json_add_string(rules, "$ref", text_format(maker->arena, "#/definitions/%s", name));
}

static void add_color(Arena *arena, JsonNode rules, const char *types)
{
    json_add_strings(rules, "type", text_split(arena, types, ' '));
    json_add_string(rules, "pattern", "^#([0-9A-Fa-f]{2}){3,4}$");
    add_number_list(rules, 4);
}

/* Each keyword applies only to the type that it is about. */
static void add_clause(Arena *arena, JsonNode rules)
{
    json_add_count(rules, "minProperties", 1);
    JsonNode test = json_add_object(rules, "additionalProperties");
    json_add_string(test, "description",
                    "true, false, a whole number, a list of those numbers, or above and below.");
    json_add_strings(test, "type", text_split(arena, "boolean integer array object", ' '));
    add_item_type(test, "integer");
    json_add_count(test, "minItems", 1);
    json_add_count(test, "minProperties", 1);
    json_add_bool(test, "additionalProperties", false);
    JsonNode bounds = json_add_object(test, "properties");
    json_add_string(json_add_object(bounds, "above"), "type", "number");
    json_add_string(json_add_object(bounds, "below"), "type", "number");
}

static void add_condition(Arena *arena, JsonNode rules)
{
    json_add_strings(rules, "type", text_split(arena, "object array", ' '));
    add_clause(arena, rules);
    json_add_count(rules, "minItems", 1);
    JsonNode alternative = json_add_object(rules, "items");
    json_add_string(alternative, "type", "object");
    add_clause(arena, alternative);
}

static void add_point_value(Arena *arena, JsonNode rules, PointValues kind)
{
    if (kind == POINTS_NUMBERS_OR_COLORS) {
        add_color(arena, rules, "number string array");
    } else if (kind == POINTS_SWITCHES) {
        JsonNode choices = json_add_array(rules, "enum");
        for (size_t i = 0; i < 2; i++) {
            json_add_count(choices, NULL, i);
            json_add_bool(choices, NULL, i);
        }
    } else if (kind == POINTS_MATERIALS) {
        json_add_string(rules, "type", "string");
        json_add_count(rules, "minLength", 1);
    } else {
        json_add_string(rules, "type", "number");
    }
}

static void add_points(Arena *arena, JsonNode rules, PointValues kind)
{
    json_add_string(rules, "type", "array");
    json_add_count(rules, "minItems", 1);
    json_add_count(rules, "maxItems", MOST_POINTS);
    JsonNode point = json_add_object(rules, "items");
    json_add_string(point, "type", "array");
    json_add_count(point, "minItems", 2);
    json_add_count(point, "maxItems", 2);
    JsonNode pair = json_add_array(point, "items"), at = json_add_object(pair, NULL);
    json_add_string(at, "type", "number");
    json_add_count(at, "minimum", 0);
    json_add_count(at, "maximum", 1);
    add_point_value(arena, json_add_object(pair, NULL), kind);
}

static void add_required(JsonNode rules, const char *key)
{
    json_add_string(json_add_array(rules, "required"), NULL, key);
}

/* What one key of an entry demands of, or denies to, the others. */
static void add_key_ties(JsonNode rules, const Schema *schema)
{
    const Field *points = schema_field(schema, "points");
    if (points) {
        JsonNode denied = json_add_object(
            json_add_object(json_add_object(rules, "dependencies"), "points"), "properties");
        for (const char *const *key = keys_replaced_by_points; *key; key++)
            if (schema_field(schema, *key))
                json_add_bool(denied, *key, false);
    }
    if (points && points->point_values == POINTS_MATERIALS) {
        JsonNode either = json_add_array(rules, "anyOf");
        add_required(json_add_object(either, NULL), "onMaterial");
        add_required(json_add_object(either, NULL), "points");
    }
    if (points && points->point_values == POINTS_SWITCHES)
        json_add_string(
            json_add_object(json_add_object(rules, "patternProperties"), "^(off|on)Value$"), "type",
            "integer");
    if (schema == &toggle_schema) {
        JsonNode is_rule = json_add_object(rules, "if"),
                 keys = json_add_object(is_rule, "properties");
        json_add_string(json_add_object(keys, "type"), "const", "rule");
        json_add_bool(json_add_object(keys, "disabled"), "const", false);
        add_required(is_rule, "type");
        add_required(json_add_object(rules, "then"), "when");
    }
}

static void add_scalar(JsonNode rules, const Field *field)
{
    if (field->kind == FIELD_CHOICE) {
        JsonNode choices = json_add_array(rules, "enum");
        for (const char *const *choice = field->choices; *choice; choice++)
            json_add_string(choices, NULL, *choice);
    }
    if (field->lowest != field->highest) {
        json_add_number(rules, "minimum", field->lowest);
        json_add_number(rules, "maximum", field->highest);
    }
    if (field->kind == FIELD_BOOL && !isnan(field->number))
        json_add_bool(rules, "default", field->number != 0);
    else if (field->kind == FIELD_NUMBER && !isnan(field->number))
        json_add_number(rules, "default", field->number);
    else if (field->text)
        json_add_string(rules, "default", field->text);
}

static void add_field(Maker *maker, JsonNode properties, const char *key, const Field *field)
{
    static const char *const types[FIELD_UNUSED + 1] = {
        [FIELD_TEXT] = "string",  [FIELD_TEXTS] = "array",       [FIELD_NUMBER] = "number",
        [FIELD_BOOL] = "boolean", [FIELD_CHOICE] = "string",     [FIELD_ENTRIES] = "array",
        [FIELD_VECTOR] = "array", [FIELD_NUMBER_MAP] = "object", [FIELD_TEXT_MAP] = "object"};
    JsonNode rules = json_add_object(properties, key);
    json_add_string(rules, "description",
                    key == field->key
                        ? field->help
                        : text_format(maker->arena, "An old name for %s.", field->key));
    if (types[field->kind])
        json_add_string(rules, "type", types[field->kind]);
    if (field->kind == FIELD_TEXTS) {
        add_item_type(rules, "string");
    } else if (field->kind == FIELD_ENTRIES) {
        add_reference(maker, json_add_object(rules, "items"), field->entries);
    } else if (field->kind == FIELD_ENTRY) {
        add_reference(maker, json_add_object(json_add_array(rules, "allOf"), NULL), field->entries);
    } else if (field->kind == FIELD_VECTOR) {
        add_number_list(rules, 3);
    } else if (field->kind == FIELD_COLOR) {
        add_color(maker->arena, rules, "string array");
    } else if (field->kind == FIELD_CONDITION) {
        add_condition(maker->arena, rules);
    } else if (field->kind == FIELD_POINTS) {
        add_points(maker->arena, rules, field->point_values);
    } else if (field_is_map(field)) {
        const char *value_types = field->kind == FIELD_TEXT_MAP ? "string" : "number boolean";
        json_add_strings(json_add_object(rules, "additionalProperties"), "type",
                         text_split(maker->arena, value_types, ' '));
    } else {
        add_scalar(rules, field);
    }
}

static void add_entry(Maker *maker, JsonNode rules, const Schema *schema)
{
    Strings required = {0};
    json_add_string(rules, "type", "object");
    json_add_bool(rules, "additionalProperties", false);
    JsonNode properties = json_add_object(rules, "properties");
    for (const Field *field = schema->fields; field < schema->fields + schema->field_count;
         field++) {
        add_field(maker, properties, field->key, field);
        if (field->old_key)
            add_field(maker, properties, field->old_key, field);
        if (field->required)
            APPEND(maker->arena, &required, field->key);
    }
    if (required.count)
        json_add_strings(rules, "required", required);
    add_key_ties(rules, schema);
}

Bytes config_json_schema(Arena *arena)
{
    Maker maker = {arena, .listed.arena = arena};
    JsonNode root = json_document(arena);
    json_add_string(root, "$schema", "http://json-schema.org/draft-07/schema#");
    json_add_string(root, "title", "A YOTS file, as yots-tui reads it");
    json_add_bool(root, "allowComments", true);
    json_add_bool(root, "allowTrailingCommas", true);
    add_entry(&maker, root, &file_schema);
    JsonNode definitions = json_add_object(root, "definitions");
    for (size_t i = 0; i < maker.entries.count; i++) {
        const Schema *schema = maker.entries.items[i];
        add_entry(&maker, json_add_object(definitions, definition_name(arena, schema)), schema);
    }
    return json_print(root);
}
