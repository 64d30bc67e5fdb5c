/* An animator as indented lines, for the `plan` command and the Layers pane.
 * An outline belongs to its arena and borrows from the animator. */
#ifndef YOTS_LOWER_OUTLINE_H
#define YOTS_LOWER_OUTLINE_H

#include "lower/animator.h"

typedef enum { LINE_LAYER, LINE_MOTION, LINE_CURVE } LineKind;

typedef struct {
    LineKind kind;
    size_t depth;
    size_t toggle; /* or NONE */
    union {
        const Layer *layer;
        const Child *child;
        const Curve *curve;
    };
} OutlineLine;
typedef LIST(OutlineLine) Outline;

Outline animator_outline(Arena *arena, const Animator *animator);
/* Without its indentation. */
const char *outline_text(Arena *arena, const Plan *plan, const OutlineLine *line);

#endif
