/* All that drawing needs from the system: its fonts, and Graphviz's plugins. */
#ifndef YOTS_DIAGRAM_SYSTEM_H
#define YOTS_DIAGRAM_SYSTEM_H

#include "base/files.h"

#include <gvc.h>

/* The family that pictures ask for, or several with commas between. */
extern const char diagram_picture_font[];

/* For the caller to free with gvFreeContext. */
GVC_t *diagram_load_plugins(void);
/* Turns a graph that is laid out into a picture, which belongs to the arena. */
Failure diagram_paint(Arena *arena, GVC_t *context, Agraph_t *graph, const char *format,
                      Bytes *picture);
/* False if this format is drawn with the system's fonts, and none of them has the character. */
bool diagram_can_draw(const char *format, uint32_t character);

#endif
