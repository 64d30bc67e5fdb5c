/* Each node takes the lowest level that is open to it, those with the most on top of them first.
 * The result is then pushed to the top and back a few times, which never adds a level and often
 * closes a gap. */
#include "plan/order/levels_greedy.h"

#include "base/map.h"

enum { ROUNDS = 6 };

/* A crowd has two rosters of taken levels: all of them, and those of its free nodes. */
typedef struct {
    size_t avoids; /* a roster */
    bool is_free;
} Membership;
typedef LIST(Membership) Memberships;

typedef struct {
    size_t roster, level;
} Seat;

typedef struct {
    Map seat_of;
    Indices try_next; /* for each taken seat, a level up to which its roster is full */
} Rosters;

static size_t seat_index(const Rosters *rosters, Seat seat)
{
    return map_get_bytes(&rosters->seat_of, BYTES_OF(seat));
}

static size_t first_open(Rosters *rosters, size_t roster, size_t level)
{
    size_t open = level, seat;
    while ((seat = seat_index(rosters, (Seat){roster, open})) != NONE)
        open = rosters->try_next.items[seat];
    while (level != open) {
        size_t *next = &rosters->try_next.items[seat_index(rosters, (Seat){roster, level})];
        level = *next;
        *next = open;
    }
    return open;
}

static void take_seat(Rosters *rosters, size_t roster, size_t level)
{
    Arena *arena = rosters->seat_of.arena;
    Seat *seat = NEW(arena, Seat);
    *seat = (Seat){roster, level};
    size_t count = rosters->try_next.count;
    if (map_claim_bytes(&rosters->seat_of, BYTES_OF(*seat), count) == count)
        APPEND(arena, &rosters->try_next, level + 1);
}

static size_t seat_node(Rosters *rosters, Memberships memberships, size_t level)
{
    for (size_t i = 0, agreed = 0; agreed < memberships.count; i = (i + 1) % memberships.count) {
        size_t open = first_open(rosters, memberships.items[i].avoids, level);
        agreed = open == level ? agreed + 1 : 1;
        level = open;
    }
    for (size_t i = 0; i < memberships.count; i++) {
        size_t everyone = memberships.items[i].avoids & ~(size_t)1;
        take_seat(rosters, everyone, level);
        if (memberships.items[i].is_free)
            take_seat(rosters, everyone + 1, level);
    }
    return level;
}

typedef struct {
    size_t urgency, node;
} Turn;

static int compare_turns(const void *left, const void *right)
{
    const Turn *a = left, *b = right;
    return a->urgency != b->urgency ? COMPARE(b->urgency, a->urgency) : COMPARE(a->node, b->node);
}

/* A node's urgency is greater than that of each node that needs it. */
static Levels pass(Arena *arena, const Digraph *graph, const Memberships *memberships,
                   const size_t *urgency)
{
    Levels levels = {.level = NEW_ARRAY(arena, size_t, graph->node_count)};
    Arena *scratch = arena_child(arena);
    Rosters rosters = {.seat_of.arena = scratch};
    LIST(Turn) turns = {0};
    for (size_t node = 0; node < graph->node_count; node++)
        APPEND(scratch, &turns, (Turn){urgency[node], node});
    SORT(&turns, compare_turns);
    for (size_t i = 0; i < turns.count; i++) {
        size_t node = turns.items[i].node, lowest = 0;
        for (size_t edge = graph->first[node]; edge < graph->first[node + 1]; edge++)
            lowest = GREATER(lowest, levels.level[graph->targets[edge]] + 1);
        levels.level[node] = seat_node(&rosters, memberships[node], lowest);
        levels.count = GREATER(levels.count, levels.level[node] + 1);
    }
    arena_destroy(scratch);
    return levels;
}

Levels levels_greedy(Arena *arena, const Digraph *graph, const Digraph *reversed, Crowds crowds,
                     size_t good_enough)
{
    Memberships *memberships = NEW_ARRAY(arena, Memberships, graph->node_count);
    for (size_t i = 0; i < crowds.count; i++) {
        for (size_t place = 0; place < crowd_size(&crowds.items[i]); place++) {
            bool is_free = place < crowds.items[i].free.count;
            APPEND(arena, &memberships[crowd_member(&crowds.items[i], place)],
                   (Membership){2 * i + !is_free, is_free});
        }
    }
    Levels best = pass(arena, graph, memberships, reversed->depth), latest = best;
    for (int round = 0; round < ROUNDS && best.count > good_enough; round++) {
        latest =
            pass(arena, graph, memberships, pass(arena, reversed, memberships, latest.level).level);
        if (latest.count < best.count)
            best = latest;
    }
    return best;
}
