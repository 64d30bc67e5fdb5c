/* What the searches for levels are given, and what they find. */
#ifndef YOTS_PLAN_ORDER_CROWDS_H
#define YOTS_PLAN_ORDER_CROWDS_H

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
