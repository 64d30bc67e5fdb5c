#include "views/theme.h"

#include "base/system/system.h"
#include "views/terminal_device.h"

#include <math.h>

/* On the terminal's own background, and without yellow or blue, one of which is unreadable on it.
 */
static const Pen pens[STYLE_COUNT] = {
    [STYLE_FAINT] = {.dim = true},
    [STYLE_STRONG] = {.bold = true},
    [STYLE_ACCENT] = {INK_CYAN, .bold = true},
    [STYLE_GOOD] = {INK_GREEN},
    [STYLE_WARNING] = {INK_MAGENTA},
    [STYLE_ERROR] = {INK_RED, .bold = true},
};

const Glyphs *theme_glyphs(void)
{
    static const Glyphs lines = {"─", "│", "├", "└", "┬", "┼", {"╭", "╮", "╰", "╯"}, "▸", "·", "…"};
    static const Glyphs ascii = {"-", "|", "+", "`", "+", "+", {"+", "+", "+", "+"}, "+", "-", "~"};
    return system_shows_unicode() && !device_has_wide_lines() ? &lines : &ascii;
}

Pen theme_pen(Style style)
{
    return pens[style];
}

uint32_t theme_swatch(Numbers color)
{
    if (!color.is_given || !device_has_color_cube())
        return 0;
    double brightest = fmax(1, fmax(color.at[0], fmax(color.at[1], color.at[2])));
    uint32_t index = 0;
    for (int i = 0; i < 3; i++) { /* its levels are 0, then 95 to 255 in steps of 40 */
        double level = round((255 * color.at[i] / brightest - 55) / 40);
        index = index * CUBE_SIDE + (uint32_t)fmax(color.at[i] / brightest > 0.19, level);
    }
    return CUBE_START + index;
}
