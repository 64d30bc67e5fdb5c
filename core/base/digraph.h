/* Graphs of "this needs that first": depths, cycles and reachability, all without recursion.
 * A graph and everything in it belong to the arena that it was built in. */
#ifndef YOTS_BASE_DIGRAPH_H
#define YOTS_BASE_DIGRAPH_H

#include "base/list.h"

#include <stdbool.h>

/* `from` needs `to`. */
typedef struct {
    size_t from, to;
} Edge;
typedef LIST(Edge) Edges;

typedef struct {
    size_t node_count;
    size_t *first, *targets; /* node n needs targets[first[n]] up to first[n + 1], ascending */

    /* Nodes on a cycle with each other form one knot and share a depth. Any other node is a knot
     * by itself. */
    size_t *knot;
    bool *on_cycle;
    size_t *depth;   /* 0 without needs, else one more than the deepest need */
    size_t *deepest; /* a need that is one level up, or NONE */
    size_t *order;   /* every node after its needs; a knot's nodes together */
    size_t level_count;
} Digraph;

/* Repeated edges count once. */
Digraph digraph_build(Arena *arena, size_t node_count, Edges edges);
/* A new graph with these edges as well. */
Digraph digraph_extend(Arena *arena, const Digraph *graph, Edges more);
bool digraph_has_cycle(const Digraph *graph);
bool digraph_has_edge(const Digraph *graph, size_t from, size_t to);

/* One shortest cycle through the lowest node of each knot that has any. A cycle lists each of its
 * nodes once; each needs the next, and the last needs the first. */
typedef LIST(Indices) Cycles;
Cycles digraph_cycles(Arena *arena, const Digraph *graph);

/* For each node, the lowest node that it is joined to by edges of either direction. */
size_t *digraph_components(Arena *arena, const Digraph *graph);
/* For each question, whether `from` needs `to`, directly or through others. */
bool *digraph_reaches(Arena *arena, const Digraph *graph, Edges questions);

/* The same nodes with every edge turned round, so that `depth` counts from the top. */
Digraph digraph_reverse(Arena *arena, const Digraph *graph);
/* For each node, whether it is `start` or needs it, directly or through others. */
bool *digraph_needing(Arena *arena, const Digraph *graph, size_t start);

#endif
