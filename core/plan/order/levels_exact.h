/* The exact search behind levels_assign, for one small tangle of nodes. */
#ifndef YOTS_PLAN_ORDER_LEVELS_EXACT_H
#define YOTS_PLAN_ORDER_LEVELS_EXACT_H

#include "base/list.h"

#include <stdbool.h>

enum { LARGEST_TANGLE = 64 };

/* A bit for each node of the tangle. */
typedef uint64_t NodeSet;

typedef struct {
    size_t count;
    NodeSet needs[LARGEST_TANGLE], rivals[LARGEST_TANGLE];
    /* The levels that the declared dependencies take up beneath and over each node. */
    size_t below[LARGEST_TANGLE], above[LARGEST_TANGLE];
} Tangle;

typedef enum { TANGLE_FITS, TANGLE_CANNOT_FIT, TANGLE_UNDECIDED } TangleFit;

/* Counts `budget` down. `level` has a place for each node, and means something only if they fit. */
TangleFit levels_fit_tangle(Arena *arena, const Tangle *tangle, size_t level_count, size_t *budget,
                            size_t *level);

#endif
