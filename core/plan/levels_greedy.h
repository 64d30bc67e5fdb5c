/* The heuristic behind assign_levels. */
#ifndef YOTS_PLAN_LEVELS_GREEDY_H
#define YOTS_PLAN_LEVELS_GREEDY_H

#include "plan/levels.h"

/* `reversed` is the graph's reverse. Stops trying once the count is down to `good_enough`. */
Levels greedy_levels(Arena *arena, const Digraph *graph, const Digraph *reversed, Crowds crowds,
                     size_t good_enough);

#endif
