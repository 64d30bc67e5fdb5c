#include "base/digraph.h"

#include <string.h>

static void store_edges(Arena *arena, Digraph *graph, Edges edges)
{
    size_t *end = NEW_ARRAY(arena, size_t, graph->node_count + 1);
    for (size_t i = 0; i < edges.count; i++)
        end[edges.items[i].from + 1]++;
    for (size_t node = 0; node < graph->node_count; node++)
        end[node + 1] += end[node];
    size_t *targets = NEW_ARRAY(arena, size_t, edges.count);
    for (size_t i = 0; i < edges.count; i++)
        targets[end[edges.items[i].from]++] = edges.items[i].to;

    /* Sort each node's needs and close up the repeats. `end` turns back into the starts. */
    size_t kept = 0, start = 0;
    for (size_t node = 0; node < graph->node_count; node++) {
        size_t stop = end[node];
        end[node] = kept;
        if (stop - start > 1)
            qsort(targets + start, stop - start, sizeof *targets, compare_indices);
        for (; start < stop; start++)
            if (kept == end[node] || targets[kept - 1] != targets[start])
                targets[kept++] = targets[start];
    }
    end[graph->node_count] = kept;
    graph->first = end;
    graph->targets = targets;
}

/* Tarjan's strongly connected components. It completes a knot after all that the knot needs. */
typedef struct {
    Digraph *graph;
    size_t *visit, *lowest, *next_edge, *path, *open;
    size_t visited, path_length, open_count, ordered;
} Search;

static void enter(Search *search, size_t node)
{
    search->visit[node] = search->lowest[node] = ++search->visited;
    search->next_edge[node] = search->graph->first[node];
    search->path[search->path_length++] = search->open[search->open_count++] = node;
}

static void complete_knot(Search *search, size_t root)
{
    Digraph *graph = search->graph;
    size_t start = search->ordered, depth = 0, deepest = NONE, node;
    do {
        node = search->open[--search->open_count];
        graph->knot[node] = root;
        graph->order[search->ordered++] = node;
    } while (node != root);

    for (size_t i = start; i < search->ordered; i++) {
        node = graph->order[i];
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++) {
            size_t need = graph->targets[edge];
            if (graph->knot[need] == root) {
                graph->on_cycle[node] = true;
            } else if (graph->depth[need] >= depth) {
                depth = graph->depth[need] + 1;
                deepest = need;
            }
        }
    }
    for (size_t i = start; i < search->ordered; i++) {
        graph->depth[graph->order[i]] = depth;
        graph->deepest[graph->order[i]] = deepest;
    }
    graph->level_count = GREATER(graph->level_count, depth + 1);
}

static void search_from(Search *search, size_t start)
{
    const Digraph *graph = search->graph;
    enter(search, start);
    while (search->path_length) {
        size_t node = search->path[search->path_length - 1];
        if (search->next_edge[node] == graph->first[node + 1]) {
            search->path_length--;
            if (search->lowest[node] == search->visit[node])
                complete_knot(search, node);
            continue;
        }
        /* An edge to a new node is looked at twice: on the way in, and again on the way back. */
        size_t need = graph->targets[search->next_edge[node]];
        if (!search->visit[need]) {
            enter(search, need);
            continue;
        }
        if (graph->knot[need] == NONE)
            search->lowest[node] = LESSER(search->lowest[node], search->lowest[need]);
        search->next_edge[node]++;
    }
}

Digraph digraph_build(Arena *arena, size_t node_count, Edges edges)
{
    Digraph graph = {
        .node_count = node_count,
        .knot = no_indices(arena, node_count),
        .on_cycle = NEW_ARRAY(arena, bool, node_count),
        .depth = NEW_ARRAY(arena, size_t, node_count),
        .deepest = NEW_ARRAY(arena, size_t, node_count),
        .order = NEW_ARRAY(arena, size_t, node_count),
    };
    store_edges(arena, &graph, edges);

    Arena *scratch = arena_child(arena);
    Search search = {
        .graph = &graph,
        .visit = NEW_ARRAY(scratch, size_t, node_count),
        .lowest = NEW_ARRAY(scratch, size_t, node_count),
        .next_edge = NEW_ARRAY(scratch, size_t, node_count),
        .path = NEW_ARRAY(scratch, size_t, node_count),
        .open = NEW_ARRAY(scratch, size_t, node_count),
    };
    for (size_t node = 0; node < node_count; node++)
        if (!search.visit[node])
            search_from(&search, node);
    arena_destroy(scratch);
    return graph;
}

Digraph digraph_extend(Arena *arena, const Digraph *graph, Edges more)
{
    Edges edges = {0};
    for (size_t node = 0; node < graph->node_count; node++)
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++)
            APPEND(arena, &edges, (Edge){node, graph->targets[edge]});
    for (size_t i = 0; i < more.count; i++)
        APPEND(arena, &edges, more.items[i]);
    return digraph_build(arena, graph->node_count, edges);
}

bool digraph_has_cycle(const Digraph *graph)
{
    return memchr(graph->on_cycle, true, graph->node_count) != NULL;
}

bool digraph_has_edge(const Digraph *graph, size_t from, size_t to)
{
    size_t start = graph->first[from];
    return bsearch(&to, graph->targets + start, graph->first[from + 1] - start, sizeof to,
                   compare_indices) != NULL;
}

