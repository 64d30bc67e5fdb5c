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

/* Each is one column wide. */
typedef struct {
    const char *across, *down, *branch, *last_branch, *joint, *crossing;
    const char *corners[4]; /* top left, top right, bottom left, bottom right */
    const char *folded, *linked, *cut;
} Glyphs;

/* ASCII unless the user's locale is UTF-8. */
const Glyphs *theme_glyphs(void);
void theme_start(void);
/* Curses attributes. */
uint32_t theme_attributes(Style style);

/* Curses attributes that make spaces look like this colour; 0 if it is not given, or the terminal
 * has too few colours. */
uint32_t theme_swatch(Numbers color);

#endif
