/* Colours and line-drawing characters. Colour only ever repeats what a word or a mark says.
 * Everything here is static. */
#ifndef YOTS_VIEWS_THEME_H
#define YOTS_VIEWS_THEME_H

#include "config/spec.h"

#include <stdint.h>

typedef enum {
    STYLE_PLAIN,
    STYLE_FAINT,
    STYLE_STRONG,
    STYLE_ACCENT,
    STYLE_GOOD,
    STYLE_WARNING,
    STYLE_ERROR,
    STYLE_COUNT
} Style;

/* The terminal's own colour, and others by their ANSI numbers. */
typedef enum { INK_PLAIN, INK_RED, INK_GREEN, INK_MAGENTA = 5, INK_CYAN } Ink;

/* The numbers of xterm's cube of colours. */
enum { CUBE_START = 16, CUBE_SIDE = 6, CUBE_END = CUBE_START + CUBE_SIDE * CUBE_SIDE * CUBE_SIDE };

/* How cells are drawn. All zero is plain. */
typedef struct {
    Ink ink;
    uint8_t fill; /* a colour of the cube for the whole cell, or 0 */
    bool bold, dim, reversed;
} Pen;

/* Each is one column wide. */
typedef struct {
    const char *across, *down, *branch, *last_branch, *joint, *crossing;
    const char *corners[4]; /* top left, top right, bottom left, bottom right */
    const char *folded, *linked, *cut;
} Glyphs;

/* ASCII unless the user's locale is UTF-8, and the terminal draws lines one column wide. */
const Glyphs *theme_glyphs(void);
Pen theme_pen(Style style);
/* The nearest `fill` for a pen; 0 if the colour is not given, or the terminal has too few. */
uint32_t theme_swatch(Numbers color);

#endif
