/* Asking for one field's value, and making it one step of undo. */
#ifndef YOTS_EDITOR_FIELD_TYPING_H
#define YOTS_EDITOR_FIELD_TYPING_H

#include "change/field_change.h"
#include "editor/editor.h"

/* One text being typed: a field's value, an item of its list, or new items. All is borrowed from
 * the plan, and so is gone after the edit. */
typedef struct {
    Editor *editor;
    const Json *entry, *item;
    const Field *field;
    Indices toggles; /* if there are any, it goes to all of these, and `entry` is the first */
} Typing;

/* These return whether the text changed. */
bool typing_ask(Typing typing);
/* Typing nothing removes the item. */
bool typing_commit(Typing typing, const char *typed);
/* Steps through the few values that it can have. */
bool typing_cycle(Typing typing);
/* Removes the field's key. */
bool typing_reset(Typing typing);

const char *typing_help(Arena *arena, const Field *field);

#endif
