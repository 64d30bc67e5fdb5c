/* One line of text being typed. Start with `TextInput input = {.text.arena = arena}`. */
#ifndef YOTS_VIEWS_TEXT_INPUT_H
#define YOTS_VIEWS_TEXT_INPUT_H

#include "views/canvas.h"
#include "views/terminal.h"

typedef struct {
    Buffer text;
    size_t cursor;    /* a byte offset */
    bool is_selected; /* all of it, so that typing replaces it */
    bool is_list;     /* pasted lines become items, with commas between them */
} TextInput;

void input_set(TextInput *input, const char *text);
/* Sets a text that was not typed, and selects it. */
void input_prefill(TextInput *input, const char *text);
/* False if the event is not one for a line of text. */
bool input_handle(TextInput *input, Event event);
/* Scrolled so that the cursor is in view. Shows `placeholder` while it is empty. */
void input_draw(TextInput *input, const Glyphs *glyphs, Arena *frame, Box box,
                const char *placeholder, bool has_focus);

#endif
