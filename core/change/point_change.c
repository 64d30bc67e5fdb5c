#include "change/point_change.h"

#include "base/json_writer.h"
#include "change/material_change.h"
#include "plan/settings.h"

#include <math.h>

/* Off and on by turns. */
static const char *const switch_words[] = {"0", "1", "off", "on", "false", "true", NULL};

static PointValues kind_of_schema(const Schema *schema)
{
    return schema_field(schema, "points")->point_values;
}

PointValues points_kind(const Plan *plan, const Place *entry, const Json *point)
{
    PointValues kind = kind_of_schema(place_schema(entry));
    JSON_EACH (other, json_member(place_object(plan, entry), "points")) {
        const Json *value = json_item(other, 1);
        if (kind == POINTS_NUMBERS_OR_COLORS && other != point && value)
            kind = value->kind == JSON_NUMBER ? POINTS_NUMBERS : POINTS_COLORS;
    }
    return kind;
}

const char *point_value_text(Arena *arena, const Schema *schema, const Json *point)
{
    const char *text = field_node_text(arena, json_item(point, 1));
    size_t found =
        kind_of_schema(schema) == POINTS_SWITCHES ? text_index(switch_words, text) : NONE;
    return found == NONE ? text : found % 2 ? "on" : "off";
}

const char *points_text(Arena *arena, const Schema *schema, const Json *points)
{
    Strings parts = {0};
    JSON_EACH (point, points)
        APPEND(arena, &parts,
               text_format(arena, "%s: %s", field_node_text(arena, json_first(point)),
                           point_value_text(arena, schema, point)));
    return text_join(arena, parts, "; ");
}

static void remove_ends(Change *change, const Schema *schema, const Json *entry)
{
    JSON_EACH (member, entry)
        if (schema_field(schema, member->key) &&
            text_index(keys_replaced_by_points, member->key) != NONE)
            edit_remove(change->edit, entry, member);
}

static const char *written(const Change *change, const Json *node)
{
    Bytes text = json_text(change->plan->files.items[0].origin.source, node);
    return text_slice(change->arena, text.data, text.length);
}

static double number_at_end(const Plan *plan, const Place *place, const char *key)
{
    const Schema *schema = place_schema(place);
    double number =
        json_number(json_member(place_object(plan, place), key), schema_field(schema, key)->number);
    if (!isnan(number))
        return number;
    return kind_of_schema(schema) == POINTS_SWITCHES ? 1 - number_at_end(plan, place, "onValue")
                                                     : number_at_end(plan, place->owner, key);
}

/* The JSON of the value when off or on. NULL if only the avatar could say. */
static const char *value_at_end(const Change *change, const Place *place, const char *end)
{
    Arena *arena = change->arena;
    const Json *entry = place_object(change->plan, place);
    const Json *material = json_member(entry, text_format(arena, "%sMaterial", end));
    if (kind_of_schema(place_schema(place)) == POINTS_MATERIALS)
        return material ? written(change, material) : NULL;
    const Json *color = json_member(entry, text_format(arena, "%sColor", end));
    if (color)
        return written(change, color);
    Numbers saved = material_color_of(change->plan, json_string(json_member(entry, "path"), NULL),
                                      json_string(json_member(entry, "materialProperty"), ""));
    if (saved.is_given)
        return color_json(arena, color_text(arena, saved));
    if (json_member(entry, "onColor") || json_member(entry, "offColor"))
        return NULL;
    double number = number_at_end(change->plan, place, text_format(arena, "%sValue", end));
    return text_copy(arena, number_text(number).text);
}

void points_begin(Change *change, const Place *entry)
{
    Arena *arena = change->arena;
    Strings points = {0};
    for (int at = 0; at <= 1; at++) {
        const char *value = value_at_end(change, entry, at ? "on" : "off");
        if (value)
            APPEND(arena, &points, text_format(arena, "[%d, %s]", at, value));
    }
    const Json *object = place_object(change->plan, entry);
    remove_ends(change, place_schema(entry), object);
    edit_set(change->edit, object, "points",
             text_format(arena, "[%s]", text_join(arena, points, ", ")));
}

