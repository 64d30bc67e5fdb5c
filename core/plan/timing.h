/* "easing" and "fadeSeconds": how a toggle's weight gets from off to on. */
#ifndef YOTS_PLAN_TIMING_H
#define YOTS_PLAN_TIMING_H

#include "plan/plan.h"

/* The first few eased writers of a chain are built exactly, and the rest from ramps, each a tree
 * around the one before: see lower/blends.c. */
enum { MOST_EXACT_EASINGS = 4, EXACT_EASING_DEPTH = 3, EASING_RAMPS = 16 };

static inline double smooth_step(double weight)
{
    return weight * weight * (3 - 2 * weight);
}

/* False also where the weight is only ever 0 or 1. */
static inline bool toggle_is_eased(const Plan *plan, size_t toggle)
{
    return plan->toggles.items[toggle].spec->easing == EASING_SMOOTH &&
           !toggle_is_plain(plan, toggle);
}

#endif
