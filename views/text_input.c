#include "views/text_input.h"

#include "base/utf8.h"

static void replace(TextInput *input, size_t start, size_t end, const char *text)
{
    size_t length = strlen(text), rest = input->text.length - end;
    buffer_reserve(&input->text, length);
    memmove(input->text.data + start + length, input->text.data + end, rest);
    memmove(input->text.data + start, text, length);
    input->text.length = start + length + rest;
    input->cursor = start + length;
}

void input_set(TextInput *input, const char *text)
{
    replace(input, 0, input->text.length, text);
}

static size_t word_start(const char *text, size_t at)
{
    while (at && strchr(" /,", text[at - 1]))
        at--;
    while (at && !strchr(" /,", text[at - 1]))
        at--;
    return at;
}

static bool handle_key(TextInput *input, Key key)
{
    const char *text = buffer_text(&input->text), *next = text + input->cursor;
    size_t at = input->cursor, before = at ? utf8_start(text, at - 1) : 0;
    if (*next)
        utf8_next(&next);
    size_t after = (size_t)(next - text);

    if (key == PRESS_LEFT || key == PRESS_RIGHT)
        input->cursor = key == PRESS_LEFT ? before : after;
    else if (key == PRESS_HOME || key == CONTROL('A'))
        input->cursor = 0;
    else if (key == PRESS_END || key == CONTROL('E'))
        input->cursor = input->text.length;
    else if (key == PRESS_BACKSPACE)
        replace(input, before, at, "");
    else if (key == PRESS_DELETE)
        replace(input, at, after, "");
    else if (key == CONTROL('W') || key == CONTROL('U'))
        replace(input, key == CONTROL('W') ? word_start(text, at) : 0, at, "");
    else if (key == CONTROL('K'))
        replace(input, at, input->text.length, "");
    else
        return false;
    return true;
}

bool input_handle(TextInput *input, Event event)
{
    Buffer typed = {.arena = input->text.arena};
    if (event.kind == EVENT_PASTE)
        buffer_add(&typed, text_trim(typed.arena, event.text));
    else if (key_is_text(event.key))
        utf8_add(&typed, event.key);
    else
        return handle_key(input, event.key);
    replace(input, input->cursor, input->cursor, buffer_text(&typed));
    return true;
}

void input_draw(TextInput *input, const Glyphs *glyphs, Arena *frame, Box box,
                const char *placeholder, bool has_focus)
{
    const char *text = buffer_text(&input->text);
    size_t cursor = has_focus ? input->cursor : 0;
    const char *before = utf8_printable(frame, text_slice(frame, text, cursor));
    size_t column = utf8_width(before);
    while (*before && (int)column > box.width - 2)
        column -= utf8_character_width(utf8_next(&before));

    Row row = {.arena = frame};
    if (*text)
        row_add(&row, STYLE_PLAIN, "%s%s", before, text + cursor);
    else if (placeholder)
        row_add(&row, STYLE_FAINT, "%s", placeholder);
    canvas_row(glyphs, box.y, box.x, box.width, &row, EMPHASIS_NONE);
    if (has_focus)
        canvas_cursor(box.y, box.x + (int)column);
}
