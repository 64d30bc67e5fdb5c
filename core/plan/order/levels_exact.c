/* Fills the levels from the bottom. Moving a node down to a level that has room for it never
 * hurts, so only sets that cannot be added to are tried. The recursion is bounded by the size of a
 * tangle. */
#include "plan/order/levels_exact.h"

#include "base/map.h"

typedef struct {
    const Tangle *tangle;
    size_t level_count, *budget, *level;
    NodeSet cliques[LARGEST_TANGLE];
    Map dead_ends;      /* sets of nodes left over, */
    Indices dead_level; /* and the lowest level from which each is known not to fit */
} Search;

static bool place_rest(Search *search, NodeSet left, size_t level);

static NodeSet only(size_t node)
{
    return (NodeSet)1 << node;
}

static size_t lowest_of(NodeSet set)
{
    return (size_t)__builtin_ctzll(set);
}

static size_t size_of(NodeSet set)
{
    return (size_t)__builtin_popcountll(set);
}

/* The candidate with the most, or the fewest, rivals among `others`. */
static size_t by_rivals(const Tangle *tangle, NodeSet candidates, NodeSet others, bool most)
{
    size_t best = lowest_of(candidates);
    for (NodeSet rest = candidates; rest; rest &= rest - 1) {
        size_t count = size_of(tangle->rivals[lowest_of(rest)] & others),
               record = size_of(tangle->rivals[best] & others);
        if (most ? count > record : count < record)
            best = lowest_of(rest);
    }
    return best;
}

/* Bron and Kerbosch's enumeration: `open` may still join this level, `tried` has had its turn. */
static bool fill_level(Search *search, NodeSet left, size_t level, NodeSet open, NodeSet tried)
{
    if (!*search->budget)
        return false;
    --*search->budget;
    if (!open)
        return !tried && place_rest(search, left, level + 1);
    const NodeSet *rivals = search->tangle->rivals;
    size_t pivot = by_rivals(search->tangle, open | tried, open, false);
    for (NodeSet rest = open & (rivals[pivot] | only(pivot)); rest; rest &= rest - 1) {
        size_t node = lowest_of(rest);
        open &= ~only(node);
        search->level[node] = level;
        if (fill_level(search, left & ~only(node), level, open & ~rivals[node],
                       tried & ~rivals[node]))
            return true;
        tried |= only(node);
    }
    return false;
}

/* Whether the nodes left are sure not to fit from this level up. */
static bool is_hopeless(const Search *search, NodeSet left, size_t level)
{
    for (NodeSet rest = left; rest; rest &= rest - 1) {
        size_t node = lowest_of(rest);
        if (level +
                GREATER(search->tangle->above[node] + 1, size_of(search->cliques[node] & left)) >
            search->level_count)
            return true;
    }
    size_t known = map_get_bytes(&search->dead_ends, BYTES_OF(left));
    return known != NONE && search->dead_level.items[known] <= level;
}

static void note_dead_end(Search *search, NodeSet left, size_t level)
{
    Arena *arena = search->dead_ends.arena;
    Bytes key = {text_slice(arena, (const char *)&left, sizeof left), sizeof left};
    size_t index = map_claim_bytes(&search->dead_ends, key, search->dead_level.count);
    if (index == search->dead_level.count)
        APPEND(arena, &search->dead_level, level);
    search->dead_level.items[index] = level;
}

/* The nodes that can go on `*level`, which is raised until there are some. */
static NodeSet find_ready(const Tangle *tangle, NodeSet left, size_t *level)
{
    NodeSet ready = 0;
    size_t soonest = NONE;
    for (NodeSet rest = left; rest; rest &= rest - 1) {
        size_t node = lowest_of(rest), start = GREATER(tangle->below[node], *level);
        if (tangle->needs[node] & left || start > soonest)
            continue;
        ready = (start == soonest ? ready : 0) | only(node);
        soonest = start;
    }
    *level = soonest;
    return ready;
}

static bool place_rest(Search *search, NodeSet left, size_t level)
{
    if (!left)
        return true;
    NodeSet ready = find_ready(search->tangle, left, &level);
    if (is_hopeless(search, left, level))
        return false;
    if (fill_level(search, left, level, ready, 0))
        return true;
    note_dead_end(search, left, level);
    return false;
}

TangleFit levels_fit_tangle(Arena *arena, const Tangle *tangle, size_t level_count, size_t *budget,
                            size_t *level)
{
    Search search = {tangle, level_count, .dead_ends.arena = arena_child(arena)};
    search.budget = budget;
    search.level = level;
    NodeSet all = 0;
    for (size_t node = 0; node < tangle->count; node++) {
        all |= only(node);
        search.cliques[node] = only(node);
        for (NodeSet open = tangle->rivals[node]; open;) {
            size_t next = by_rivals(tangle, open, open, true);
            search.cliques[node] |= only(next);
            open &= tangle->rivals[next];
        }
    }
    bool fits = place_rest(&search, all, 0);
    arena_destroy(search.dead_ends.arena);
    return fits ? TANGLE_FITS : *budget ? TANGLE_CANNOT_FIT : TANGLE_UNDECIDED;
}