/* Breadth first from `start`, inside its knot, until a node needs `start` again. */
static Indices shortest_cycle(Arena *arena, const Digraph *graph, size_t start, size_t *came_from)
{
    Indices queue = {0}, cycle = {0};
    APPEND(arena, &queue, start);
    size_t node = start;
    for (size_t i = 1; !digraph_has_edge(graph, node, start); node = queue.items[i++]) {
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++) {
            size_t need = graph->targets[edge];
            if (graph->knot[need] == graph->knot[start] && came_from[need] == NONE) {
                came_from[need] = node;
                APPEND(arena, &queue, need);
            }
        }
    }
    for (queue.count = 0; node != NONE; node = came_from[node])
        APPEND(arena, &queue, node);
    while (queue.count)
        APPEND(arena, &cycle, queue.items[--queue.count]);
    return cycle;
}

Cycles digraph_cycles(Arena *arena, const Digraph *graph)
{
    Cycles cycles = {0};
    bool *reported = NEW_ARRAY(arena, bool, graph->node_count);
    size_t *came_from = NULL;
    for (size_t node = 0; node < graph->node_count; node++) {
        if (!graph->on_cycle[node] || reported[graph->knot[node]])
            continue;
        reported[graph->knot[node]] = true;
        if (!came_from)
            came_from = no_indices(arena, graph->node_count);
        APPEND(arena, &cycles, shortest_cycle(arena, graph, node, came_from));
    }
    return cycles;
}

static size_t find_leader(size_t *leader, size_t node)
{
    while (leader[node] != node)
        node = leader[node] = leader[leader[node]];
    return node;
}

size_t *digraph_components(Arena *arena, const Digraph *graph)
{
    size_t *leader = NEW_ARRAY(arena, size_t, graph->node_count);
    for (size_t node = 0; node < graph->node_count; node++)
        leader[node] = node;
    for (size_t node = 0; node < graph->node_count; node++) {
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++) {
            size_t a = find_leader(leader, node), b = find_leader(leader, graph->targets[edge]);
            leader[GREATER(a, b)] = LESSER(a, b);
        }
    }
    for (size_t node = 0; node < graph->node_count; node++)
        leader[node] = leader[leader[node]];
    return leader;
}

/* The `deepest` links form a forest. Numbered depth first, each subtree is one interval, which
 * settles most questions of reach at once. */
typedef struct {
    size_t *number, *size;
} Intervals;

static Intervals number_forest(Arena *arena, const Digraph *graph)
{
    size_t count = graph->node_count, next_root = 0;
    Intervals tree = {NEW_ARRAY(arena, size_t, count), NEW_ARRAY(arena, size_t, count)};
    size_t *next_child = NEW_ARRAY(arena, size_t, count);
    for (size_t i = count; i-- > 0;) {
        size_t node = graph->order[i];
        tree.size[node]++;
        if (graph->deepest[node] != NONE)
            tree.size[graph->deepest[node]] += tree.size[node];
    }
    for (size_t i = 0; i < count; i++) {
        size_t node = graph->order[i], parent = graph->deepest[node];
        size_t *next = parent == NONE ? &next_root : &next_child[parent];
        tree.number[node] = *next;
        *next += tree.size[node];
        next_child[node] = tree.number[node] + 1;
    }
    return tree;
}

/* Answers up to 64 questions in one pass over the graph, with a bit for each. */
static void sweep(const Digraph *graph, Edges questions, Indices batch, uint64_t *reach,
                  bool *answers)
{
    memset(reach, 0, graph->node_count * sizeof *reach);
    for (size_t i = 0; i < batch.count; i++)
        reach[graph->knot[questions.items[batch.items[i]].to]] |= (uint64_t)1 << i;
    for (size_t i = 0; i < graph->node_count; i++) {
        size_t node = graph->order[i];
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++)
            reach[graph->knot[node]] |= reach[graph->knot[graph->targets[edge]]];
    }
    for (size_t i = 0; i < batch.count; i++)
        answers[batch.items[i]] = reach[graph->knot[questions.items[batch.items[i]].from]] >> i & 1;
}

bool *digraph_reaches(Arena *arena, const Digraph *graph, Edges questions)
{
    bool *answers = NEW_ARRAY(arena, bool, questions.count);
    Arena *scratch = arena_child(arena);
    Intervals tree = number_forest(scratch, graph);
    uint64_t *reach = NEW_ARRAY(scratch, uint64_t, graph->node_count);
    Indices batch = {0};
    for (size_t i = 0; i < questions.count; i++) {
        size_t from = questions.items[i].from, to = questions.items[i].to;
        if (graph->knot[from] == graph->knot[to])
            answers[i] = graph->on_cycle[from];
        else if (tree.number[from] - tree.number[to] < tree.size[to] ||
                 digraph_has_edge(graph, from, to))
            answers[i] = true;
        else if (graph->depth[from] > graph->depth[to])
            APPEND(scratch, &batch, i);

        if (batch.count == 64 || (batch.count && i + 1 == questions.count)) {
            sweep(graph, questions, batch, reach, answers);
            batch.count = 0;
        }
    }
    arena_destroy(scratch);
    return answers;
}

Digraph digraph_reverse(Arena *arena, const Digraph *graph)
{
    Edges edges = {0};
    for (size_t node = 0; node < graph->node_count; node++)
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++)
            APPEND(arena, &edges, (Edge){graph->targets[edge], node});
    return digraph_build(arena, graph->node_count, edges);
}

bool *digraph_needing(Arena *arena, const Digraph *graph, size_t start)
{
    Edges question = {0};
    APPEND(arena, &question, (Edge){start, start});
    uint64_t *reach = NEW_ARRAY(arena, uint64_t, graph->node_count);
    sweep(graph, question, (Indices){.items = &(size_t){0}, .count = 1}, reach, &(bool){false});
    bool *needs = NEW_ARRAY(arena, bool, graph->node_count);
    for (size_t node = 0; node < graph->node_count; node++)
        needs[node] = reach[graph->knot[node]] != 0;
    return needs;
}
