/* A dialog of text fields, with completion, and errors shown while typing.
 * It borrows all that it is given; what is typed belongs to its arena. */
#ifndef YOTS_VIEWS_FORM_H
#define YOTS_VIEWS_FORM_H

#include "views/text_input.h"

/* Which keys take the best suggestion. Right and Ctrl-N always do. */
typedef enum {
    COMPLETE_ON_TAB,     /* new names are usual: Tab does, if there is only one */
    COMPLETE_ALWAYS,     /* the name should exist: Tab, Enter and a comma do */
    COMPLETE_ON_REQUEST, /* any text will do */
} Completing;

typedef struct {
    const char *label, *help;
    const char *initial, *placeholder; /* may be NULL; typing replaces either */
    Strings completions;
    Completing completing;
    uint32_t swatch; /* shown before the text, or 0 */
    bool is_list;    /* names with commas between them, as in name_list.h */

    bool is_edited;
    TextInput input;
    const char *offer; /* the text with the best suggestion taken, or NULL */
} FormField;

/* What is said about the fields as they stand. */
typedef struct {
    const char *text; /* NULL if there is nothing to say */
    Style style;
    bool blocks;    /* the form cannot be accepted */
    bool is_enough; /* Enter accepts it from any field, not only the last */
} Verdict;

typedef struct Form Form;
struct Form {
    Arena *arena;
    const char *title;
    FormField *fields;
    size_t field_count;
    /* Optional; called after every change. `scratch` lasts until the next call. It may change
     * the fields' completions, placeholders and swatches, for ones in the form's arena, and call
     * form_suggest. */
    Verdict (*judge)(Form *form, Arena *scratch);
    void *self;
};

/* True if it was accepted. */
bool form_run(Terminal *terminal, Form *form);
/* Prefills a field, unless the user has edited it. The text is copied. */
void form_suggest(Form *form, size_t field, const char *text);
/* What was typed, as Enter would complete it, without spaces at either end; the placeholder if that
 * is nothing. */
const char *form_text(Form *form, size_t field);

#endif
