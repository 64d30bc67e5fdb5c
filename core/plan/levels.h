/* Gives each node of a graph a level, above all that it needs and apart from its rivals, using as
 * few levels as it can. That is graph colouring with precedence, so the general case is hard. */
#ifndef YOTS_PLAN_LEVELS_H
#define YOTS_PLAN_LEVELS_H

#include "base/digraph.h"

/* Each free node must differ in level from every other node of the crowd. The others may share
 * one. No node is listed twice. */
typedef struct {
    Indices free, others;
} Crowd;
typedef LIST(Crowd) Crowds;

typedef struct {
    size_t *level; /* orders the nodes of each crowd; means nothing for other nodes */
    size_t count;
    bool proven; /* no assignment has fewer */
} Levels;

/* The graph has no cycle. The same input gives the same levels; other things being equal, a later
 * node goes higher. */
Levels assign_levels(Arena *arena, const Digraph *graph, Crowds crowds);

static inline size_t crowd_size(const Crowd *crowd)
{
    return crowd->free.count + crowd->others.count;
}

/* The free ones come first. */
static inline size_t crowd_member(const Crowd *crowd, size_t place)
{
    return place < crowd->free.count ? crowd->free.items[place]
                                     : crowd->others.items[place - crowd->free.count];
}

#endif
