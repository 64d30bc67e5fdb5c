/* A heuristic places every node. Then each tangle that takes more levels than are known to be
 * needed is searched exactly. A tangle is a connected set of rivals, with the nodes that lie
 * between them; what is only beneath or only over them adds a fixed number of levels. */
#include "plan/order/levels.h"

#include "plan/order/levels_exact.h"
#include "plan/order/levels_greedy.h"

/* Steps for the whole graph. Small tangles have their own, so that a large one cannot use them up.
 */
enum { SMALL_TANGLE = 20, SMALL_BUDGET = 20000000, LARGE_BUDGET = 200000 };

typedef struct {
    Arena *arena;
    const Digraph *graph;
    Digraph reversed;
    Crowds crowds;
    Levels levels;
    size_t needed;                /* no assignment has fewer levels */
    size_t budgets[2];            /* for small and for large tangles */
    Indices *members, *crowds_of; /* of each tangle, under its lowest node */
    size_t *place;                /* of each node in its tangle, or NONE */
} Solver;

static size_t lower_bound(const Solver *solver)
{
    size_t bound = solver->graph->level_count;
    for (size_t i = 0; i < solver->crowds.count; i++) {
        const Crowd *crowd = &solver->crowds.items[i];
        size_t below = NONE, above = NONE, size = LESSER(crowd_size(crowd), crowd->free.count + 1);
        for (size_t place = 0; place < size; place++) {
            below = LESSER(below, solver->graph->depth[crowd_member(crowd, place)]);
            above = LESSER(above, solver->reversed.depth[crowd_member(crowd, place)]);
        }
        bound = GREATER(bound, below + size + above);
    }
    return bound;
}

/* For each node, whether it is in a crowd or needs one that is. */
static bool *reaching_crowds(Arena *arena, const Digraph *graph, Crowds crowds)
{
    bool *reaches = NEW_ARRAY(arena, bool, graph->node_count);
    for (size_t i = 0; i < crowds.count; i++)
        for (size_t place = 0; place < crowd_size(&crowds.items[i]); place++)
            reaches[crowd_member(&crowds.items[i], place)] = true;
    for (size_t i = 0; i < graph->node_count; i++) {
        size_t node = graph->order[i];
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++)
            reaches[node] |= reaches[graph->targets[edge]];
    }
    return reaches;
}

static void find_tangles(Solver *solver)
{
    Arena *arena = solver->arena;
    const Digraph *graph = solver->graph;
    Crowds crowds = solver->crowds;
    const bool *over = reaching_crowds(arena, graph, crowds),
               *under = reaching_crowds(arena, &solver->reversed, crowds);
    Edges ties = {0};
    for (size_t node = 0; node < graph->node_count; node++)
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++)
            if (under[node] && over[graph->targets[edge]])
                APPEND(arena, &ties, (Edge){node, graph->targets[edge]});
    for (size_t i = 0; i < crowds.count; i++)
        for (size_t place = 1; place < crowd_size(&crowds.items[i]); place++)
            APPEND(arena, &ties,
                   (Edge){crowd_member(&crowds.items[i], place), crowds.items[i].free.items[0]});
    Digraph tied = digraph_build(arena, graph->node_count, ties);
    const size_t *leader = digraph_components(arena, &tied);

    solver->members = NEW_ARRAY(arena, Indices, graph->node_count);
    solver->crowds_of = NEW_ARRAY(arena, Indices, graph->node_count);
    solver->place = no_indices(arena, graph->node_count);
    for (size_t node = 0; node < graph->node_count; node++) {
        if (over[node] && under[node]) {
            solver->place[node] = solver->members[leader[node]].count;
            APPEND(arena, &solver->members[leader[node]], node);
        }
    }
    for (size_t i = 0; i < crowds.count; i++)
        APPEND(arena, &solver->crowds_of[leader[crowds.items[i].free.items[0]]], i);
}

static void add_rivals(const Solver *solver, const Crowd *crowd, Tangle *tangle)
{
    for (size_t i = 0; i < crowd->free.count; i++) {
        for (size_t j = i + 1; j < crowd_size(crowd); j++) {
            size_t a = solver->place[crowd->free.items[i]],
                   b = solver->place[crowd_member(crowd, j)];
            tangle->rivals[a] |= (NodeSet)1 << b;
            tangle->rivals[b] |= (NodeSet)1 << a;
        }
    }
}

static Tangle describe_tangle(const Solver *solver, size_t leader)
{
    const Digraph *graph = solver->graph;
    Tangle tangle = {.count = solver->members[leader].count};
    for (size_t i = 0; i < tangle.count; i++) {
        size_t node = solver->members[leader].items[i];
        tangle.below[i] = graph->depth[node];
        tangle.above[i] = solver->reversed.depth[node];
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++)
            if (solver->place[graph->targets[edge]] != NONE)
                tangle.needs[i] |= (NodeSet)1 << solver->place[graph->targets[edge]];
    }
    for (size_t i = 0; i < solver->crowds_of[leader].count; i++)
        add_rivals(solver, &solver->crowds.items[solver->crowds_of[leader].items[i]], &tangle);
    return tangle;
}

static size_t levels_taken(const Solver *solver, Indices nodes)
{
    size_t count = 0;
    for (size_t i = 0; i < nodes.count; i++)
        count = GREATER(count, solver->levels.level[nodes.items[i]] +
                                   solver->reversed.depth[nodes.items[i]] + 1);
    return count;
}

/* Returns the levels that it takes in the end. */
static size_t tighten(Solver *solver, size_t leader)
{
    Indices nodes = solver->members[leader];
    size_t count, level[LARGEST_TANGLE];
    while ((count = levels_taken(solver, nodes)) > solver->needed &&
           nodes.count <= LARGEST_TANGLE) {
        Tangle tangle = describe_tangle(solver, leader);
        TangleFit fit = levels_fit_tangle(solver->arena, &tangle, count - 1,
                                          &solver->budgets[nodes.count > SMALL_TANGLE], level);
        if (fit == TANGLE_CANNOT_FIT)
            solver->needed = count;
        if (fit != TANGLE_FITS)
            break;
        for (size_t i = 0; i < nodes.count; i++)
            solver->levels.level[nodes.items[i]] = level[i];
    }
    return count;
}

Levels levels_assign(Arena *arena, const Digraph *graph, Crowds crowds)
{
    Solver solver = {arena, graph, digraph_reverse(arena, graph), crowds,
                     .budgets = {SMALL_BUDGET, LARGE_BUDGET}};
    solver.needed = lower_bound(&solver);
    solver.levels = levels_greedy(arena, graph, &solver.reversed, crowds, solver.needed);
    if (solver.levels.count > solver.needed) {
        find_tangles(&solver);
        solver.levels.count = solver.needed;
        for (size_t leader = 0; leader < graph->node_count; leader++) {
            size_t count = tighten(&solver, leader);
            solver.levels.count = GREATER(solver.levels.count, count);
        }
    }
    solver.levels.proven = solver.levels.count == solver.needed;
    return solver.levels;
}
