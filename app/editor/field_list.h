/* The list of an entry's fields: those that are set come first, and typing filters it. */
#ifndef YOTS_EDITOR_FIELD_LIST_H
#define YOTS_EDITOR_FIELD_LIST_H

#include "change/field_change.h"
#include "editor/editor.h"

typedef LIST(const Json *) Entries;

/* Lives in the editor's scratch. The order is fixed when it opens, so that no row moves away from
 * under the cursor. */
typedef struct {
    Editor *editor;
    Picker picker;
    const Schema *schema;
    LIST(const Field *) fields;
} FieldList;

/* The entries are all of the schema. The cursor starts at `first`, which may be NULL. */
void field_list_open(FieldList *list, const Schema *schema, Entries entries, const Field *first);
/* Makes a choice for each field, from the entries as they are now. More may be added after them. */
void field_list_fill(FieldList *list, Entries entries);
/* PRESS_ENTER to change the choice at the picker's cursor, PRESS_DELETE to reset it, or 0 when the
 * list is dismissed. After any other key, which it has dealt with, the list is to be filled anew.
 */
Key field_list_wait(FieldList *list);

/* The first error or warning that stands in this node; with `at_brace`, only at its very start. */
const char *field_list_problem(Editor *editor, const Json *node, bool at_brace);

#endif
