/* A Windows console reports its input as key strokes that carry UTF-16, even for VT sequences.
 * This turns them into the bytes that a terminal would have sent. */
#ifndef YOTS_VIEWS_TERMINAL_STROKES_H
#define YOTS_VIEWS_TERMINAL_STROKES_H

#include "base/text.h"

#include <stdint.h>

typedef struct {
    uint16_t unit; /* 0 for a key such as Shift */
    uint16_t repeats;
    bool is_down, is_alt_key;
} Stroke;

/* Start with all zero. */
typedef struct {
    uint16_t first_half; /* of a surrogate pair, or 0 */
} StrokeReader;

/* Adds UTF-8. Half a pair without its other half is dropped. */
void stroke_read(StrokeReader *reader, Stroke stroke, Buffer *out);

#endif
