/* Follows the references in a controller's file, which also has what the model leaves out: muted
 * transitions, and fields that we do not know. */
#include "merge/stages.h"

bool *merge_reach(Arena *arena, const Merged *merged, bool of_dropped, NodeVisitor *visit,
                  void *self)
{
    const Controller *own = merged->job.own.fx;
    const UnityFile *file = own->file;
    bool *is_reached = NEW_ARRAY(arena, bool, file->objects.count);
    is_reached[own->object - file->objects.items] = true;
    LIST(const Json *) pending = {0};
    for (size_t i = 0; i < own->layers.count; i++)
        if (fate_drops(&merged->fates[i]) == of_dropped)
            APPEND(arena, &pending, own->layers.items[i].from.node);
    while (pending.count) {
        const Json *node = pending.items[--pending.count];
        const UnityObject *object = unity_object(file, unity_local_id(node));
        if (object && !is_reached[object - file->objects.items]) {
            is_reached[object - file->objects.items] = true;
            node = object->fields;
        }
        if (visit)
            visit(self, node);
        JSON_EACH (child, node)
            APPEND(arena, &pending, child);
    }
    return is_reached;
}
