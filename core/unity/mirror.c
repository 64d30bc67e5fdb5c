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

Clip clip_mirror(Arena *arena, const Clip *clip)
{
    static const char *const negated[] = {"m_LocalPosition.x", "localEulerAnglesRaw.y",
                                          "localEulerAnglesRaw.z", NULL};
    Clip mirrored = {clip->name};
    for (size_t i = 0; i < clip->curves.count; i++) {
        Binding binding = clip->curves.items[i].binding;
        Keyframe key = clip->curves.items[i].keys.items[0];
        double value = text_index(negated, binding.attribute) == NONE ? key.value : 0 - key.value;
        binding.path = swap_sides(arena, binding.path, true);
        binding.attribute = swap_sides(arena, binding.attribute, false);
        APPEND(arena, &mirrored.curves, curve_holding(arena, binding, value, key.reference));
    }
    return mirrored;
}
