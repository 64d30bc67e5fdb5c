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

/* marked_form.c. `toggles` are the marked ones, and are borrowed. */
void marked_form_open(Editor *editor, Indices toggles);

/* condition_form.c. The toggle stands in the first file. */
void condition_form_open(Editor *editor, size_t toggle);

/* points_form.c */
void points_form_open(Editor *editor, const Place *place);

/* color_form.c. The nodes are of the editor's plan. */
void color_form_add(Editor *editor, const Json *toggle);
/* True of an entry of "shaderToggles" that has nothing which the form would not show. */
bool color_form_fits(const Json *entry);
void color_form_change(Editor *editor, const Json *entry);

#endif
