#include "views/theme.h"

#include "base/text.h"

#include <curses.h>
#include <math.h>

/* On the terminal's own background, and without yellow or blue, one of which is unreadable on it.
 */
static const struct {
    short color;
    attr_t attributes;
} styles[STYLE_COUNT] = {
    [STYLE_PLAIN] = {-1, A_NORMAL},         [STYLE_FAINT] = {-1, A_DIM},
    [STYLE_STRONG] = {-1, A_BOLD},          [STYLE_ACCENT] = {COLOR_CYAN, A_BOLD},
    [STYLE_GOOD] = {COLOR_GREEN, A_NORMAL}, [STYLE_WARNING] = {COLOR_MAGENTA, A_NORMAL},
    [STYLE_ERROR] = {COLOR_RED, A_BOLD},
};

const Glyphs *theme_glyphs(void)
{
    static const Glyphs lines = {"─", "│", "├", "└", "┬", "┼", {"╭", "╮", "╰", "╯"}, "▸", "·", "…"};
    static const Glyphs ascii = {"-", "|", "+", "`", "+", "+", {"+", "+", "+", "+"}, "+", "-", "~"};
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *locale = getenv(variables[i]);
        if (text_is_set(locale))
            return text_contains_folded(locale, "utf") ? &lines : &ascii;
    }
    return &ascii;
}

/* xterm's cube of colours. Each is also the number of the pair that shows it. */
enum { CUBE_START = 16, CUBE_SIDE = 6, CUBE_END = CUBE_START + CUBE_SIDE * CUBE_SIDE * CUBE_SIDE };

void theme_start(void)
{
    if (text_is_set(getenv("NO_COLOR")) || !has_colors())
        return;
    start_color();
    short background = use_default_colors() == OK ? -1 : COLOR_BLACK;
    for (int style = 0; style < STYLE_COUNT; style++)
        if (styles[style].color >= 0)
            init_pair((short)style, styles[style].color, background);
}

uint32_t theme_attributes(Style style)
{
    bool colored = COLORS > 0 && styles[style].color >= 0;
    return (uint32_t)(styles[style].attributes | (colored ? (attr_t)COLOR_PAIR(style) : 0));
}

uint32_t theme_swatch(Numbers color)
{
    if (!color.is_given || COLORS != 256 || COLOR_PAIRS < CUBE_END)
        return 0;
    double brightest = fmax(1, fmax(color.at[0], fmax(color.at[1], color.at[2])));
    short index = 0;
    for (int i = 0; i < 3; i++) /* its levels are 0, then 95 to 255 in steps of 40 */
        index = (short)(index * CUBE_SIDE +
                        (int)fmax(color.at[i] / brightest > 0.19,
                                  round((255 * color.at[i] / brightest - 55) / 40)));
    index += CUBE_START;
    init_pair(index, index, index);
    return (uint32_t)COLOR_PAIR(index);
}
