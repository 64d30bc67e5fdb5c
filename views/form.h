/* A dialog of text fields, with completion, and errors shown while typing.
 * It borrows all that it is given; what is typed belongs to its arena. */
#ifndef YOTS_VIEWS_FORM_H
#define YOTS_VIEWS_FORM_H

#include "views/text_input.h"

typedef struct {
    const char *label, *help;
    const char *initial, *placeholder; /* may be NULL */
    Strings completions;
    bool is_list; /* completion starts after the last comma */
    TextInput input;
} FormField;

/* What is said about the fields as they stand. */
typedef struct {
    const char *text; /* NULL if there is nothing to say */
    Style style;
    bool blocks; /* the form cannot be accepted */
} Verdict;

typedef struct Form Form;
struct Form {
    Arena *arena;
    const char *title;
    FormField *fields;
    size_t field_count;
    /* Optional; called after every change. `scratch` lasts until the next call. */
    Verdict (*judge)(Form *form, Arena *scratch);
    void *self;
};

/* True if it was accepted. */
bool form_run(Terminal *terminal, Form *form);
/* What was typed, without spaces at either end; the placeholder if that is nothing. */
const char *form_text(Form *form, size_t field);

#endif
