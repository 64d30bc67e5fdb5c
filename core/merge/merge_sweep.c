#include "merge/merge_sweep.h"

#include <stdlib.h>

typedef struct {
    Indices targets, referrers;
    bool is_reached, is_gone;
} Node;

/* One for each object, then the main one, then one for all that the base had and the copy lacks. */
typedef struct {
    Arena *arena;
    const MergeBase *base;
    Map node_of_id;
    Node *nodes;
    size_t main, absent;
} Sweeper;

static void link_node(Sweeper *sweeper, size_t node, const char *text)
{
    static const char mark[] = "{fileID: ";
    for (const char *at = text; (at = strstr(at, mark)); at++) {
        char *end;
        int64_t id = strtoll(at + strlen(mark), &end, 10);
        size_t target = map_get_bytes(&sweeper->node_of_id, BYTES_OF(id));
        if (*end != '}' || (target == NONE && !unity_object(&sweeper->base->file, id)))
            continue;
        target = target == NONE ? sweeper->absent : target;
        APPEND(sweeper->arena, &sweeper->nodes[node].targets, target);
        APPEND(sweeper->arena, &sweeper->nodes[target].referrers, node);
    }
}

static void mark_reached(const Sweeper *sweeper)
{
    Indices pending = {0};
    APPEND(sweeper->arena, &pending, sweeper->main);
    while (pending.count) {
        Node *node = &sweeper->nodes[pending.items[--pending.count]];
        for (size_t i = 0; i < node->targets.count && !node->is_reached; i++)
            APPEND(sweeper->arena, &pending, node->targets.items[i]);
        node->is_reached = true;
    }
}

/* With every stray object that leads to it. */
static void mark_gone(const Sweeper *sweeper, size_t first)
{
    Indices pending = {0};
    APPEND(sweeper->arena, &pending, first);
    while (pending.count) {
        Node *node = &sweeper->nodes[pending.items[--pending.count]];
        for (size_t i = 0; i < node->referrers.count && !node->is_gone; i++)
            if (!sweeper->nodes[node->referrers.items[i]].is_reached)
                APPEND(sweeper->arena, &pending, node->referrers.items[i]);
        node->is_gone = true;
    }
}

void merge_sweep(Arena *arena, const MergeBase *base, const bool *was_reached, LazyTexts *objects)
{
    Arena *scratch = arena_child(arena);
    size_t count = objects->count;
    Sweeper sweeper = {scratch,
                       base,
                       {.arena = scratch},
                       NEW_ARRAY(scratch, Node, count + 2),
                       .main = count,
                       .absent = count + 1};
    map_claim_bytes(&sweeper.node_of_id, BYTES_OF(base->main->id), sweeper.main);
    for (size_t i = 0; i < count; i++)
        map_claim_bytes(&sweeper.node_of_id, BYTES_OF(objects->items[i].id), i);
    link_node(&sweeper, sweeper.main, base->text);
    for (size_t i = 0; i < count; i++)
        link_node(&sweeper, i,
                  text_slice(scratch, objects->items[i].text.data, objects->items[i].text.length));

    mark_reached(&sweeper);
    mark_gone(&sweeper, sweeper.absent);
    for (size_t i = 0; i < count; i++) {
        const UnityObject *theirs = unity_object(&base->file, objects->items[i].id);
        if (theirs && was_reached[theirs - base->file.objects.items] &&
            !sweeper.nodes[i].is_reached)
            mark_gone(&sweeper, i);
    }
    objects->count = 0;
    for (size_t i = 0; i < count; i++)
        if (!sweeper.nodes[i].is_gone)
            objects->items[objects->count++] = objects->items[i];
    arena_destroy(scratch);
}
