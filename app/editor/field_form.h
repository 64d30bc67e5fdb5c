/* The forms for any entry or list of the file. Each returns when the user leaves it. */
#ifndef YOTS_EDITOR_FIELD_FORM_H
#define YOTS_EDITOR_FIELD_FORM_H

#include "change/field_change.h"
#include "editor/editor.h"

/* Starts at the field `first`, which may be NULL. */
void field_form_entry(Editor *editor, const Place *place, const Field *first);
void field_form_list(Editor *editor, const Place *owner, const Field *field);
/* For a field that holds one entry, and is absent: asks for the entry's first field. */
bool field_form_create(Editor *editor, const Place *place);

#endif
