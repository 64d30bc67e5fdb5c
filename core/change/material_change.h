/* The material properties that an object offers, and a colour as one edit. */
#ifndef YOTS_CHANGE_MATERIAL_CHANGE_H
#define YOTS_CHANGE_MATERIAL_CHANGE_H

#include "change/change.h"

/* Those of the object's materials that hold this kind of value; for HOLDS_UNKNOWN, all that can be
 * animated. An object that the avatar lacks stands for all. The list is the arena's, and is empty
 * where the avatar does not say. */
Strings material_properties_of(Arena *arena, const Plan *plan, const char *path, Holds wanted);
/* The same for an entry of "shaderToggles", by its objects and the values that it has. */
Strings material_properties_for(Arena *arena, const Plan *plan, const Json *entry);
/* The colour as the avatar is saved. Not given unless the object's materials agree on one. */
Numbers material_color_of(const Plan *plan, const char *path, const char *property);

#define HOW_TO_TYPE_A_COLOR "write a colour as F80, #FF8800, #FF880080 or four numbers"

/* From RGB, RRGGBB or RRGGBBAA, with or without a #, or four numbers. Not given otherwise. */
Numbers color_from_typed(Arena *arena, const char *typed);
/* "#RRGGBB" or "#RRGGBBAA"; four numbers for one that is brighter than those can say. */
const char *color_text(Arena *arena, Numbers color);
/* NULL if it is no colour. Numbers stay numbers. */
const char *color_json(Arena *arena, const char *typed);

/* As typed, and borrowed. An empty `off` leaves that colour to the avatar. */
typedef struct {
    const char *path, *property, *off, *on;
} TypedColor;

/* Adds an entry to the toggle's "shaderToggles". */
Failure change_add_color(Change *change, const Json *toggle, TypedColor color);
/* Rewrites such an entry. */
Failure change_set_color(Change *change, const Json *entry, TypedColor color);

#endif
