/* Sums up one child of a tree, at a cost that does not grow with the controller. */
#include "unity/controller.h"

typedef struct {
    Arena *arena;
    Map motions, properties, reads;
    ChildContents contents;
} Walk;

/* True the first time. The index must outlast the walk. */
static bool is_new(Map *seen, const size_t *index)
{
    size_t count = seen->count;
    return *index != NONE && map_claim_bytes(seen, BYTES_OF(*index), count) == count;
}

static void add_read(Walk *walk, const size_t *parameter)
{
    if (is_new(&walk->reads, parameter))
        APPEND(walk->arena, &walk->contents.reads, *parameter);
}

static void add_child(Walk *walk, const Child *child)
{
    const Motion *motion = child->motion;
    add_read(walk, &child->weight);
    if (!motion || !is_new(&walk->motions, &motion->index))
        return;
    if (motion->plays == PLAYS_UNKNOWN)
        walk->contents.unknown = motion;
    add_read(walk, &motion->parameter);
    add_read(walk, &motion->parameter_y);
    for (size_t i = 0; i < motion->clip.curves.count; i++)
        if (is_new(&walk->properties, &motion->properties[i]))
            APPEND(walk->arena, &walk->contents.properties, motion->properties[i]);
    for (size_t i = 0; i < motion->children.count; i++)
        add_child(walk, &motion->children.items[i]);
}

ChildContents controller_child_contents(Arena *arena, const Child *child)
{
    Arena *scratch = arena_child(arena);
    Walk walk = {arena, {.arena = scratch}, {.arena = scratch}, {.arena = scratch}};
    add_child(&walk, child);
    arena_destroy(scratch);
    return walk.contents;
}
