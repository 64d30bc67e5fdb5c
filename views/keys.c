#include "views/keys.h"

#include "base/utf8.h"

const char *key_label(Arena *arena, Key key)
{
    static const char *const named[] = {"Up",        "Down",       "Left",          "Right",
                                        "Home",      "End",        "PgUp",          "PgDn",
                                        "Shift-Tab", "Backspace",  "Del",           "F1",
                                        "Ctrl-Left", "Ctrl-Right", "Alt-Backspace", "Ctrl-Del"};
    if (key >= PRESS_UP)
        return named[key - PRESS_UP];
    switch (key) {
    case PRESS_TAB:
        return "Tab";
    case PRESS_ENTER:
        return "Enter";
    case PRESS_ESCAPE:
        return "Esc";
    case ' ':
        return "Space";
    default:
        break;
    }
    if (key < ' ')
        return text_format(arena, "Ctrl-%c", (char)(key - 1 + 'A'));
    Buffer name = {.arena = arena};
    utf8_add(&name, key);
    return buffer_text(&name);
}

bool key_is_text(Key key)
{
    return key < PRESS_UP && !utf8_is_control(key);
}
