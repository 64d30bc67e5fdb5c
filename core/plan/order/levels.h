/* Gives each node of a graph a level, above all that it needs and apart from its rivals, using as
 * few levels as it can. That is graph colouring with precedence, so the general case is hard. */
#ifndef YOTS_PLAN_ORDER_LEVELS_H
#define YOTS_PLAN_ORDER_LEVELS_H

#include "plan/order/crowds.h"

/* The graph has no cycle. The same input gives the same levels; other things being equal, a later
 * node goes higher. */
Levels levels_assign(Arena *arena, const Digraph *graph, Crowds crowds);

#endif
