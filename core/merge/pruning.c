/* Takes the children that a file replaces out of a layer's direct tree. The trees may lie in
 * another file, or serve another layer too, so each that changes becomes a copy with an ID of its
 * own. */
#include "merge/stages.h"
#include "unity/write/identity.h"

#include <inttypes.h>

typedef struct {
    Arena *arena;
    const char *layer;
    Strings gone;
    Map place_of; /* of each tree that has been pruned, in `results` */
    LIST(const Motion *) results;
} Pruner;

/* The tree itself if nothing in it goes, and NULL if all does. */
static const Motion *prune(Pruner *pruner, const Motion *tree)
{
    size_t known = map_get_bytes(&pruner->place_of, BYTES_OF(tree->index));
    if (known < pruner->results.count)
        return pruner->results.items[known];
    Motion *copy = NEW(pruner->arena, Motion);
    *copy = (Motion){tree->plays,         tree->name,        NONE,
                     tree->referent,      .parameter = NONE, .parameter_y = NONE,
                     tree->is_normalized, .toggle = NONE};
    copy->id = file_id_for("pruned", text_format(pruner->arena, "%" PRId64 " %s %s", tree->id,
                                                 tree->name, pruner->layer));
    bool changes = false;
    for (size_t i = 0; i < tree->children.count; i++) {
        Child child = tree->children.items[i];
        const Motion *before = child.motion;
        if (before && strings_contain(pruner->gone, before->name))
            child.motion = NULL;
        else if (before && before->plays == PLAYS_DIRECT)
            child.motion = prune(pruner, before);
        changes |= child.motion != before;
        if (child.motion || !before)
            APPEND(pruner->arena, &copy->children, child);
    }
    map_claim_bytes(&pruner->place_of, BYTES_OF(tree->index), pruner->results.count);
    APPEND(pruner->arena, &pruner->results, !changes ? tree : copy->children.count ? copy : NULL);
    return LAST(&pruner->results);
}

Layer merge_prune_layer(Arena *arena, const Layer *layer, Strings children)
{
    Layer pruned = *layer;
    State *state = pruned.states.items = NEW(arena, State);
    *state = layer->states.items[0];
    state->motion = prune(&(Pruner){arena, layer->name, children, {.arena = arena}}, state->motion);
    return pruned;
}
