/* A form of one text, for a change that may cost parameters their names. */
#ifndef YOTS_APP_EDITOR_NAMING_H
#define YOTS_APP_EDITOR_NAMING_H

#include "editor/editor.h"

/* All is borrowed for the call. */
typedef struct {
    const char *title; /* with `link` and the text, also the label of the step */
    const char *link;
    FormField field;
    /* With `pin`, parameters keep their names. It is tried many times, and made last. */
    Failure (*apply)(Change *change, void *self, const char *text, bool pin);
    void *self;
    const char *how_to_keep; /* NULL: by writing parameterName */
} Naming;

/* Asks for the text, offers to keep the names that pinning would save, and commits. Returns whether
 * the file changed. */
bool naming_run(Editor *editor, Naming naming);
/* The field for a submenu's path. */
FormField naming_menu_field(Editor *editor, const char *initial);

#endif
