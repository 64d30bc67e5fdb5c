/* Keys, as one range of numbers. */
#ifndef YOTS_VIEWS_KEYS_H
#define YOTS_VIEWS_KEYS_H

#include "base/text.h"

/* A Unicode character, or one of these. */
typedef uint32_t Key;
enum {
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_ESCAPE = 27,
    PRESS_UP = 0x200000,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_BACK_TAB,
    PRESS_BACKSPACE,
    PRESS_DELETE,
    PRESS_F1,
    PRESS_WORD_LEFT,
    PRESS_WORD_RIGHT,
    PRESS_WORD_BACKSPACE,
    PRESS_WORD_DELETE,
};

#define CONTROL(letter) ((letter) - 'A' + 1)

/* "Enter", "Ctrl-R", "x". */
const char *key_label(Arena *arena, Key key);
bool key_is_text(Key key);

#endif
