/* Reads an entry's "points": the stops into a grid, and the values by their kind. */
#include "config/fields.h"
#include "plan/asset_lookup.h"
#include "plan/effects/lowering.h"

#include <math.h>

static const Json *value_of(const Json *point)
{
    return json_item(point, 1);
}

static bool refuse(Lowering *lowering, const Json *node, const char *message, const char *hint)
{
    REPORT_ERROR(&lowering->plan->diagnostics, "bad-points", json_span(lowering->source, node),
                 "%s", message)
        ->hint = hint;
    lowering->grid = NULL;
    return false;
}

static Bytes bytes_of_stops(const Axis *axis)
{
    return (Bytes){(const char *)axis->stops.items, axis->stops.count * sizeof(double)};
}

static const Grid *shared_grid(Lowering *lowering, Axis axis, bool holds)
{
    for (size_t i = 0; i < lowering->grids.count; i++) {
        const Grid *known = lowering->grids.items[i];
        if (known->holds == holds &&
            bytes_equal(bytes_of_stops(known->axes.items), bytes_of_stops(&axis)))
            return known;
    }
    Grid *grid = NEW(lowering->plan->arena, Grid);
    grid->holds = holds;
    APPEND(lowering->plan->arena, &grid->axes, axis);
    APPEND(lowering->scratch, &lowering->grids, grid);
    return grid;
}

bool lowering_read_stops(Lowering *lowering, Origin entry, const Json *points, bool holds)
{
    const char *const *replaced = keys_replaced_by_points;
    static const char example[] = "write them like [[0, 0], [0.5, 100], [1, 0]]";
    Arena *arena = lowering->plan->arena;
    for (size_t i = 0; replaced[i]; i++)
        if (spec_has_key(entry, replaced[i]))
            return refuse(
                lowering, json_member(entry.object, replaced[i]),
                text_format(arena, "an entry with points cannot also have an \"%s\"", replaced[i]),
                "remove this key, and give that value as a point");
    if (!json_first(points) || json_count(points) > MOST_POINTS)
        return refuse(lowering, points,
                      text_format(arena, "an entry needs from 1 to %d points", MOST_POINTS),
                      example);
    Axis axis = {NONE};
    JSON_EACH (point, points) {
        double at = json_number(json_first(point), NAN);
        if (point->kind != JSON_ARRAY || json_count(point) != 2 || isnan(at))
            return refuse(lowering, point, "a point is a setting and a value", example);
        if (at < 0 || at > 1)
            return refuse(lowering, point->first, text_format(arena, "a point cannot be at %g", at),
                          "write a setting from 0 to 1; 50% is 0.5");
        if (axis.stops.count && (float)at <= (float)LAST(&axis.stops))
            return refuse(lowering, point->first,
                          text_format(arena, "the points are out of order: %g follows %g", at,
                                      LAST(&axis.stops)),
                          "list them from 0 up to 1, each at a setting of its own");
        APPEND(arena, &axis.stops, at + 0.0);
    }
    if (spec_has_key(entry, "leaveWhenOff") && lowering->leaves)
        REPORT_NOTE(&lowering->plan->diagnostics, "needless-leave", key_span(entry, "leaveWhenOff"),
                    "this leaveWhenOff has no effect: an entry with points writes at every setting")
            ->hint = "remove this key";
    lowering->grid = shared_grid(lowering, axis, holds);
    return true;
}

void lowering_read_numbers(Lowering *lowering, Origin entry, const Json *points, bool are_switches)
{
    if (!lowering_read_stops(lowering, entry, points, are_switches))
        return;
    double *values = NEW_ARRAY(lowering->plan->arena, double, json_count(points));
    lowering->values = values;
    JSON_EACH (point, points) {
        const Json *node = value_of(point);
        double value = *values++ =
            are_switches && node->kind == JSON_BOOL ? node->boolean : json_number(node, NAN);
        if (are_switches ? value != 0 && value != 1 : !(fabs(value) <= LARGEST_NUMBER))
            refuse(lowering, node,
                   are_switches ? "this can only be on or off" : "this value must be a number",
                   are_switches ? "write 1 or 0" : "write a number, such as 50");
    }
}

bool lowering_check_colors(Lowering *lowering, const Json *points)
{
    JSON_EACH (point, points)
        if (!spec_parse_color(value_of(point)).is_given)
            return refuse(lowering, value_of(point),
                          "this value is not a colour, and the first one is",
                          "write \"#RRGGBB\", \"#RRGGBBAA\", or four numbers from 0 up");
    return true;
}

const double *lowering_color_channel(Lowering *lowering, const Json *points, size_t channel)
{
    double *values = NEW_ARRAY(lowering->plan->arena, double, json_count(points)), *next = values;
    JSON_EACH (point, points)
        *next++ = spec_parse_color(value_of(point)).at[channel];
    return values;
}

bool lowering_read_materials(Lowering *lowering, Origin entry, const Json *points)
{
    if (!lowering_read_stops(lowering, entry, points, true))
        return false;
    double *values = NEW_ARRAY(lowering->plan->arena, double, json_count(points));
    lowering->values = values;
    JSON_EACH (point, points) {
        Name path = {json_string(value_of(point), ""), value_of(point)};
        if (!*path.text)
            return refuse(lowering, path.node, "this value must be a material",
                          "write its path, as \"Assets/....mat\"");
        const char *reference = asset_find_material(lowering->plan, lowering->inputs, entry, path);
        if (!reference)
            return false;
        *values++ = lowering_intern_asset(lowering, reference, path.text);
    }
    return true;
}

void lowering_begin_numbers(Lowering *lowering, Origin entry, const EntryKeys *common)
{
    lowering_begin_entry(lowering, entry, common);
    if (common->points)
        lowering_read_numbers(lowering, entry, common->points, false);
}
