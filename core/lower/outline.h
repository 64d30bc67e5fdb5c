/* A controller's layers as indented lines, with all that is in ours, for the `plan` command and the
 * Layers pane. An outline belongs to its arena and borrows from the controller. */
#ifndef YOTS_LOWER_OUTLINE_H
#define YOTS_LOWER_OUTLINE_H

#include "lower/lower.h"

typedef enum { LINE_LAYER, LINE_MOTION, LINE_CURVE } LineKind;

typedef struct {
    LineKind kind;
    size_t depth;
    size_t toggle; /* or NONE */
    const Controller *fx;
    union {
        const Layer *layer;
        const Child *child;
        const Curve *curve;
    };
    bool is_repeat; /* a tree whose children stand under an earlier line */
} OutlineLine;
typedef LIST(OutlineLine) Outline;

Outline controller_outline(Arena *arena, const Controller *fx);
/* Without its indentation. */
const char *outline_text(Arena *arena, const Plan *plan, const OutlineLine *line);

#endif
