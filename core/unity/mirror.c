#include "unity/clip.h"

#include <ctype.h>

/* "LeftHand" has the word, "Leftover" does not. */
static bool starts_with_word(const char *text, const char *word)
{
    return text_starts_with(text, word) && !islower((unsigned char)text[strlen(word)]);
}

static const char *swap_sides(Arena *arena, const char *text, bool endings)
{
    Buffer out = {.arena = arena};
    for (const char *at = text; *at;) {
        bool is_left = starts_with_word(at, "Left");
        if (is_left || starts_with_word(at, "Right")) {
            buffer_add(&out, is_left ? "Right" : "Left");
            at += strlen(is_left ? "Left" : "Right");
        } else if (endings && at > text && strchr("._", at[-1]) && strchr("LR", *at) &&
                   (!at[1] || at[1] == '/')) {
            buffer_add(&out, *at++ == 'L' ? "R" : "L");
        } else {
            buffer_add_char(&out, *at++);
        }
    }
    return buffer_text(&out);
}

ClipValue clip_mirror_value(Arena *arena, ClipValue value)
{
    static const char *const negated[] = {"m_LocalPosition.x", "localEulerAnglesRaw.y",
                                          "localEulerAnglesRaw.z", NULL};
    if (text_index(negated, value.binding.attribute) != NONE)
        value.value = 0 - value.value;
    value.binding.path = swap_sides(arena, value.binding.path, true);
    value.binding.attribute = swap_sides(arena, value.binding.attribute, false);
    return value;
}
