/* The heuristic behind levels_assign. */
#ifndef YOTS_PLAN_ORDER_LEVELS_GREEDY_H
#define YOTS_PLAN_ORDER_LEVELS_GREEDY_H

#include "plan/order/crowds.h"

/* `reversed` is the graph's reverse. Stops trying once the count is down to `good_enough`. */
Levels levels_greedy(Arena *arena, const Digraph *graph, const Digraph *reversed, Crowds crowds,
                     size_t good_enough);

#endif
