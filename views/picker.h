/* A dialog with a list to choose from. It borrows all that it is given. */
#ifndef YOTS_VIEWS_PICKER_H
#define YOTS_VIEWS_PICKER_H

#include "views/list_view.h"
#include "views/text_input.h"

/* All but `label` may be NULL. */
typedef struct {
    const char *label, *value; /* two columns */
    const char *note;          /* at the right edge */
    const char *help;          /* shown below the list for the choice at the cursor */
    const char *why_not;       /* shown instead; the choice cannot be made */
    const char *problem;       /* shown instead; the choice is marked */
    bool is_default;           /* the value is shown faintly */
    uint32_t swatch;           /* shown after the value */
} Choice;
typedef LIST(Choice) Choices;

typedef struct {
    Arena *arena;
    const char *title, *intro, *hints; /* the last two may be NULL */
    Choices choices;
    size_t cursor;       /* an index into `choices`; NONE if the filter leaves none */
    bool filters;        /* typing narrows the list; otherwise letters are returned as keys */
    bool takes_any_text; /* keys are returned although nothing matches */
    const Key *own_keys; /* returned although the filter could use them; ends with 0; or NULL */
    /* Optional: fills in what is too costly to work out for every choice, just before it is shown.
     */
    void (*complete)(void *self, size_t index, Choice *choice, bool at_cursor);
    void *self;

    const Glyphs *glyphs;
    TextInput filter;
    Indices shown;
    ListView list;
    size_t label_width;
} Picker;

/* The index chosen, or NONE. */
size_t picker_run(Terminal *terminal, Picker *picker);

/* For a list that stays open while other dialogs come and go over it. picker_wait returns the next
 * key that the list has no use for, or 0 when dismissed; the choices may change between calls. */
void picker_open(Terminal *terminal, Picker *picker);
Key picker_wait(Terminal *terminal, Picker *picker);
/* Shows every choice again; the cursor stays on its own. */
void picker_clear_filter(Picker *picker);
void picker_close(Terminal *terminal);

#endif
