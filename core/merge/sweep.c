/* The sweep reads the text that will be written, since that has references which no file had. */
#include "merge/sweep.h"

#include "base/digraph.h"

#include <stdlib.h>

/* An edge for each reference. The node after the objects' stands for all that the copy lacks. */
static Edges find_references(Arena *arena, const UnityFile *file, ObjectTexts objects)
{
    static const char mark[] = "{fileID: ";
    Map node_of_id = {.arena = arena};
    for (size_t i = 0; i < objects.count; i++)
        map_claim_bytes(&node_of_id, BYTES_OF(objects.items[i].id), i);
    Edges edges = {0};
    for (size_t i = 0; i < objects.count; i++)
        for (const char *at = objects.items[i].text.data; (at = strstr(at, mark)); at++) {
            char *end;
            int64_t id = strtoll(at + strlen(mark), &end, 10);
            size_t target = map_get_bytes(&node_of_id, BYTES_OF(id));
            if (*end == '}' && (target != NONE || unity_object(file, id)))
                APPEND(arena, &edges, (Edge){i, LESSER(target, objects.count)});
        }
    return edges;
}

void sweep_objects(Arena *arena, const UnityFile *file, const bool *was_reached,
                   ObjectTexts *objects)
{
    Arena *scratch = arena_child(arena);
    size_t count = objects->count, absent = count;
    Edges references = find_references(scratch, file, *objects), of_strays = {0};
    Digraph graph = digraph_build(scratch, count + 1, references),
            reversed = digraph_reverse(scratch, &graph);
    const bool *is_reached = digraph_needing(scratch, &reversed, count - 1);
    for (size_t i = 0; i < references.count; i++)
        if (!is_reached[references.items[i].from])
            APPEND(scratch, &of_strays, references.items[i]);
    for (size_t i = 0; i < count; i++) {
        const UnityObject *own = unity_object(file, objects->items[i].id);
        if (own && was_reached[own - file->objects.items] && !is_reached[i])
            APPEND(scratch, &of_strays, (Edge){i, absent});
    }
    Digraph strays = digraph_build(scratch, count + 1, of_strays);
    const bool *is_gone = digraph_needing(scratch, &strays, absent);
    objects->count = 0;
    for (size_t i = 0; i < count; i++)
        if (!is_gone[i])
            objects->items[objects->count++] = objects->items[i];
    arena_destroy(scratch);
}
