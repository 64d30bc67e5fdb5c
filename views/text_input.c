#include "views/text_input.h"

#include "base/name_list.h"
#include "base/utf8.h"

#define WORD_BREAKS " /\\,_.="

static void replace(TextInput *input, size_t start, size_t end, const char *text)
{
    size_t length = strlen(text), rest = input->text.length - end;
    buffer_reserve(&input->text, length);
    memmove(input->text.data + start + length, input->text.data + end, rest);
    memmove(input->text.data + start, text, length);
    input->text.length = start + length + rest;
    input->cursor = start + length;
    input->is_selected = false;
}

void input_set(TextInput *input, const char *text)
{
    replace(input, 0, input->text.length, text);
}

void input_prefill(TextInput *input, const char *text)
{
    input_set(input, text);
    input->is_selected = *text;
}

static size_t word_start(const char *text, size_t at)
{
    while (at && strchr(WORD_BREAKS, text[at - 1]))
        at--;
    while (at && !strchr(WORD_BREAKS, text[at - 1]))
        at--;
    return at;
}

static size_t word_end(const char *text, size_t at)
{
    at += strspn(text + at, WORD_BREAKS);
    return at + strcspn(text + at, WORD_BREAKS);
}

/* Where the key takes the cursor; NONE if it is no motion. */
static size_t destination(TextInput *input, Key key)
{
    const char *text = buffer_text(&input->text), *next = text + input->cursor;
    switch (key) {
    case PRESS_LEFT:
        return input->cursor ? utf8_start(text, input->cursor - 1) : 0;
    case PRESS_RIGHT:
        if (*next)
            utf8_next(&next);
        return (size_t)(next - text);
    case PRESS_WORD_LEFT:
        return word_start(text, input->cursor);
    case PRESS_WORD_RIGHT:
        return word_end(text, input->cursor);
    case PRESS_HOME:
    case CONTROL('A'):
        return 0;
    case PRESS_END:
    case CONTROL('E'):
        return input->text.length;
    default:
        return NONE;
    }
}

/* The motion over whose way the key deletes, or 0. */
static Key deleting_motion(Key key)
{
    switch (key) {
    case PRESS_BACKSPACE:
        return PRESS_LEFT;
    case PRESS_DELETE:
        return PRESS_RIGHT;
    case PRESS_WORD_BACKSPACE:
    case CONTROL('W'):
        return PRESS_WORD_LEFT;
    case PRESS_WORD_DELETE:
        return PRESS_WORD_RIGHT;
    case CONTROL('U'):
        return PRESS_HOME;
    case CONTROL('K'):
        return PRESS_END;
    default:
        return 0;
    }
}

static bool handle_key(TextInput *input, Key key)
{
    Key motion = deleting_motion(key);
    size_t to = destination(input, motion ? motion : key);
    if (to == NONE)
        return false;
    if (input->is_selected && (key == PRESS_BACKSPACE || key == PRESS_DELETE))
        input_set(input, "");
    else if (motion)
        replace(input, LESSER(input->cursor, to), GREATER(input->cursor, to), "");
    else
        input->cursor = to;
    input->is_selected = false;
    return true;
}

static const char *pasted_text(const TextInput *input, const char *pasted)
{
    Arena *arena = input->text.arena;
    Strings lines = text_split(arena, pasted, '\n'), kept = {0};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = text_trim(arena, lines.items[i]);
        if (*line)
            APPEND(arena, &kept, line);
    }
    return input->is_list && kept.count > 1 ? name_list_join(arena, kept)
                                            : text_join(arena, kept, " ");
}

bool input_handle(TextInput *input, Event event)
{
    Buffer typed = {.arena = input->text.arena};
    if (event.kind == EVENT_PASTE)
        buffer_add(&typed, pasted_text(input, event.text));
    else if (key_is_text(event.key))
        utf8_add(&typed, event.key);
    else
        return handle_key(input, event.key);
    replace(input, input->is_selected ? 0 : input->cursor, input->cursor, buffer_text(&typed));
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
    if (has_focus && input->is_selected)
        canvas_row(glyphs, box.y, box.x, (int)column, &row, EMPHASIS_CURSOR);
    if (has_focus)
        canvas_cursor(box.y, box.x + (int)column);
}