static Failure typed_value(Arena *arena, PointValues kind, const char *typed, const char **json)
{
    double number = 0;
    if (!*typed)
        return fail(arena, NO_HINT, "it needs a value");
    if (kind == POINTS_MATERIALS) {
        *json = json_quote(arena, typed);
        return NULL;
    }
    if (kind == POINTS_SWITCHES) {
        size_t found = text_index(switch_words, typed);
        *json = found % 2 ? "1" : "0";
        return found == NONE ? fail(arena, NO_HINT, "the value is on or off") : NULL;
    }
    if (kind != POINTS_COLORS && number_parse(typed, &number)) {
        *json = text_copy(arena, number_text(number).text);
        return NULL;
    }
    if (kind == POINTS_NUMBERS)
        return fail(arena, NO_HINT, "the value must be a number, such as 50");
    *json = color_json(arena, typed);
    return *json ? NULL : fail(arena, NO_HINT, HOW_TO_TYPE_A_COLOR);
}

/* The new point copies the line break and indentation of the present first one, if it has any. */
static void insert_first(Change *change, const Json *points, const char *json)
{
    const char *text = change->plan->files.items[0].origin.source->text.data;
    size_t start = points->first->start, gap = start;
    while (text[gap - 1] == ' ' || text[gap - 1] == '\t')
        gap--;
    const char *line_end = text[gap - 1] == '\r'   ? "\r"
                           : text[gap - 1] != '\n' ? NULL
                           : text[gap - 2] == '\r' ? "\r\n"
                                                   : "\n";
    edit_splice(change->edit, start, start,
                text_bytes(line_end ? text_format(change->arena, "%s,%s%.*s", json, line_end,
                                                  (int)(start - gap), text + gap)
                                    : text_format(change->arena, "%s, ", json)));
}

static bool is_pair(const Json *point)
{
    return point && point->kind == JSON_ARRAY && json_count(point) == 2;
}

/* `after` is the point that it is to follow, or NULL. A number that does not change keeps its
 * spelling. */
static void place_point(Change *change, const Json *points, const Json *point, const Json *after,
                        double at, const char *value)
{
    const char *setting = text_copy(change->arena, number_text(at).text),
               *json = text_format(change->arena, "[%s, %s]", setting, value);
    if (is_pair(point) && point == (after ? after->next : points->first)) {
        if (json_number(point->first, NAN) != at)
            edit_replace(change->edit, point->first, setting);
        if (!text_equal(written(change, point->first->next), value))
            edit_replace(change->edit, point->first->next, value);
    } else if (point && point == (after ? after->next : points->first)) {
        edit_replace(change->edit, point, json);
    } else {
        if (point)
            edit_remove(change->edit, points, point);
        if (after || !points->first)
            edit_insert(change->edit, points, after, NULL, json);
        else
            insert_first(change, points, json);
    }
}

Failure points_put(Change *change, const Place *entry, const Json *point, TypedPoint typed,
                   size_t *row)
{
    Arena *arena = change->arena;
    const Schema *schema = place_schema(entry);
    const Json *object = place_object(change->plan, entry), *points = json_member(object, "points"),
               *after = NULL;
    const char *value = "";
    double at = 0;
    if (settings_parse_value(arena, typed.at, &at) || at < 0 || at > 1)
        return fail(arena, NO_HINT, "the setting is from 0 to 1, such as 0.5 or 50%%");
    Failure failure =
        typed_value(arena, points_kind(change->plan, entry, point), typed.value, &value);
    if (failure)
        return failure;
    if (is_pair(point) && text_equal(typed.value, point_value_text(arena, schema, point)))
        value = written(change, point->first->next);
    size_t others = *row = 0;
    JSON_EACH (other, points) {
        double its = json_number(json_first(other), NAN);
        if (other == point)
            continue;
        if ((float)its == (float)at)
            return fail(arena, "change that one", "there is a point at %g already", at);
        others++;
        if (its < at) {
            after = other;
            *row = others;
        }
    }
    remove_ends(change, schema, object);
    if (points && points->kind == JSON_ARRAY)
        place_point(change, points, point, after, at, value);
    else
        edit_set(change->edit, object, "points",
                 text_format(arena, "[[%s, %s]]", number_text(at).text, value));
    return NULL;
}
