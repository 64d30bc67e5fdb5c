/* Changes to an entry's "points", which keep them in order. Texts belong to the arena. */
#ifndef YOTS_CHANGE_POINT_CHANGE_H
#define YOTS_CHANGE_POINT_CHANGE_H

#include "change/field_change.h"

/* The kind of value that `point` may have. `point` is NULL for a new one. */
PointValues points_kind(const Plan *plan, const Place *entry, const Json *point);
/* As it would be typed. */
const char *point_value_text(Arena *arena, const Schema *schema, const Json *point);
/* As in "0: 0; 0.5: 100". */
const char *points_text(Arena *arena, const Schema *schema, const Json *points);

/* Turns the entry's off and on values, as far as they are known, into points at 0 and 1. */
void points_begin(Change *change, const Place *entry);

/* As typed, and borrowed. `at` is a number or a percentage. */
typedef struct {
    const char *at, *value;
} TypedPoint;

/* Takes the place of `point`, unless that is NULL. `*row` becomes its place in the list. */
Failure points_put(Change *change, const Place *entry, const Json *point, TypedPoint typed,
                   size_t *row);

#endif
