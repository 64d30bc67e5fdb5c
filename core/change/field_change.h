/* Reading and changing any field of any entry as a person types it, by the field table. */
#ifndef YOTS_CHANGE_FIELD_CHANGE_H
#define YOTS_CHANGE_FIELD_CHANGE_H

#include "change/change.h"
#include "config/fields.h"

/* The way to an entry of the first file. Unlike a node, it outlives an edit. */
typedef struct Place {
    const struct Place *owner; /* borrowed; NULL for the file itself */
    const Field *field;        /* the owner's list */
    size_t index;
} Place;

/* NULL if there is no such entry. */
const Json *place_object(const Plan *plan, const Place *place);
const Schema *place_schema(const Place *place);
/* Sets the place's index to that of this entry of its list. */
void place_point_at(const Plan *plan, Place *place, const Json *entry);

/* A value as it would be typed; a list or an entry in short. "" for NULL. */
const char *field_node_text(Arena *arena, const Json *node);

/* Typing nothing removes the key. Renaming a set or a parameter takes its uses along. */
Failure field_set(Change *change, const Json *entry, const Field *field, const char *typed);
/* Adds a text to a list of texts, or an entry with this as its first field to a list of entries. */
Failure field_add_item(Change *change, const Json *entry, const Field *field, const char *typed);
/* The field whose text is typed: for entries, their first. */
const Field *field_asked_for(const Field *field);
/* True if what is typed into this list is several items, as in name_list.h. */
bool field_takes_several(const Field *field);
/* Adds all the items that were typed. They take the place of `item`, unless that is NULL. */
Failure field_put_items(Change *change, const Json *entry, const Field *field, const Json *item,
                        const char *typed);
/* NULL if this field of a toggle can be set on several at once. */
Failure field_why_not_shared(Arena *arena, const Field *field);
/* As field_set. A list gains the typed items that it lacks. */
Failure field_set_on_toggles(Change *change, Indices toggles, const Field *field,
                             const char *typed);
/* An item as it would be typed. */
const char *field_item_text(Arena *arena, const Json *item);
/* The key goes with its last item. */
void field_remove_item(Change *change, const Json *entry, const Json *list, const Json *item);

#endif
